import { expect, field, open, result, test, type } from './app';

test('the language comes from the browser', async ({ browser, baseURL }) => {
  const page = await browser.newPage({ locale: 'fa-IR', serviceWorkers: 'block' });
  await page.goto(baseURL);
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await page.close();
});

test('a change of language or digits keeps the meaning of what was typed, and so does a reload', async ({
  page,
}) => {
  await open(page, 'metric-v-belt?view=results', 'pl');
  await type(page, 'power', '1,455');
  await page.locator('[name="language"]').selectOption('fa');
  await expect(field(page, 'power')).toHaveValue('۱٫۴۵۵');
  await page.locator('[aria-controls="settings"]').click();
  await page.locator('[name="latinDigits"]').check();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('lang', 'fa');
  await expect(field(page, 'power')).toHaveValue('1.455');
  await expect(result(page, 'designPower')).toHaveText('1.455 kW');
});

test('bad input is named, marks the results as stale, and survives a reload', async ({ page }) => {
  await open(page, 'metric-v-belt');
  await type(page, 'driverSpeed', '1,450');
  await expect(page.locator('.answer-problem')).toContainText('Motor speed: This could mean 1450 or 1.45');
  await expect(page.locator('.outcome.stale')).toBeVisible();
  await page.reload();
  await expect(field(page, 'driverSpeed')).toHaveValue('1,450');
  await page.locator('.answer-problem').click();
  await expect(field(page, 'driverSpeed')).toBeFocused();
  await type(page, 'driverSpeed', '1450');
  await expect(page.locator('[data-answer]')).toBeVisible();
});

test('a hundred unit switches leave the value as it was typed', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, 'metric-v-belt');
  await field(page, 'power-unit').selectOption('hp');
  await expect(field(page, 'power')).toHaveValue('10.0577');
  await field(page, 'power-unit').evaluate(async (select) => {
    for (let turn = 0; turn < 100; turn++) {
      select.value = ['PS', 'W', 'hp'][turn % 3];
      select.dispatchEvent(new Event('change', { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await expect(field(page, 'power')).toHaveValue('10.1972');
  await field(page, 'power-unit').selectOption('kW');
  await expect(field(page, 'power')).toHaveValue('7.5');
});
