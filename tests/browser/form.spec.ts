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
  await open(page, 'metric-v-belt', 'pl');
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
  await open(page, 'metric-v-belt');
  await field(page, 'power-unit').selectOption('hp');
  await expect(field(page, 'power')).toHaveValue('10.0577');
  for (let turn = 0; turn < 100; turn++)
    await field(page, 'power-unit').selectOption(['PS', 'W', 'hp'][turn % 3]);
  await field(page, 'power-unit').selectOption('kW');
  await expect(field(page, 'power')).toHaveValue('7.5');
});

test('the worked solution is one key away, and comes clear of the answer bar', async ({ page }) => {
  await open(page, 'metric-v-belt');
  await page.locator('[data-jump="page.steps"]').press('Enter');
  const heading = page.locator('.solution > h2');
  await expect(heading).toBeFocused();
  await expect(heading).toBeInViewport();
  const [answer, box] = [await page.locator('.answer').boundingBox(), await heading.boundingBox()];
  expect(box.y).toBeGreaterThan(answer.y + answer.height);
});
