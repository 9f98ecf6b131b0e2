import { expect, field, open, test } from './app';

test('a problem is built from its givens, and says what is still missing', async ({ page }) => {
  const answer = page.locator('[data-answer]');
  await open(page, 'belt-tension');
  await page.locator('[data-action="start-blank"]').click();
  await expect(page.locator('.given')).toHaveCount(0);
  // A typed unit is echoed under its field, and the click that follows must still land.
  for (const [key, text] of Object.entries({
    friction: '0.3',
    smallWrap: '3.14159 rad',
    slackTension: '200',
  })) {
    if (key !== 'friction') await page.locator('[data-action="add-given"]').click();
    await page.locator(`[data-add="${key}"]`).click();
    await page.keyboard.type(text);
  }
  // 200 N × e^(0.3π) = 513.3 N, and 313.3 N × 10 m/s.
  await expect(answer).toContainText('513 N');
  await page.locator('[data-follows] [data-seek="beltSpeed"]').click();
  await page.keyboard.type('10');
  await expect(answer).toContainText('3.13 kW');

  await field(page, 'beltSpeed').fill('');
  await expect(field(page, 'beltSpeed')).toBeFocused();
  await page.locator('[data-remove="beltSpeed"]').click();
  await expect(page.locator('.given')).toHaveCount(3);
});

test('a blank form asks calmly for its inputs', async ({ page }) => {
  for (const id of ['speed-train', 'step-pulleys', 'belt-path', 'belt-length', 'replace-belt']) {
    await open(page, id);
    await page.locator('[data-action="start-blank"]').click();
    await expect(page.locator('.answer:not(.answer-fails) .answer-problem')).toContainText(/Enter|Type/);
  }
});
