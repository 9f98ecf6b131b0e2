import jsQR from 'jsqr';
import { CALCULATORS, expect, field, open, settled, test, type } from './app';
import { printed } from './pdf';

/** A4 less its side margins, mm. */
const [LEFT, RIGHT] = [15, 195];
/** As wide as the text of A4, px. A screen this narrow shows only the form, and so is quick to draw. */
const PAPER = { width: 680, height: 1000 };

const address = (design, language) =>
  `#/${design.calculator}?lang=${language}&d=${Buffer.from(JSON.stringify(design)).toString('base64url')}`;
const spread = (points) => Math.max(...points.map(({ x }) => x)) - Math.min(...points.map(({ x }) => x));
const textOf = (pages) => pages.map(({ text }) => text).join('\n');

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    window.print = () => (window.busyAtPrint = document.querySelectorAll('[data-busy]').length);
  }),
);

async function press(page, button) {
  await page.evaluate(() => delete window.busyAtPrint);
  await page.locator(`[name="${button}"]`).click();
  await page.waitForFunction(() => 'busyAtPrint' in window);
  expect(await page.evaluate(() => window.busyAtPrint)).toBe(0);
}
const openOptions = (page) => page.locator('[aria-controls="print"]').click();

for (const [language, width, foot] of [
  ['en', 1024, (pages) => `Page 1 of ${pages}`],
  // Drawn from the left, the count comes first; the word between has two letters.
  ['fa', 360, (pages) => `${pages.toLocaleString('fa')} \\S\\S ۱ `],
]) {
  test(`a PDF from a dark ${width} px screen holds its charts and page numbers in ${language}`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height: 740 });
    await page.emulateMedia({ colorScheme: 'dark' });
    await open(page, 'inch-v-belt', language);
    // On a phone no chart has been drawn before printing starts.
    const pages = await printed(page);
    const curves = await page
      .locator('.paper .recharts-line-curve')
      .evaluateAll((paths) => paths.map((path) => path.getAttribute('d').split('L').length));
    // The chart of the arc factor comes last: first with both pulleys grooved, then with a flat one.
    const grooved = curves.at(-2);
    expect(grooved).toBeGreaterThan(10);

    const lines = pages.flatMap((sheet) => sheet.lines);
    for (const points of curves) expect(lines.map(({ length }) => length)).toContain(points);
    // The arc factor's curve spans its chart, which has one of two columns whatever the screen.
    const across = Math.max(...lines.filter(({ length }) => length === grooved).map(spread));
    expect(across).toBeGreaterThan(60);
    expect(across).toBeLessThan(90);
    expect(lines.flat().filter(({ x }) => x < LEFT - 0.5 || x > RIGHT + 0.5)).toEqual([]);
    expect(pages[0].text).toMatch(new RegExp(foot(pages.length)));

    await page.emulateMedia({ media: 'print' });
    await expect(page.locator('body')).toHaveCSS('color', 'rgb(0, 0, 0)');
    await expect(page.locator('.paper .figure').first()).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  });
}

test('the browser’s Print, straight after a key, gets the new design in every part', async ({ page }) => {
  await open(page, 'metric-v-belt');
  await page.evaluate(() => {
    const read = () =>
      [...document.querySelectorAll('.paper')].map((part) =>
        part.innerHTML.replace(/(id|clip-path)=".*?"/g, ''),
      );
    // Registered last of all, it sees the page as paper will.
    window.watchPaper = () => addEventListener('beforeprint', () => (window.paper = read()), { once: true });
  });
  const paper = async () => {
    await page.evaluate(() => window.watchPaper());
    await page.pdf({ pageRanges: '1' });
    return page.evaluate(() => window.paper);
  };
  const before = await paper();
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await field(page, 'power').fill('30');
  await expect(page.locator('[data-busy]')).toBeAttached();
  const hurried = await paper();
  await page.clock.resume();
  await settled(page);
  expect(hurried).not.toEqual(before);
  expect(hurried).toEqual(await paper());
});

