import { precached, scriptBeforeResult, watchFirstResult } from '../support/download.js';
import { CALCULATORS, expect, open, test } from './app';

// Persian has the largest locale files. The lower bounds show that the measure saw the scripts at all.
test('every calculator gives its first result within 160 kB of gzipped script', async ({ page }) => {
  await page.addInitScript(watchFirstResult);
  // Each load is a first visit to the app. Scripts count whether or not the browser has them cached.
  await page.addInitScript(
    () => location.host && [localStorage, sessionStorage].forEach((storage) => storage.clear()),
  );
  for (const id of CALCULATORS) {
    await page.goto('about:blank');
    await open(page, id, 'fa');
    const bytes = await scriptBeforeResult(page);
    expect.soft(bytes, id).toBeGreaterThan(60_000);
    expect.soft(bytes, id).toBeLessThanOrEqual(160_000);
  }
});

test('everything precached is within 1 MB, gzipped', () => {
  expect(precached()).toBeGreaterThan(300_000);
  expect(precached()).toBeLessThanOrEqual(1_000_000);
});
