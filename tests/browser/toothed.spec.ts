import { expect, field, open, result, settled, showView, test, type } from './app';

test('a longer chain is fitted with one tap, and a new centre distance picks afresh', async ({ page }) => {
  await open(page, 'roller-chain');
  await page.locator('[data-example="examples.shigley"]').click();
  await expect(page.locator('[data-answer]')).toContainText('Chain 140-2 · 76 links');
  await page.locator('button[name="longer"]').click();
  await expect(field(page, 'links')).toHaveValue('78');
  await settled(page);
  const rollers = await page.locator('.pins').first().getAttribute('d');
  expect(rollers.match(/M/g)).toHaveLength(78);
  await type(page, 'centreDistance', '52.5');
  await expect(field(page, 'links')).toHaveValue('');
  await showView(page, 'results');
  // 60 + 25.5 + 0.24 links.
  await expect(result(page, 'links')).toHaveText('86');
});

test('too few teeth in mesh are warned of, and drawn (fa)', async ({ page }) => {
  await open(page, 'timing-belt', 'fa');
  await page.locator('[data-example="examples.printer"]').click();
  await type(page, 'driverTeeth', '۱۳');
  await expect(page.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'fails');
  await expect(result(page, 'teethInMesh')).toHaveText('۵');
  await expect(page.locator('.check-failed')).toContainText('۸۰');
  await showView(page, 'results');
  const engaged = await page.locator('.close-up .belt-teeth-engaged').getAttribute('d');
  expect(engaged.match(/M/g)).toHaveLength(5);
});

test('a stock belt for fixed centres is fitted with one tap', async ({ page }) => {
  await open(page, 'timing-belt?view=alternatives');
  const fit = page.locator('button[name="fixed-fit"]:not([aria-current])').first();
  const text = await fit.textContent();
  await fit.click();
  await expect(page.locator('button[name="fixed-fit"][aria-current]')).toHaveText(text);
  await expect(page.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'passes');
});
