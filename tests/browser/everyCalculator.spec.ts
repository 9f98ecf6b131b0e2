import { accessibilityFaults } from '../support/accessibility.js';
import { CALCULATORS, expect, LANGUAGES, open, settled, showView, test, unfold } from './app';
import { withoutNewerFeatures } from './olderBrowser';

const PHONE = { width: 360, height: 740 };
const SCREENS = {
  en: { viewport: { width: 1024, height: 768 }, colorScheme: 'dark' },
  fa: { viewport: PHONE },
  pl: { viewport: PHONE },
};

/** Whole words, no sideways scroll and no accessibility fault. After the first view only `part` is new. */
async function expectSound(page, language, part) {
  const { text, overflow, alerts } = await page.evaluate(() => {
    // The sticky answer covers whatever is scrolled under it, which axe would count against that.
    scrollTo(0, 0);
    document.querySelector('.form-pane')?.scrollTo(0, 0);
    return {
      text: document.querySelector('main').textContent,
      overflow: document.documentElement.scrollWidth - innerWidth,
      alerts: document.querySelectorAll('[role="alert"]').length,
    };
  });
  expect(text).not.toMatch(/NaN|undefined|\{\{|\b(steps|fields|results|groups|figures|failures)\.[a-z]/);
  expect(overflow).toBeLessThanOrEqual(0);
  expect(alerts).toBe(0);
  // The bar of views lies over the foot of a phone's page, which scrolls clear of it.
  await page
    .locator('.view-tabs')
    .evaluateAll((bars) => bars.forEach((bar) => (bar.style.position = 'static')));
  // Contrast is the slowest rule, and Polish has the colours that Persian has.
  expect(await accessibilityFaults(page, { part, contrast: language !== 'pl' })).toEqual([]);
}

async function walk(page, id, language) {
  await open(page, `${id}?view=working`, language);
  for (const example of await page.locator('[data-example]').all()) {
    await example.dispatchEvent('click');
    await settled(page);
    await expect(page.locator('[data-answer]')).toBeVisible();
    await expect(page.locator('.step math').first()).toBeAttached();
    await expect(page.locator('[role="alert"]')).toHaveCount(0);
  }
  const views = await page
    .locator('[data-view]')
    .evaluateAll((tabs) => tabs.map(({ dataset }) => dataset.view));
  for (const view of views) {
    await showView(page, view);
    const first = view === views[0];
    if (first) await unfold(page);
    if (view === 'overview' && language !== 'en') {
      expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(
        5 * PHONE.height,
      );
    }
    await expectSound(page, language, first ? undefined : '.outcome');
  }
}

/** A page that is already loaded is several times as quick as a new one, so a test walks a third of the calculators. */
const THIRDS = [0, 1, 2].map((third) => CALCULATORS.filter((_, index) => index % 3 === third));

for (const language of LANGUAGES) {
  test.describe(language, () => {
    test.use(SCREENS[language]);

    test('home is accessible and fits the screen', async ({ page }) => {
      await open(page, '', language);
      await expectSound(page, language);
    });

    for (const ids of THIRDS) {
      test(`${ids.join(', ')}: every example shows, and each view is accessible and fits`, async ({
        page,
        context,
      }) => {
        if (language === 'en') await withoutNewerFeatures(context);
        for (const id of ids) await test.step(id, () => walk(page, id, language));
      });
    }
  });
}

test('a text that is too faint is found among many that are not', async ({ page }) => {
  await open(page, 'conveyor?view=results');
  await page
    .locator('.values dt')
    .last()
    .evaluate((label) => (label.style.color = '#ccc'));
  expect(await accessibilityFaults(page, { part: '.results' })).toEqual([
    expect.stringMatching(/^color-contrast/),
  ]);
});