test('the summary has its title block, marked inputs, sources, and a code that holds the picks', async ({
  page,
}) => {
  await page.setViewportSize(PAPER);
  await page.clock.setFixedTime(new Date(2025, 2, 21, 12));
  await open(page, 'metric-v-belt');
  await page.getByText('More: your own table values').click();
  await type(page, 'arcFactor', '0.9');
  await openOptions(page);
  await page.getByLabel('Project').fill('Fan "B" \\ <i>2</i>');
  await page.getByLabel('Author').fill('Łucja');
  await page.getByLabel('Notes on the design').fill('Homework 3');
  await press(page, 'printSummary');
  await page.reload();
  await settled(page);

  const pages = await printed(page);
  for (const words of ['Łucja', '21 March 2025', 'Beltwright 1.', 'Homework 3', 'To order', 'matched set']) {
    expect(pages[0].text).toContain(words);
  }
  for (const { text } of pages) expect(text).toContain('Fan "B" \\ <i>2</i>');
  expect(textOf(pages)).toMatch(/Method:.*DIN 7753.*Service factors:/s);
  expect(textOf(pages)).not.toContain('Worked solution');
  const input = (key) => page.locator(`[data-input="${key}"]`);
  await expect(input('power')).toHaveText(/^Motor power\s+example7\.5\skW$/);
  await expect(input('section')).toContainText('picked');
  await expect(page.locator('.assumed-inputs')).toContainText(/assumed.*Hours per day\s+8/);
  await expect(input('arcFactor')).toHaveText(/your value0\.9$/);

  const { size, pixels } = await page.locator('.title-code svg').evaluate((svg) => {
    const size = svg.viewBox.baseVal.width * 3;
    const pen = new OffscreenCanvas(size, size).getContext('2d');
    pen.fillStyle = 'white';
    pen.fillRect(0, 0, size, size);
    pen.fillStyle = 'black';
    pen.scale(3, 3);
    pen.fill(new Path2D(svg.querySelector('path').getAttribute('d')));
    return { size, pixels: pen.getImageData(0, 0, size, size).data };
  });
  const [, encoded] = jsQR(Uint8ClampedArray.from(pixels), size, size).data.split('&d=');
  expect(JSON.parse(Buffer.from(encoded, 'base64url').toString())).toMatchObject({
    name: 'Fan "B" \\ <i>2</i>',
    overrides: { arcFactor: 0.9 },
    picked: { section: expect.stringMatching(/^SP/) },
  });

  await openOptions(page);
  await page.getByLabel('With the worked solution').check();
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.paper .solution h2')).toHaveText('Worked solution');
  await page.emulateMedia({ media: 'screen' });
  // 21 March 2025 was the Persian New Year's Day of 1404.
  await open(page, 'metric-v-belt', 'fa');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.title-block')).toContainText('۱ فروردین ۱۴۰۴');
});

test('the Print button waits for a part that is still loading', async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/assets/steps-*.js', (route) => held.then(() => route.continue()));
  await page.goto('#/metric-v-belt');
  await openOptions(page);
  await page.locator('[name="printSummary"]').click();
  await expect(page.getByText('Preparing the pages')).toBeVisible();
  await expect(page.locator('.chart svg').first()).toBeAttached();
  expect(await page.evaluate(() => window.busyAtPrint)).toBeUndefined();
  release();
  await expect.poll(() => page.evaluate(() => window.busyAtPrint)).toBe(0);
});

test('an invalid design prints its problems, and none of the earlier results', async ({ page }) => {
  await page.setViewportSize(PAPER);
  await open(page, 'metric-v-belt');
  await type(page, 'power', '7..5');
  await field(page, 'driverSpeed').clear();
  const pages = await printed(page);
  expect(pages).toHaveLength(1);
  expect(pages[0].text).toMatch(/No results.*Motor power: This is not a number.*Motor speed: Enter a value/);
  expect(pages[0].text).not.toMatch(/SPZ \d|To order|Checks/);
});

test('the fitting card is one page with the fitter’s figures, and then gives way to the summary', async ({
  page,
}) => {
  await page.setViewportSize(PAPER);
  await open(page, 'metric-v-belt');
  await page.locator('[data-example="examples.course"]').click();
  await openOptions(page);
  await press(page, 'printCard');
  const [card, ...more] = await printed(page);
  expect(more).toEqual([]);
  // By hand: T = 179 N on a span of 0.524 m at 0.08 kg/m, so f = √(179/0.08)/(2 × 0.524) = 45.1 Hz, and √1.3 more when new.
  expect(card.text).toMatch(/2 × SPZ 1700.*51\.5\sHz45\.1\sHz.*25\sN\s?estimate/);
  expect(card.text).not.toContain('Checks');
  expect(Math.max(...card.lines.map(spread))).toBeGreaterThan(100);
  await page.locator('h1:visible').click();
  expect(textOf(await printed(page))).toContain('Checks');
});

