import { accessibilityFaults } from '../support/accessibility.js';
import { expect, field, open, result, settled, showView, test, type, unfold } from './app';

const panel = (page) => page.locator('.alternatives');
const limit = (page, name) => panel(page).locator(`[name="${name}"]`);
const rows = (page) => panel(page).locator('.drives tbody tr');
const column = async (page, key) =>
  (await panel(page).locator(`[data-column="${key}"] bdi`).allTextContents()).map(parseFloat);
const rising = (numbers) => numbers.toSorted((a, b) => a - b);

for (const id of ['metric-v-belt', 'inch-v-belt']) {
  test(`${id}: alternatives are ranked, sorted, compared, and adopted with one tap`, async ({ page }) => {
    await open(page, `${id}?view=alternatives`);
    expect(page.workers()).toHaveLength(1);
    expect(await page.evaluate(() => performance.getEntriesByName('search', 'measure').length)).toBe(1);

    if (id === 'inch-v-belt') {
      await limit(page, 'round-sizes').click();
      await expect(field(page, 'largeSize')).toHaveValue('rounded');
    }
    await limit(page, 'aim').selectOption('most-compact');
    await settled(page);
    const lengths = await column(page, 'overallLength');
    expect(lengths).toEqual(rising(lengths));
    await panel(page).locator('[name="sort"][value="shaftLoad"]').click();
    const loads = await column(page, 'shaftLoad');
    expect(loads).toEqual(rising(loads));
    expect(await column(page, 'overallLength')).not.toEqual(lengths);

    // The chart is redrawn after a paint. Tick two rows and tap a point with no paint between them.
    const beforeTap = await panel(page).evaluate(async (section) => {
      for (const box of [...section.querySelectorAll('[name="compare"]')].slice(0, 2)) {
        box.click();
        await Promise.resolve();
      }
      const count = (selector) => section.querySelectorAll(selector).length;
      const seen = { compared: count('[data-compared="belt"] td'), inChart: count('.halo-compared') };
      const ticked = [...section.querySelectorAll('.drive-place')]
        .slice(0, 2)
        .map((place) => `No. ${place.textContent}\\b`);
      [...section.querySelectorAll('.drive-point')]
        .findLast((point) => !new RegExp(ticked.join('|')).test(point.textContent))
        .dispatchEvent(new MouseEvent('click', { bubbles: true }));
      return seen;
    });
    expect(beforeTap).toEqual({ compared: 2, inChart: 0 });
    await expect(page.locator('[data-compared="belt"] td')).toHaveCount(3);

    const belt = await page.locator('[data-compared="belt"] td').nth(1).textContent();
    const load = await page.locator('[data-compared="staticShaftLoad"] bdi').nth(1).textContent();
    await rows(page).nth(1).locator('[name="adopt"]').click();
    await expect(rows(page).nth(1)).toContainText('in use');
    await expect(panel(page)).toBeFocused();
    await expect(page.locator('[data-answer]')).toBeInViewport();
    await expect(page.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'passes');
    await showView(page, 'results');
    await expect(result(page, 'belt')).toHaveText(belt);
    await expect(result(page, 'staticShaftLoad')).toHaveText(load);
    await showView(page, 'working');
    await expect(page.locator('.solution')).toContainText(`The belt is ${belt}, as given.`);
  });
}

test('limits are kept with the design, and one tap loosens the one in the way', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, 'metric-v-belt?view=alternatives');
  await panel(page).locator('summary').click();
  await limit(page, 'maxPulley').pressSequentially('abc');
  await expect(page.locator('.found')).toHaveClass(/stale/);
  await expect(page.locator('.search-status')).toContainText('Maximum datum diameter: This is not a number');

  // The smallest SPB pulley is 140 mm, and the ratio is 2.
  await limit(page, 'maxPulley').fill('200');
  await panel(page).locator('[name="sections"][value="SPB"]').click();
  await settled(page);
  await page.reload();
  await expect(limit(page, 'maxPulley')).toHaveValue('200');
  await panel(page).getByRole('button', { name: 'Allow a pulley up to 280 mm' }).click();
  await expect(limit(page, 'maxPulley')).toHaveValue('280');
  await expect(rows(page).first()).toContainText('140 / 280');

  await limit(page, 'ownedPulleys-add').click();
  await limit(page, 'ownedPulleys.0.diameter').pressSequentially('143');
  await expect(rows(page).filter({ hasText: 'your small pulley' }).first()).toContainText('143 / 280');
  for (const index of [0, 1]) await rows(page).nth(index).getByRole('checkbox').check();
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  await page.evaluate(() => scrollTo(0, 0));
  expect(await accessibilityFaults(page, { part: '.alternatives' })).toEqual([]);
});

test('old rows are stale from the first key, and a late reply is dropped', async ({ page }) => {
  // Holds each request on its way to the worker until the test lets it go.
  await page.addInitScript(() => {
    const { abort } = AbortController.prototype;
    AbortController.prototype.abort = function () {
      window.cancelled = true;
      abort.call(this);
    };
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      if (window.held) window.held.push(() => post.call(this, message));
      else post.call(this, message);
    };
  });
  await open(page, 'metric-v-belt?view=alternatives');
  const before = await rows(page).allTextContents();
  await page.evaluate(() => (window.held = []));
  await field(page, 'power').fill('30');
  await expect(page.locator('.found')).toHaveClass(/stale/);
  await page.waitForFunction(() => window.held.length === 1);
  await page.evaluate(() => (window.cancelled = false));
  await limit(page, 'aim').selectOption('closest-speed');
  await page.waitForFunction(() => window.cancelled);

  await page.evaluate(() => window.held[0]());
  await page.waitForFunction(() => window.held.length === 2);
  await expect(page.locator('.found')).toHaveClass(/stale/);
  expect(await rows(page).allTextContents()).toEqual(before);

  await page.evaluate(() => window.held[1]());
  await expect(page.locator('.found')).not.toHaveClass(/stale/);
  expect((await column(page, 'speedError'))[0]).toBe(0);
});

test('a failed check offers its cure, and one tap applies it', async ({ page }) => {
  await open(page, 'metric-v-belt');
  await page.locator('[data-example="examples.course"]').click();
  await unfold(page);
  await field(page, 'section').selectOption('SPZ');
  await type(page, 'beltCount', '1');
  await type(page, 'largeDiameter', '280');
  await settled(page);
  await page.locator('[data-check="overloaded"]').getByRole('button', { name: 'Change to 2 belts' }).click();
  await expect(field(page, 'beltCount')).toHaveValue('2');
  await settled(page);
  // 280 × 1950/2920 = 187 mm.
  await page
    .locator('[data-check="speed-error"]')
    .getByRole('button', { name: /small pulley 190\smm/ })
    .click();
  await expect(page.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'passes');
  await expect(field(page, 'smallDiameter')).toHaveValue('190');
  await expect(page.locator('[name="fix"]')).toHaveCount(0);
});
