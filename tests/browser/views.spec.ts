import { expect, field, open, result, settled, showView, test, type, unfold } from './app';

const PHONE = { width: 360, height: 740 };
const answer = (page) => page.locator('.workbench .answer');
const action = (page, name) => page.locator(`[data-action="${name}"]`);

test('only the open view is drawn, and it is kept through an edit and a reload', async ({ page }) => {
  await open(page, 'metric-v-belt');
  await expect(page.locator('.chart').first()).toBeVisible();
  await expect(page.locator('.step, .results, .alternatives, .paper, [name="beltCount"]')).toHaveCount(0);

  await page.locator('[data-view="working"]').press('Enter');
  await expect(page.locator('.solution > h2')).toBeInViewport();
  await type(page, 'power', '11');
  await page.reload();
  await settled(page);
  expect(page.url()).toContain('view=working');
  await expect(field(page, 'power')).toHaveValue('11');

  await page.locator('.step').last().scrollIntoViewIfNeeded();
  await expect(field(page, 'power')).toBeInViewport();
  await expect(page.locator('[data-answer]')).toBeInViewport();
  await showView(page, 'results');
  const [bar, heading] = await Promise.all(
    ['.answer-bar', '.results > h2'].map((part) => page.locator(part).boundingBox()),
  );
  expect(heading.y).toBeGreaterThan(bar.y + bar.height);
  await expect(result(page, 'designPower')).toHaveText('11 kW');
});

test('on a phone the form comes first, and an assumption leads back to its field', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, 'metric-v-belt');
  await expect(field(page, 'power')).toBeVisible();
  expect((await page.locator('.view-tabs').boundingBox()).y).toBeGreaterThan(PHONE.height - 80);
  await showView(page, 'overview');
  await expect(field(page, 'power')).toBeHidden();

  await page.locator('[data-assumptions] [data-seek="machine"]').click();
  await expect(field(page, 'machine')).toBeFocused();
  await expect(field(page, 'machine')).toBeInViewport();
  await field(page, 'machine').selectOption('fan');
  await expect(page.locator('[data-seek="machine"]')).toHaveCount(0);
});

test('the verdict names a failure, and voids the figures that rest on it', async ({ page }) => {
  await open(page, 'metric-v-belt');
  await expect(answer(page)).toHaveAttribute('data-verdict', 'passes');
  await expect(answer(page)).toContainText(/\d checks pass/);
  await unfold(page);
  await field(page, 'section').selectOption('SPZ');
  await type(page, 'smallDiameter', '71');
  await type(page, 'beltCount', '1');
  await expect(answer(page)).toHaveAttribute('data-verdict', 'fails');
  await expect(answer(page)).toContainText(/Overloaded: 7\.5\skW/);
  await expect(answer(page)).not.toContainText('pass');
  await expect(page.locator('[data-mark="voided"] [data-result="staticTension"]')).toBeVisible();
});

test('a check that could not be made is named, and is no pass', async ({ page }) => {
  const inputs = { profile: 'MXL', driverTeeth: 24, drivenTeeth: 72, centreDistance: '500 mm' };
  const link = Buffer.from(JSON.stringify({ format: 1, calculator: 'timing-belt', inputs })).toString(
    'base64url',
  );
  await open(page, `timing-belt?d=${link}`);
  await expect(answer(page)).toHaveAttribute('data-verdict', 'incomplete');
  await expect(answer(page)).toContainText('Not checked: Power');
  await expect(answer(page)).not.toContainText('pass');
  await expect(page.locator('[data-unchecked="overloaded"]')).toBeVisible();
});

test('an example’s values are marked and named until they are edited, kept or cleared', async ({ page }) => {
  await open(page, 'metric-v-belt');
  const marked = page.locator('form [data-mark="example"]');
  await expect(marked).toHaveCount(4);
  await type(page, 'power', '4');
  await expect(marked).toHaveCount(3);
  await expect(answer(page)).toContainText('3 example values');
  await expect(page.locator('[data-example-values]')).toContainText('values for: Motor speed, ');

  await action(page, 'keep-example').click();
  await expect(marked).toHaveCount(0);
  await action(page, 'undo').click();
  await action(page, 'clear-example').click();
  await expect(field(page, 'driverSpeed')).toHaveValue('');
  await expect(field(page, 'power')).toHaveValue('4');

  await action(page, 'start-blank').click();
  await expect(field(page, 'power')).toHaveValue('');
  await expect(answer(page)).toContainText('Enter: Motor power, Motor speed');
  await expect(page.locator('.outcome')).toHaveCount(0);
});

test('a list’s rows are added, edited, removed and undone without losing the others', async ({ page }) => {
  await open(page, 'conveyor');
  await action(page, 'start-blank').click();
  const lengths = () =>
    page.locator('form input[name$=".length"]').evaluateAll((all) => all.map(({ value }) => value));
  for (const [row, length] of ['10', '20', '30'].entries()) {
    if (row > 0) await field(page, 'flights-add').click();
    await type(page, `flights.${row}.length`, length);
  }
  await page.locator('.row-head button').nth(1).click();
  await expect.poll(lengths).toEqual(['10', '30']);
  await type(page, 'flights.1.length', 'x');
  await expect(field(page, 'flights.1.length')).toHaveAttribute('aria-invalid', 'true');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'flights.1.length')).toBeFocused();
  await expect.poll(lengths).toEqual(['10', '30']);
  await action(page, 'undo').click();
  await expect.poll(lengths).toEqual(['10', '20', '30']);
});