for (const [calculator, language, inputs] of [
  ['metric-v-belt', 'pl', { section: 'SPB', smallDiameter: '140 mm', length: '3150 mm' }],
  ['inch-v-belt', 'fa', { section: 'B', smallDiameter: '4.6 in', designation: 120 }],
]) {
  test(`a ${calculator} card with a long name and many warnings is still one page in ${language}`, async ({
    page,
  }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    const duty = { power: '200 kW', driverSpeed: '2900 rpm', drivenSpeed: '1500 rpm', centreDistance: '3 m' };
    const name = 'Wentylator wyciągowy, فن سالن '.repeat(8);
    const given = { ...duty, ...inputs, largeDiameter: '800 mm', beltCount: 11 };
    await page.goto(address({ format: 1, calculator, name, inputs: given }, language));
    await openOptions(page);
    await press(page, 'printCard');
    expect(await page.locator('.card-warnings li').count()).toBeGreaterThanOrEqual(4);
    const pages = await printed(page);
    expect(pages).toHaveLength(1);
    expect(pages[0].text).toContain('Hz');
  });
}

/**
 * The parts that cross the margin or their column, or are taller than a page: as the page stands, and after a click
 * on each of the `buttons`. It runs in the page, where the buttons work while the medium is print.
 */
const tooBig = (page, buttons) =>
  page.evaluate(
    async ({ width, height, buttons }) => {
      const found = [];
      const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      for (const button of [undefined, ...buttons]) {
        if (button) document.querySelector(button).click();
        do await frame();
        while (document.querySelector('[data-busy], .paper .canvas:empty'));
        found.push(...[...document.querySelectorAll('[role="alert"]')].map((alert) => alert.textContent));
        for (const part of document.querySelectorAll(
          '.paper :is(math, table, .canvas > *, .step, .figure)',
        )) {
          const box = part.getBoundingClientRect();
          const edge = part.closest('.working td')?.getBoundingClientRect().right ?? width;
          if (box.right > edge || (part.tagName !== 'TABLE' && box.height > height))
            found.push(part.textContent);
        }
      }
      return found;
    },
    { ...PAPER, buttons },
  );

const storeSettings = (page, settings) =>
  page.addInitScript((text) => localStorage.setItem('beltwright.settings', text), JSON.stringify(settings));

/** The numbers of the pages, but for the last, that are a third empty. */
const emptyPages = (pages) =>
  pages.slice(0, -1).flatMap(({ emptyShare }, at) => (emptyShare > 1 / 3 ? at + 1 : []));

/** Those with the tallest parts. A PDF is slow to make, so the others get none. */
const PAGINATED = ['conveyor', 'replace-belt'];

// A page that is already open takes the next calculator in a fraction of the time.
for (const ids of [CALCULATORS.slice(0, 6), CALCULATORS.slice(6)]) {
  test(`${ids[0]} to ${ids.at(-1)} keep their formulas, tables and figures within the margins`, async ({
    page,
  }) => {
    await storeSettings(page, { printSteps: true });
    await page.setViewportSize(PAPER);
    // What is there as the event ends is all that the browser's own Print gets.
    const paperNow = () =>
      page.evaluate(() => {
        dispatchEvent(new Event('beforeprint'));
        const paper = document.querySelector('.paper');
        return { words: paper.textContent, shapes: paper.querySelectorAll('svg *').length };
      });
    for (const id of ids) {
      await test.step(id, async () => {
        await open(page, id, 'pl');
        const hurried = await paperNow();
        await page.emulateMedia({ media: 'print' });
        await settled(page);
        expect(await paperNow()).toEqual(hurried);
        // The comparison is one page, and leaves the sources to each drive's own calculator.
        if (id === 'compare-drives') await expect(page.locator('.paper .one-page')).toBeVisible();
        else await expect(page.locator('.paper .sources')).toContainText('Metoda');
        // The page opened on the first example.
        const examples = await page
          .locator('[data-example]')
          .evaluateAll((buttons) =>
            buttons.slice(1).map(({ dataset }) => `[data-example="${dataset.example}"]`),
          );
        expect(await tooBig(page, examples.reverse())).toEqual([]);
        if (PAGINATED.includes(id)) expect(emptyPages(await printed(page))).toEqual([]);

        await page.locator('[aria-controls="print"]').dispatchEvent('click');
        await page.locator('[name="printHandIn"]').dispatchEvent('click');
        await expect(page.locator('.hand-in [data-symbol]').first()).toBeVisible();
        expect(await tooBig(page, [])).toEqual([]);
        if (id === 'conveyor') expect(emptyPages(await printed(page))).toEqual([]);
        await page.emulateMedia({ media: 'screen' });
        await page.keyboard.press('Shift');
      });
    }
  });
}

