import { firstNumber, median, ms, newPage, repeat, settle } from '../measure.js';

const TARGET_MS = 300;

/** The time to pick and check all six kinds of drive, on the slowed main thread. */
export default async function* compare({ browser, sites, slowdown, rounds }) {
  const { page, slowDown } = await newPage(browser);
  await slowDown(slowdown);
  await page.goto(`${await sites.app()}#/compare-drives?view=overview`);
  const duration = async () =>
    (
      await page.waitForFunction(() => performance.getEntriesByName('deferred-solve')[0]?.duration)
    ).jsonValue();
  const first = await duration();
  const times = await repeat(rounds, async (turn) => {
    await settle(page);
    await page.evaluate(() => performance.clearMeasures());
    await firstNumber(page).fill(String(5 + 3 * turn));
    return duration();
  });
  await page.close();
  yield {
    measure: 'A full comparison',
    page: 'compare-drives',
    result: `${ms(first)} the first time, then ${ms(median(times))}`,
    target: `${TARGET_MS} ms`,
    met: Math.max(first, median(times)) <= TARGET_MS,
  };
}
