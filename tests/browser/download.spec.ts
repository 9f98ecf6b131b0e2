import {
  PRECACHE_BUDGET,
  precached,
  SCRIPT_BUDGET,
  scriptBeforeForm,
  scriptsBeforeForm,
  watchForm,
} from '../support/download.js';
import { CALCULATORS, expect, open, test, unfold } from './app';

test.beforeEach(({ page }) => page.addInitScript(watchForm));

// Persian has the largest locale files. The lower bounds show that the measure saw the scripts at all.
test('every form shows within its limit of gzipped script, with all its words', async ({ page }) => {
  const held = [];
  await page.route(/-(solver|rest)-[\w-]+\.js$/, (route) => held.push(route));
  // Scripts count whether or not the browser has them cached.
  for (const id of CALCULATORS) {
    await page.goto('about:blank');
    await page.goto(`#/${id}?lang=fa`);
    const bytes = await scriptBeforeForm(page);
    expect.soft(bytes, id).toBeGreaterThan(60_000);
    expect.soft(bytes, id).toBeLessThanOrEqual(SCRIPT_BUDGET);
    await unfold(page);
    // A missing text shows as its key, which no Persian label looks like.
    const keys = (await page.locator('main').textContent()).match(/\b[a-z]{3,}(\.[a-z]{2}|[A-Z][a-z])\w*/g);
    expect.soft(keys, id).toBeNull();
  }
  expect(held.length).toBeGreaterThan(CALCULATORS.length);
});

test('everything precached is within its budget, gzipped', () => {
  expect(precached()).toBeGreaterThan(300_000);
  expect(precached()).toBeLessThanOrEqual(PRECACHE_BUDGET);
});

test.describe('all that a form needs is requested before the app’s script arrives', () => {
  test.use({ locale: 'pl-PL' });

  async function expectOneRound(page, address) {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route('**/assets/index-*.js', (route) => held.then(() => route.continue()));
    await page.goto(address, { waitUntil: 'commit' });
    await page.locator('link[rel="modulepreload"][href*="/common-"]').waitFor({ state: 'attached' });
    const early = await page
      .locator('link[rel="modulepreload"], script[src]')
      .evaluateAll((tags) => tags.map((tag) => new URL(tag.href ?? tag.src).pathname));
    release();
    expect(early).toEqual(expect.arrayContaining(await scriptsBeforeForm(page)));
  }

  test('in the browser’s language', ({ page }) => expectOneRound(page, '#/conveyor'));

  test('in the link’s language', ({ page }) => expectOneRound(page, '#/metric-v-belt?view=working&lang=fa'));

  test('in the language chosen earlier', async ({ page }) => {
    await open(page, '', 'en');
    await page.goto('about:blank');
    await expectOneRound(page, '#/belt-length');
  });
});