const FAN = {
  power: '10 kW',
  driverSpeed: '2920 rpm',
  drivenSpeed: '1950 rpm',
  machine: 'fan',
  hoursPerDay: 12,
  section: 'SPZ',
  smallDiameter: '160 mm',
  centreDistance: '540 mm',
};
const [MISPRINT, TABLES_READ] = ['The course text differs', 'read from copies'];

test('a hand-in is in the course’s symbols and two columns, and its roots have their bars', async ({
  page,
}) => {
  await page.setViewportSize(PAPER);
  await page.goto(
    address({ format: 1, calculator: 'metric-v-belt', course: 'polish-spz', inputs: FAN }, 'en'),
  );
  await openOptions(page);
  await press(page, 'printHandIn');
  const pages = await printed(page);
  const text = textOf(pages);
  expect(pages[0].text).toMatch(/Data.*P = 10\skW.*To \S+nd.*z = \?/s);
  expect(text).toMatch(/WorkingResult.*Checks.*Answer.*2 × SPZ 1700.*List of symbols/s);
  expect(text).not.toMatch(new RegExp(`To order|${MISPRINT}|${TABLES_READ}`));
  expect(emptyPages(pages)).toEqual([]);

  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('[data-given="centreDistance"] dd')).toHaveText(/^A0 = 540\smm$/);
  for (const label of [/^\WA = 526\smm\W$/, /^\Wφ\W$/])
    await expect(page.locator('.hand-in .dimension', { hasText: label })).toBeVisible();
  // As the course prints it: P_o = P·k_T = 12 kW.
  const designPower = page
    .locator('.working > tbody', { hasText: /\d\. Design power/ })
    .locator('tr:last-child > td');
  await expect(designPower).toHaveText([/^Po=.*kT.*=12\skW$/, /^Po=12\skW$/]);
  await expect(page.locator('[data-symbol="N_s"]')).toHaveText(/Shaft load when running\s*N$/);
  const spans = await page
    .locator('.working msqrt > *')
    .evaluateAll((parts) => parts.map((part) => (part.getBoundingClientRect().width * 25.4) / 96));
  // The root of the shaft load, with its numbers, is the longest.
  expect(Math.max(...spans)).toBeGreaterThan(60);
  const rules = pages.flatMap((sheet) => sheet.rules);
  expect(spans.filter((span) => !rules.some((rule) => Math.abs(rule - span) < 0.4))).toEqual([]);
});

test('misprints and where the tables were read are printed only when asked for', async ({ page }) => {
  await storeSettings(page, { printSteps: true });
  await page.setViewportSize(PAPER);
  await page.goto(address({ format: 1, calculator: 'metric-v-belt', inputs: FAN }, 'en'));
  await settled(page);
  const summary = await printed(page);
  expect(textOf(summary)).toMatch(/Worked solution.*Sources.*Service factors/s);
  expect(textOf(summary)).not.toMatch(new RegExp(`${MISPRINT}|${TABLES_READ}`));
  expect(emptyPages(summary)).toEqual([]);
  await expect(page.locator('.paper msqrt', { hasText: 'cos' })).toHaveCount(2);

  await openOptions(page);
  await page.getByLabel('misprints').check();
  await page.getByLabel('Where the tables were read').check();
  const both = new RegExp(`${MISPRINT}.*${TABLES_READ}`, 's');
  await press(page, 'printHandIn');
  await expect(page.locator('.hand-in')).toContainText(both);
  await page.keyboard.press('Shift');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.paper')).toContainText(both);
});

test('a hand-in names a failed check and an unmade one on its first page', async ({ page }) => {
  await page.setViewportSize(PAPER);
  for (const [calculator, inputs, trouble, check] of [
    ['metric-v-belt', { ...FAN, beltCount: 1 }, /Overloaded/, '.check-failed'],
    [
      'roller-chain',
      { chain: '08B', driverTeeth: 19, drivenTeeth: 38, links: 100 },
      /Not checked/,
      '.check-unmade',
    ],
  ]) {
    await page.goto(address({ format: 1, calculator, inputs }, 'en'));
    await expect(page.locator(`main[data-page="${calculator}"]`)).toBeVisible();
    await openOptions(page);
    await press(page, 'printHandIn');
    const pages = await printed(page);
    expect(pages[0].text).toMatch(trouble);
    expect(emptyPages(pages)).toEqual([]);
    await expect(page.locator(`.hand-in ${check}`).first()).toBeAttached();
    await page.keyboard.press('Shift');
  }
});
