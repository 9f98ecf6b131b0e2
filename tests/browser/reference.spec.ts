import { readdirSync } from 'node:fs';
import { accessibilityFaults } from '../support/accessibility.js';
import { expect, LANGUAGES, open, settled, test, unfold } from './app';

const TABLE_COUNT = readdirSync('src/core/tables').filter((name) => name.endsWith('.json')).length;

async function expectSound(page) {
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  await expect(page.locator('[role="alert"]')).toHaveCount(0);
  expect(await accessibilityFaults(page)).toEqual([]);
}

/** The labels that are too small to read, leave their picture or lie on another label. */
function badLabels(pictures) {
  const overlap = (a, b) =>
    a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom;
  return pictures.flatMap((picture) => {
    const frame = picture.getBoundingClientRect();
    const labels = [...picture.querySelectorAll('text')].filter((label) => label.getBBox().width > 0);
    const boxes = labels.map((label) => label.getBoundingClientRect());
    const isBad = (box) =>
      box.height < 12 ||
      box.left < frame.left ||
      box.right > frame.right ||
      boxes.some((other) => other !== box && overlap(box, other));
    return labels.filter((_, index) => isBad(boxes[index])).map((label) => label.textContent);
  });
}

for (const language of LANGUAGES) {
  test.describe(language, () => {
    test.use({ viewport: { width: 360, height: 740 }, colorScheme: language === 'en' ? 'dark' : 'light' });

    test('a field leads to its topic in the guide, which is accessible and legible', async ({ page }) => {
      await open(page, 'metric-v-belt?view=inputs', language);
      await unfold(page);
      const link = page.locator('[data-field="deflectionTest"] a');
      const topic = await link.textContent();
      await link.click();
      const title = page.getByRole('heading', { name: topic, level: 2 });
      await expect(title).toBeFocused();
      await expect(title).toBeInViewport();

      await page.locator('main nav a[href="#/guide/friction"]').click();
      await expect(page.locator('#guide-friction')).toBeFocused();
      await expect(page.locator('#guide-friction')).toBeInViewport();
      await settled(page);
      expect(await page.locator('main svg').evaluateAll(badLabels)).toEqual([]);
      await expectSound(page);
    });

    test('a step leads to its table, and the tables are accessible and fit the screen', async ({ page }) => {
      await open(page, 'metric-v-belt?view=working', language);
      await page.locator('.step a[href="#/tables/service-factors"]').click();
      await expect(page.locator('h1#tables-service-factors')).toBeFocused();
      await expect(page.locator('h1')).toBeInViewport();

      await page.locator('main a[href="#/tables"]').click();
      const links = page.locator('.table-list a');
      await expect(links).toHaveCount(TABLE_COUNT);
      await expectSound(page);
      for (const address of await links.evaluateAll((all) => all.map((link) => link.hash))) {
        await page.evaluate((hash) => (location.hash = hash), address);
        await expect(page.locator(`h1#tables-${address.split('/').at(-1)}`)).toBeFocused();
        await expect(page.locator('main table').first()).toBeVisible();
        const width = await page.evaluate(() => {
          for (const part of document.querySelectorAll('main details')) part.open = true;
          return document.documentElement.scrollWidth;
        });
        expect(width, address).toBe(360);
        // One component draws them all, and axe is slow on thousands of cells. This one has each kind of cell.
        if (address.endsWith('flat-belts')) await expectSound(page);
      }
    });
  });
}

test('an unknown topic or table shows the whole page', async ({ page }) => {
  await open(page, 'guide');
  const topics = await page.locator('.topic').count();
  expect(topics).toBeGreaterThan(10);
  await open(page, 'guide/nothing');
  await expect(page.locator('.topic')).toHaveCount(topics);
  await open(page, 'tables/constructor');
  await expect(page.locator('.table-list a')).toHaveCount(TABLE_COUNT);
});
