import { accessibilityFaults } from '../support/accessibility.js';
import { expect, open, result, settled, showView, test } from './app';

test.use({ viewport: { width: 360, height: 740 } });

const fitsScreen = (page) => page.evaluate(() => document.documentElement.scrollWidth <= innerWidth);

test('a student works a problem on a phone, and opens it in its calculator', async ({ page }) => {
  const step = (symbol) => page.locator(`[data-question="${symbol}"]`);
  async function answer(symbol, typed, unit) {
    await step(symbol).locator('input').fill(typed);
    if (unit) await step(symbol).locator('select').selectOption(unit);
    await step(symbol).locator('[data-action="check"]').click();
    return step(symbol).getByRole('status');
  }
  await open(page, '', 'pl');
  await page.locator('header a[href="#/practice"]').click();
  await page.locator('[data-kind="point-of-slip"]').click();
  // By hand, for 145°, μ = 0.28, 5 m/s and 100 kgf: E = 2.031, F₂ = 49.2 kgf, P = 2.49 kW.
  await expect(page.locator('.statement')).toContainText('100 kgf');

  await expect(await answer('E', '2,5')).toContainText('Wynik jest błędny');
  await expect(await answer('F_2', '40', 'kgf')).toContainText('z Twojego wcześniejszego wyniku');
  await expect(await answer('P', '0,3')).toContainText('kgf z niutonami');
  await step('E').locator('[data-action="hint"]').click();
  await expect(step('E').locator('.hint')).not.toContainText('0,28');
  await step('E').locator('[data-action="hint"]').click();
  await expect(step('E').locator('.hint')).toContainText('0,28');
  await expect(step('E').locator('.hint')).not.toContainText('2,03');
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await fitsScreen(page)).toBe(true);

  await page.reload();
  await expect(step('F_2')).toHaveAttribute('data-mark', 'follows');
  await expect(page.locator('[data-action="open"]')).toHaveCount(0);
  await answer('E', '2,03');
  await answer('F_2', '49,2');
  await answer('P', '2490 W');
  await page.locator('[data-action="open"]').click();
  await expect(page.locator('main[data-page="belt-tension"]')).toBeVisible();
  await showView(page, 'results');
  await expect(result(page, 'power').first()).toContainText('2,49');
});

test('a teacher prints 30 different sheets and their key in five taps', async ({ page }) => {
  // Records what is laid out for paper while the print dialog would be open.
  await page.addInitScript(() => {
    window.printed = [];
    window.print = () => {
      dispatchEvent(new Event('beforeprint'));
      const texts = (selector) => [...document.querySelectorAll(selector)].map((part) => part.textContent);
      window.printed.push({
        statements: texts('.class-sheet .statement > p'),
        data: [...document.querySelectorAll('.key-data')].map((row) =>
          [...row.children].map((item) => item.textContent),
        ),
        answers: texts('[data-result]').length,
        links: texts('.class-sheet a').length,
        address: location.hash,
      });
      dispatchEvent(new Event('afterprint'));
    };
  });
  await open(page, '', 'fa');
  await page.locator('a[href="#/sheets"]').click();
  await page.locator('input[name="length"]').check();
  await page.locator('input[name="chains"]').check();
  await page.locator('[data-action="print-sheets"]').click();
  await page.waitForFunction(() => window.printed.length === 1);
  await page.locator('[data-action="print-key"]').click();
  await page.waitForFunction(() => window.printed.length === 2);

  const [sheets, key] = await page.evaluate(() => window.printed);
  expect(new Set(sheets.statements).size).toBe(60);
  expect(sheets).toMatchObject({ answers: 0, links: 0, address: '#/sheets' });
  expect(key).toMatchObject({ statements: [], answers: 30 * (3 + 4) });
  // The key goes kind by kind, and the sheets variant by variant.
  const unmatched = key.data.flatMap((items, row) =>
    items.filter((item) => !sheets.statements[2 * (row % 30) + Math.floor(row / 30)].includes(item)),
  );
  expect([key.data.length, unmatched]).toEqual([60, []]);

  await page.locator('[data-view="sheets"]').click();
  await page.locator('input[name="variants"]').fill('0');
  await expect(page.locator('[data-action="print-sheets"]')).toBeDisabled();
  await settled(page);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await fitsScreen(page)).toBe(true);
});
