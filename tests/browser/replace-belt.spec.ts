import { expect, field, open, result, settled, test } from './app';
import { printed } from './pdf';

test.use({ viewport: { width: 820, height: 1100 }, hasTouch: true });

test('four taps from the home page give a belt and its tension, in plain words', async ({ page }) => {
  await page.addInitScript(() => (window.print = () => {}));
  await open(page, '');
  await page.getByRole('link', { name: /Which new belt, and how tight/ }).tap();
  for (const [name, typed] of [
    ['Size printed on the belt', 'spz1700'],
    ['Motor pulley diameter', '104'],
    ['Machine pulley diameter', '104'],
  ]) {
    await page.getByRole('textbox', { name }).tap();
    await page.keyboard.type(typed);
  }
  // Datum diameters of 100 mm: the span is 693 mm, and Optibelt's 350 N takes (350 + 12)/16 N.
  await expect(page.locator('[data-answer]')).toHaveText(
    /Ask for SPZ 1700.*push of 22\.6\sN \(2\.3\skgf\) moves it 11\smm/,
  );
  await expect(result(page, 'staticTension')).toHaveText(/250\sN/);
  await settled(page);
  const words = await page
    .locator('[data-answer], form, .replace-ask, .replace-tension, [data-stock]')
    .allInnerTexts();
  expect(words.join(' ')).not.toMatch(/datum|pitch|section|wrap|driver|driven|span|centre distance/i);

  await page.locator('[name="gauge-reading"]').fill('25');
  await expect(page.locator('[data-check="too-slack"]')).toContainText('fails');
  await expect(field(page, 'measuredFrequency')).toHaveValue('25');

  await page.locator('[aria-controls="print"]').tap();
  await page.locator('[name="printCard"]').tap();
  await expect(page.locator('.fitting-card .machine-log')).toBeAttached();
  const [card, ...more] = await printed(page);
  expect(more).toEqual([]);
  expect(card.text).toMatch(/SPZ 1700.*47\.7\sHz.*Optibelt/);
});

test('one tap answers an ambiguous marking, and a timing belt leads to its own page', async ({ page }) => {
  await open(page, 'replace-belt');
  await field(page, 'marking').fill('В-2240');
  await page.getByRole('button', { name: /B 2240 Ld.*17\smm wide/ }).tap();
  await expect(page.locator('[data-question]')).toHaveCount(0);
  await expect(result(page, 'belt')).toHaveText('B 2240 Ld');

  // (400 + 12)/16 N is 25.75 N, more digits than a spring scale shows.
  await field(page, 'marking').fill('XPZ 1000');
  await expect(result(page, 'newBeltDeflectionForce')).toHaveText(/^25\.8\sN$/);

  await field(page, 'marking').fill('800-8M-30');
  await page.getByRole('link', { name: /with this size filled in/ }).tap();
  await expect(field(page, 'profile')).toHaveValue('8M');
  await expect(page.locator('.answer:not(.answer-fails) .answer-problem')).toContainText('Enter');
});
