import { watchFirstResult } from '../support/download.js';

export const SLOWDOWN = 4;

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export async function repeat(times, task) {
  const results = [];
  for (let turn = 0; turn < times; turn++) results.push(await task(turn));
  return results;
}

/** A tablet-sized page with an empty cache and a slowed CPU. Closing it closes its context. */
export async function slowPage(browser, rate = SLOWDOWN) {
  const page = await browser.newPage({
    viewport: { width: 1024, height: 768 },
    locale: 'en-GB',
    serviceWorkers: 'block',
  });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate });
  await page.addInitScript(watchFirstResult);
  return { page, devtools };
}

export async function settle(page) {
  await page.evaluate(() => window.firstResult);
  await page.waitForFunction(
    () => !document.querySelector('[data-busy], [aria-busy="true"], .canvas:empty'),
    null,
    {
      polling: 200,
      timeout: 120_000,
    },
  );
  await page.waitForTimeout(500);
}

/** Runs in the page: times each key to the end of the frame that follows it, and notes every long task. */
function watchTyping() {
  const typing = (window.typing = { keys: [], tasks: [] });
  new PerformanceObserver((list) =>
    typing.tasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
  let pressed;
  addEventListener('keydown', (event) => (pressed = event.timeStamp), true);
  addEventListener(
    'input',
    () => {
      const from = pressed;
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => typing.keys.push(performance.now() - from);
        port2.postMessage(0);
      });
    },
    true,
  );
}

/**
 * Types in bursts at the end of a field, so that every key gives a new, valid value. The pause after each burst
 * lets the charts and steps redraw, and their tasks count too. Returns the median key and the median of each
 * burst's longest task, which is 0 under the browser's threshold of 50 ms.
 */
export async function typeInto(page, input, bursts = 5) {
  const text = await input.inputValue();
  await input.fill(text.includes('.') ? text : `${text}.`);
  await input.press('End');
  await settle(page);
  await page.evaluate(watchTyping);
  const longest = await repeat(bursts, async (burst) => {
    for (const key of ['Backspace', 'Backspace', '1', '2', String(burst + 1)].slice(burst ? 0 : 2)) {
      await page.keyboard.press(key);
      await page.waitForTimeout(150);
    }
    await page.waitForTimeout(1800);
    return page.evaluate(() => Math.max(0, ...window.typing.tasks.splice(0)));
  });
  if (!(await page.locator('[data-answer]').count())) throw new Error(`Typing made ${page.url()} invalid`);
  return { key: median(await page.evaluate(() => window.typing.keys)), task: median(longest) };
}

/** The first field with a unit, which takes decimals where a count would not. */
export const firstNumber = (page) =>
  page.locator('form input[inputmode]:has(+ select):visible, form > input').first();
