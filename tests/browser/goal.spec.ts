import { expect, field, open, result, settled, showView, test } from './app';

async function makeThis(page, key, value, input, item = 0) {
  await result(page, key).getByRole('button').nth(item).click();
  await page.locator('[name="goalValue"]').fill(value);
  await page.locator('[name="goalInput"]').selectOption(input);
  await page.locator('[data-action="find-goal"]').click();
  await expect(page.locator('[data-goal-bar]')).toBeVisible();
  await settled(page);
}

test('what centres give a 1500 mm belt? The goal follows edits, and ends by undo or by typing', async ({
  page,
}) => {
  const inputs = { driverDiameter: '100 mm', drivenDiameter: '100 mm', centreDistance: '400 mm' };
  const design = { format: 1, calculator: 'belt-length', inputs };
  await open(
    page,
    `belt-length?view=overview&d=${Buffer.from(JSON.stringify(design)).toString('base64url')}`,
  );
  await makeThis(page, 'length', '1500', 'centreDistance');
  // (1500 − 100 π)/2.
  await expect(field(page, 'centreDistance')).toHaveValue('592.92');
  await expect(page.locator('[data-found="centreDistance"]')).toBeVisible();
  await showView(page, 'working');
  await expect(page.locator('.step').first()).toContainText('Found by search');

  await page.locator('[data-action="undo"]').click();
  await expect(field(page, 'centreDistance')).toHaveValue('400');
  await expect(page.locator('[data-goal-bar]')).toHaveCount(0);
  await page.locator('[data-action="redo"]').click();
  await field(page, 'driverDiameter').fill('200');
  await field(page, 'drivenDiameter').fill('200');
  // (1500 − 200 π)/2.
  await expect(field(page, 'centreDistance')).toHaveValue('435.841');
  await field(page, 'centreDistance').fill('500');
  await expect(page.locator('[data-goal-bar]')).toHaveCount(0);
});

test('what capacity does a 45 kW motor allow?', async ({ page }) => {
  await open(page, 'conveyor?view=results');
  await makeThis(page, 'runningPower', '45', 'capacity');
  await expect(result(page, 'runningPower')).toHaveText(/^45\skW$/);
  await showView(page, 'overview');
  await expect(page.locator('[data-goal] .recharts-line')).toHaveCount(2);
});

test('one figure of a list is a goal: which step turns the lathe at 2100 rpm?', async ({ page }) => {
  await open(page, 'step-pulleys?view=results');
  await makeThis(page, 'drivenSpeeds', '2100', 'drivenDiameters.1', 1);
  // 1400 × 120/2100.
  await expect(field(page, 'drivenDiameters.1')).toHaveValue('80');
  await expect(page.locator('[data-goal-bar]')).toContainText(/no\. 2 = 2100\srpm/);
});
