import { expect, open, settled, test } from './app';
import { withoutNewerFeatures } from './olderBrowser';

// The calculators are walked in the same way, in English, by everyCalculator.spec.ts.
test('every page works without the functions that the oldest browsers lack', async ({ page, context }) => {
  const workers = await withoutNewerFeatures(context);
  await open(page, '');
  expect(
    await page.evaluate(() =>
      [document.body.showPopover, Object.groupBy, [].keys().map].map((f) => typeof f),
    ),
  ).toEqual(Array(3).fill('undefined'));

  for (const id of ['guide', 'practice/flat-width', 'sheets', 'tables', 'saved', 'courses']) {
    await open(page, id);
    for (const view of await page.locator('[data-view]:visible').all()) {
      await view.click();
      await settled(page);
      await expect(page.locator('[role="alert"]')).toHaveCount(0);
    }
    await expect(page.locator('[role="alert"]')).toHaveCount(0);
  }
  await page.goto('#/metric-v-belt?view=alternatives');
  await expect(page.locator('.found tbody tr').first()).toBeVisible();
  expect(workers()).toBeGreaterThan(0);
  await page.locator('[aria-controls="print"]').click();
  await expect(page.locator('[name="printSummary"]')).toBeVisible();
});

test('a popover closes by Escape or a tap outside, and gives the focus back', async ({ page }) => {
  await open(page, '');
  const button = page.getByRole('button', { name: 'Settings' });
  const panel = page.getByRole('dialog', { name: 'Settings' });
  for (const close of [
    () => page.keyboard.press('Escape'),
    () => page.locator('h1').click(),
    () => button.click(),
  ]) {
    await button.click();
    await expect(button).toHaveAttribute('aria-expanded', 'true');
    await expect(panel).toBeFocused();
    await page.keyboard.press('Shift+Tab');
    await expect(panel.getByRole('link').last()).toBeFocused();
    await page.keyboard.press('Tab');
    await expect(panel.getByRole('combobox').first()).toBeFocused();
    await panel.click({ position: { x: 8, y: 8 } });
    await expect(panel).toBeVisible();
    await close();
    await expect(panel).toBeHidden();
    await expect(button).toBeFocused();
  }
});

test('an older browser is told so in three languages, even if it cannot run the app', async ({ page }) => {
  await page.addInitScript(() => delete window.MathMLElement);
  await page.route('**/assets/*.js', (route) => route.abort());
  await page.goto('');
  const notices = page.getByRole('alert').locator('p');
  await expect(notices).toHaveText([/too old/, /za stara/, /قدیمی/]);
  await expect(notices.last()).toHaveCSS('direction', 'rtl');
});
