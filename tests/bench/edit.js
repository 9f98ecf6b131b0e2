import { setTimeout as sleep } from 'node:timers/promises';
import { newPage, numberFields, settle, taskTime } from './measure.js';

/** An edit's work is over when the main thread has been all but idle for this long, which is past every typing pause. */
const QUIET_MS = 450;
const IDLE_WORK_MS = 8;

/** Runs in the page: times a key to the end of the frame that follows it, and notes the longest task. */
function watchKeys() {
  let pressed;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) window.edit.task = Math.max(window.edit.task, duration);
  }).observe({ type: 'longtask' });
  window.edit = { task: 0 };
  addEventListener('keydown', (event) => (pressed = event.timeStamp), true);
  addEventListener(
    'input',
    () =>
      requestAnimationFrame(() => {
        window.edit.answer = document.querySelector('[data-answer]')?.textContent;
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => (window.edit.key = performance.now() - pressed);
        port2.postMessage(0);
      }),
    true,
  );
}

/** Runs in the page: selects the field's second significant digit, and gives a digit next to it. */
function selectDigit(input) {
  const index = /^\D*[0.]*[1-9]\.?/.exec(input.value)[0].length;
  input.focus({ preventScroll: true });
  input.setSelectionRange(index, index + 1);
  window.edit = { task: 0 };
  return String(Number(input.value[index]) ^ 1);
}

/**
 * Opens a calculator with its first chart on screen. Each `edit()` presses one key, which changes the first number by
 * 1 to 10 %, and gives in ms: `key`, to the painted answer; `work`, all that follows; `task`, the longest, or 0 under 50.
 */
export async function openEditor({ browser, slowdown }, address) {
  const { page, devtools, slowDown } = await newPage(browser);
  await page.goto(address);
  await settle(page);
  const numbers = await numberFields(page).elementHandles();
  const values = await Promise.all(numbers.map((field) => field.inputValue()));
  // A zero has no digit to change by a share.
  const input = numbers[values.findIndex((value) => /[1-9]/.test(value))];
  const text = await input.inputValue();
  if (text.length === 1) await input.fill(`${text}.0`);
  await page.evaluate(() =>
    (document.querySelector('.chart') ?? document.querySelector('.canvas'))?.scrollIntoView({
      block: 'nearest',
    }),
  );
  await page.evaluate(watchKeys);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const workSoFar = async () => taskTime(await devtools.send('Performance.getMetrics'));

  async function workWhenQuiet(before) {
    await sleep(QUIET_MS);
    const now = await workSoFar();
    return now - before < IDLE_WORK_MS ? now : workWhenQuiet(now);
  }

  async function edit(rate = slowdown) {
    const digit = await input.evaluate(selectDigit);
    // A slowed page takes up a core even when idle, so it is slowed only for its own turn.
    await slowDown(rate);
    await sleep(50);
    const before = await workSoFar();
    await page.keyboard.press(digit);
    const work = (await workWhenQuiet(before)) - before;
    await slowDown(1);
    const { key, task, answer } = await page.evaluate(() => window.edit);
    const final = await page.evaluate(() => document.querySelector('[data-answer]')?.textContent);
    if (!final || answer !== final)
      throw new Error(`${address} painted "${answer}" with the key, then "${final}"`);
    return { key, work, task };
  }

  await edit(1);
  return { edit, page, devtools };
}
