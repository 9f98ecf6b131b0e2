import { test as base, expect } from '@playwright/test';
import { CALCULATORS, startServer } from '../support/server.js';
import { ENGINES } from './drivers.js';
import { LANGUAGES } from '../../src/core/quantity/languages';

const WAIT = { timeout: 60_000, intervals: [100] };
/** In pixels. Each root, and each bracket round a fraction, leaves this much to spare; so may any two signs. */
const GAP_PER_SIGN = 7;

/** Gives a driver its name, and ways to wait for the page. */
function withWaits(name, driver) {
  const until = (what, script, ...args) =>
    expect
      .poll(() => driver.evaluate(script, ...args), { ...WAIT, message: `${name}: ${what}` })
      .toBeTruthy();
  const shows = (selector) =>
    until(
      selector,
      (wanted) =>
        !!document.querySelector(wanted) &&
        !document.querySelector('[data-busy], .canvas:empty') &&
        document.fonts.status === 'loaded',
      selector,
    );
  const painted = () =>
    driver.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      await document.fonts.ready;
      await new Promise(requestAnimationFrame);
    });
  async function press(selector) {
    await shows(selector);
    // WebKit's driver refuses a button that it has yet to scroll into view.
    await driver.evaluate(
      (wanted) => document.querySelector(wanted).scrollIntoView({ block: 'center' }),
      selector,
    );
    await painted();
    await driver.click(selector);
  }
  async function screenshot(path) {
    await painted();
    await driver.screenshot(path);
  }
  return { ...driver, name, until, shows, press, screenshot };
}

/** Runs a task in every browser at once. A failure waits for the others, so that none is left running. */
async function inEach(items, task) {
  const outcomes = await Promise.allSettled(items.map(task));
  const failure = outcomes.find(({ status }) => status === 'rejected');
  if (failure) throw failure.reason;
  return outcomes.map(({ value }) => value);
}

/** Each browser visits the home page once. Then the server stops, so everything in the tests happens offline. */
const test = base.extend({
  app: [
    // eslint-disable-next-line no-empty-pattern -- Playwright requires a pattern here.
    async ({}, use) => {
      const { url, stop } = await startServer();
      const browsers = [];
      try {
        await inEach(Object.entries(ENGINES), async ([name, start], index) => {
          const browser = (browsers[index] = withWaits(name, await start()));
          await browser.goto(url);
          await browser.shows('.offline-sign');
          await browser.until('service worker', () => !!navigator.serviceWorker.controller);
        }).finally(stop);
        await use({ url, browsers });
      } finally {
        await inEach(browsers, (browser) => browser.close());
      }
    },
    { scope: 'worker', timeout: 240_000 },
  ],
});

// These run in the page.
const readResults = () =>
  [...document.querySelectorAll('[data-answer], [data-result]')].map(
    ({ dataset, textContent }) => `${dataset.result ?? 'answer'}: ${textContent}`,
  );

function selectFirstNumber() {
  const input = [...document.querySelectorAll('form input[inputmode="decimal"]')].find(
    (candidate) => candidate.value && candidate.offsetParent,
  );
  input.focus();
  input.select();
  return { name: input.name, value: input.value };
}

function gapsInFormulas(perSign) {
  return [...document.querySelectorAll('.equation math')]
    .map((math) => {
      const parts = [...math.children].map((part) => part.getBoundingClientRect());
      return [
        math.textContent,
        Math.round(math.getBoundingClientRect().width - (parts.at(-1).right - parts[0].left)),
        Math.max(2, math.querySelectorAll('msqrt, [stretchy="true"]').length),
      ];
    })
    .filter(([, gap, signs]) => gap > signs * perSign);
}

/** The numbers in formulas whose characters are not drawn from left to right. */
function reorderedNumbers() {
  const range = document.createRange();
  return [...document.querySelectorAll('.equation mn')]
    .filter(({ firstChild, textContent }) => {
      const centres = [...textContent].map((_, at) => {
        range.setStart(firstChild, at);
        range.setEnd(firstChild, at + 1);
        const { left, right } = range.getBoundingClientRect();
        return (left + right) / 2;
      });
      return centres.some((centre, at) => centre < centres[at - 1]);
    })
    .map(({ textContent }) => textContent);
}

const faultsOnPage = () => ({
  alerts: [...document.querySelectorAll('[role="alert"]')].map(({ textContent }) => textContent),
  scrollsSideways: document.documentElement.scrollWidth > innerWidth,
});

const dialogShare = () => document.querySelector('dialog[open]').offsetHeight / innerHeight;

