import { expect, field, open, result, settled, showView, test, type } from './app';

test('Shigley’s example 17-4, typed as printed, is worked as the book works it', async ({ page }) => {
  await open(page, 'inch-v-belt?view=results');
  await page.locator('select[name="course"]').selectOption('shigley');
  await expect(field(page, 'designFactor')).toBeVisible();
  await page.getByRole('button', { name: 'Start blank' }).click();
  const printed = {
    power: '10',
    driverSpeed: '1750',
    designation: 'B112',
    smallDiameter: '7.4',
    largeDiameter: '11',
    beltCount: '3',
    hoursPerDay: '24',
  };
  for (const [name, text] of Object.entries(printed)) await type(page, name, text);
  await field(page, 'duty').selectOption({ label: 'Medium (light shock)' });
  await expect(result(page, 'life')).toHaveText(/^>\s46\D?600\sh$/);
  await expect(result(page, 'tightTension')).toHaveText('64.4 lbf');

  await showView(page, 'working');
  await settled(page);
  const working = page.locator('.solution');
  // The book's conversion factors, and figures that begin with its printed digits.
  for (const shown of [
    /33\D?000/,
    /720/,
    /3\D?390\.\d\sft\/min/,
    /42\.4\d*\sin/,
    /4\.693\shp/,
    /142\.2\d*\slbf/,
  ])
    await expect(working).toContainText(shown);
  await expect(page.locator('.step .figure')).toHaveCount(2);

  // The course's default ratings are not in the draft, and must not make the search look out of date.
  await showView(page, 'alternatives');
  await expect(page.locator('.found:not(.stale)')).toBeVisible();
});
