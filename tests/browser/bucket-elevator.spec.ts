import { expect, field, open, test } from './app';

test('an elevator that slips says what initial tension cures it (pl)', async ({ page }) => {
  await open(page, 'bucket-elevator', 'pl');
  await expect(page.locator('[data-answer]')).toContainText('31,1 t/h');
  await expect(page.locator('.chart .recharts-line')).toHaveCount(2);
  await field(page, 'bucketVolume').fill('3,2');
  await field(page, 'lagged').selectOption('false');
  await field(page, 'takeUp').selectOption('manual');
  // 1.2 × 2182.6 N for grip, less the 1529.8 N that hang from the head.
  await expect(page.locator('.check-failed')).toContainText('1090 N');
  await field(page, 'initialTension').fill('1090');
  await expect(page.locator('.check-failed')).toHaveCount(0);
});
