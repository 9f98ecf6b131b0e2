import { watchForm } from '../support/download.js';

export const VIEWPORT = { width: 1024, height: 768 };

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
export const ms = (time) => `${time.toFixed(0)} ms`;

/** "120 ms, 0.25 × 480 ms" */
export const against = (time, base) => `${ms(time)}, ${(time / base).toFixed(2)} × ${ms(base)}`;

export async function repeat(times, task) {
  const results = [];
  for (let turn = 0; turn < times; turn++) results.push(await task(turn));
  return results;
}

/** Runs the tasks in turn, round after round, since a machine's speed drifts. Gives each task's medians, key by key. */
export async function paired(rounds, tasks) {
  const all = await repeat(rounds, () => repeat(tasks.length, (index) => tasks[index]()));
  return all[0].map((first, index) =>
    Object.fromEntries(Object.keys(first).map((key) => [key, median(all.map((round) => round[index][key]))])),
  );
}

/** The main thread's processor time in tasks, ms, from the metrics of a `Performance` domain set to `threadTicks`. */
export const taskTime = ({ metrics }) => 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;

/** A tablet-sized page with an empty cache. Closing it closes its context. */
export async function newPage(browser) {
  const page = await browser.newPage({ viewport: VIEWPORT, locale: 'en-GB', serviceWorkers: 'block' });
  const devtools = await page.context().newCDPSession(page);
  await page.addInitScript(watchForm);
  return { page, devtools, slowDown: (rate) => devtools.send('Emulation.setCPUThrottlingRate', { rate }) };
}

export async function settle(page) {
  await page.evaluate(() => window.formReady);
  // The first release marks its unfinished parts with aria-busy.
  await page.waitForFunction(
    () => !document.querySelector('[data-busy], [aria-busy="true"], .canvas:empty'),
    null,
    {
      polling: 200,
      timeout: 120_000,
    },
  );
}

/** The first field with a unit, which takes decimals where a count would not. */
export const numberFields = (page) => page.locator('form input[inputmode]:has(+ select):visible');
export const firstNumber = (page) => numberFields(page).first();
