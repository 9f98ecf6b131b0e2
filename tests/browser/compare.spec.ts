import { expect, open, result, settled, showView, test } from './app';

test('the comparison prints on one page, and opens a drive without losing the draft there', async ({
  page,
}) => {
  await open(page, 'ribbed-belt', 'en');
  await page.fill('[name="power"]', '2.75');
  await open(page, 'compare-drives?view=overview', 'en');
  await expect(page.locator('[data-kind] svg')).toHaveCount(6);
  const ribbed = page.locator('.workbench [data-kind="ribbed-belt"]');
  const load = await ribbed.locator('[data-compared="shaftLoads"]').textContent();
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(pdf.toString('latin1').match(/\/Type\s*\/Page\b/g)).toHaveLength(1);

  await showView(page, 'results');
  await expect(result(page, 'shaftLoads').locator('td').nth(2)).toHaveText(load);
  await showView(page, 'overview');
  await ribbed.locator('a').click();
  await expect(page.locator('main[data-page="ribbed-belt"] [data-result="shaftLoad"]').first()).toHaveText(
    load,
  );
  await settled(page);
  await page.keyboard.press('Control+z');
  await expect(page.locator('[name="power"]')).toHaveValue('2.75');
});