/** A nearby value for a field, whole if the field's is, in Latin digits. */
function nearby(text) {
  const value = Number(text.replace(/[۰-۹]/g, (digit) => digit.charCodeAt(0) - 0x6f0).replace(/[,٫]/, '.'));
  return String(Number.isInteger(value) ? Math.ceil(value * 1.05) : Number((value * 1.05).toPrecision(3)));
}

async function openView(browser, view, content) {
  await browser.press(`[data-view="${view}"]`);
  await browser.shows(content);
  expect(await browser.evaluate(faultsOnPage), `${browser.name}: ${view}`).toEqual({
    alerts: [],
    scrollsSideways: false,
  });
}

/** Returns the results before and after typing. */
async function walk(browser, url, id, language) {
  const { name } = browser;
  const screenshot = (what) =>
    name === 'chromium' || browser.screenshot(`${test.info().project.outputDir}/${id}-${what}-${name}.png`);

  await browser.goto(`${url}#/${id}?lang=${language}`);
  await browser.shows(`html[lang="${language}"] main[data-page="${id}"] [data-answer]`);
  await openView(browser, 'overview', '.workbench svg.drawing, .workbench .figure svg');
  await screenshot('overview');
  await openView(browser, 'working', '.step math');
  await browser.evaluate(() => document.querySelector('.step').scrollIntoView());
  await screenshot('working');
  expect.soft(await browser.evaluate(gapsInFormulas, GAP_PER_SIGN), `${name}: gaps in formulas`).toEqual([]);
  expect.soft(await browser.evaluate(reorderedNumbers), `${name}: order of digits`).toEqual([]);
  await openView(browser, 'results', '[data-result]');
  const before = await browser.evaluate(readResults);

  const field = await browser.evaluate(selectFirstNumber);
  await browser.keys(nearby(field.value));
  await expect
    .poll(() => browser.evaluate(readResults), { ...WAIT, message: `${name}: typing` })
    .not.toEqual(before);
  await browser.shows('[data-result]');
  const after = await browser.evaluate(readResults);

  await browser.press('[data-action="save"]');
  await browser.shows('dialog[open] [name="name"]');
  await browser.evaluate(() => document.querySelector('dialog[open] [name="name"]').select());
  await browser.keys(id);
  await screenshot('save');
  const share = await browser.evaluate(dialogShare);
  expect.soft(share, `${name}: the dialog's share of the window's height`).toBeLessThan(0.7);
  await browser.press('dialog[open] [type="submit"]');
  await browser.until('the dialog closes', () => !document.querySelector('dialog[open]'));

  await browser.reload();
  await browser.shows('[data-result]');
  expect(await browser.evaluate(readResults), `${name}: after a reload`).toEqual(after);
  await browser.goto(`${url}#/saved`);
  await browser.until(
    'the saved design is listed',
    (saved) => [...document.querySelectorAll('.entry-name')].some(({ textContent }) => textContent === saved),
    id,
  );
  return { before, after };
}

CALCULATORS.forEach((id, index) => {
  const language = LANGUAGES[index % LANGUAGES.length];
  test(`${id} (${language}) gives Chromium's results, and keeps them offline`, async ({ app }) => {
    const [chromium, firefox, webkit] = await inEach(app.browsers, (browser) =>
      walk(browser, app.url, id, language),
    );
    expect(firefox, 'Firefox').toEqual(chromium);
    expect(webkit, 'WebKit').toEqual(chromium);
  });
});

test('the search runs in its worker, and Settings and Print open and close', async ({ app }) => {
  const [chromium, firefox, webkit] = await inEach(app.browsers, async (browser) => {
    const screenshot = (what) =>
      browser.screenshot(`${test.info().project.outputDir}/${what}-${browser.name}.png`);
    await browser.goto(`${app.url}#/metric-v-belt?lang=fa`);
    await browser.shows('html[lang="fa"] main[data-page="metric-v-belt"] [data-answer]');
    for (const id of ['settings', 'print']) {
      await browser.press(`[aria-controls="${id}"]`);
      await browser.shows(`#${id}:not([hidden]) input`);
      await screenshot(id);
      await browser.escape();
      await browser.shows(`[aria-controls="${id}"][aria-expanded="false"]`);
      expect(await browser.evaluate(() => document.activeElement.getAttribute('aria-controls'))).toBe(id);
    }
    await openView(browser, 'alternatives', '.found tbody tr');
    await screenshot('alternatives');
    return browser.evaluate(() =>
      [...document.querySelectorAll('.found tbody tr')].map((row) => row.textContent),
    );
  });
  expect(firefox, 'Firefox').toEqual(chromium);
  expect(webkit, 'WebKit').toEqual(chromium);
});
