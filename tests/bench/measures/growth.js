import { CALCULATORS } from '../../support/server.js';
import { openEditor } from '../edit.js';
import { firstNumber, median, ms, newPage, paired, repeat, settle } from '../measure.js';

const linkTo = (url, calculator, inputs) =>
  `${url}#/${calculator}?d=${Buffer.from(JSON.stringify({ format: 1, calculator, inputs })).toString('base64url')}`;

const rowsOf = (count, row) => Array.from({ length: count }, (_, index) => row(index));

const LISTS = {
  flights: (count) => [
    'conveyor',
    {
      capacity: '600 t/h',
      beltSpeed: '2.5 m/s',
      beltWidth: '1000 mm',
      material: 'bituminousCoal',
      flights: rowsOf(count, (index) => ({ length: '9 m', lift: `${(index % 3) - 0.5} m` })),
    },
  ],
  stages: (count) => [
    'speed-train',
    {
      inputSpeed: '1450 rpm',
      stages: rowsOf(count, (index) => ({
        kind: 'gear',
        driver: 20 + (index % 2),
        driven: 21 - (index % 2),
      })),
    },
  ],
};

const tenfold = (small, large) => ({
  result: `${ms(small)} → ${ms(large)} (${(large / small).toFixed(1)} ×)`,
  target: '10 ×',
  met: large <= 10 * small,
});

async function keyTime(bench, address) {
  const { edit, page } = await openEditor(bench, address);
  const [{ key }] = await paired(3, [edit]);
  await page.close();
  return key;
}

async function listingTime({ browser, slowdown }, url, count) {
  const { page, slowDown } = await newPage(browser);
  await page.goto(`${url}#/saved`);
  const inputs = { driverDiameter: '100 mm', drivenDiameter: '200 mm', centreDistance: '500 mm' };
  const designs = rowsOf(count, (index) => ({
    id: `id${index}`,
    savedAt: '2026-01-01T00:00:00.000Z',
    design: { format: 1, calculator: 'belt-length', name: `Machine ${index}`, inputs },
  }));
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.locator('[data-action="import"]').click(),
  ]);
  await chooser.setFiles({
    name: 'backup.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify({ format: 1, designs })),
  });
  const listed = () =>
    page.waitForFunction(
      (all) =>
        document.querySelector('main')?.textContent.includes(`${all} designs`) &&
        document.querySelector('.saved-row') &&
        performance.now(),
      count,
    );
  await listed();
  await slowDown(slowdown);
  const times = await repeat(3, async () => {
    await page.reload({ waitUntil: 'commit' });
    return (await listed()).jsonValue();
  });
  await page.close();
  return median(times);
}

/** Chromium does not slow a worker down, so the time is taken at full speed and multiplied. */
async function searchTime({ browser, slowdown }, url) {
  const { page } = await newPage(browser);
  await page.goto(`${url}#/metric-v-belt?view=alternatives`);
  await settle(page);
  const first = await page.evaluate(() => performance.getEntriesByName('search')[0].duration);
  const times = await repeat(5, async (turn) => {
    await page.evaluate(() => performance.clearMeasures());
    await firstNumber(page).fill(String(8 + turn));
    return (
      await page.waitForFunction(() => performance.getEntriesByName('search')[0]?.duration)
    ).jsonValue();
  });
  await page.close();
  return [first, median(times)].map((time) => slowdown * time);
}

/** The heap, MB, after each of five rounds of 100 edits and a visit to every calculator. A first round loads every page. */
async function heapByRound({ browser }, url) {
  const { page, devtools } = await newPage(browser);
  const visit = async (id) => {
    await page.goto(`${url}#/${id}?view=overview`);
    await page
      .waitForSelector(`main[data-page="${id}"] :is(.canvas svg, svg.drawing)`, { state: 'attached' })
      .then((step) => step.dispose());
  };
  const sizes = await repeat(6, async () => {
    for (const id of CALCULATORS.filter((each) => each !== 'metric-v-belt')) await visit(id);
    await visit('metric-v-belt');
    await repeat(100, (turn) => firstNumber(page).fill(String(5 + turn / 10)));
    await settle(page);
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6;
  });
  await page.close();
  return sizes.slice(1);
}

/** How time and memory grow with the work. */
export default async function* growth(bench) {
  const url = await bench.sites.app();
  const searches = await repeat(3, () => searchTime(bench, url));
  const [first, later] = [0, 1].map((which) => median(searches.map((times) => times[which])));
  yield {
    measure: 'A full search, in a worker',
    page: 'metric-v-belt',
    result: `${ms(first)} the first time, then ${ms(later)}`,
    target: '200 ms',
    met: Math.max(first, later) <= 200,
  };
  for (const [name, design] of Object.entries(LISTS)) {
    const times = await repeat(2, (turn) => keyTime(bench, linkTo(url, ...design(turn ? 100 : 10))));
    yield { measure: `Key to painted answer, 10 → 100 ${name}`, page: design(0)[0], ...tenfold(...times) };
  }
  yield {
    measure: 'Load and list, 500 → 5000 designs',
    page: 'saved',
    ...tenfold(await listingTime(bench, url, 500), await listingTime(bench, url, 5000)),
  };
  const heap = await heapByRound(bench, url);
  yield {
    measure: 'Heap after each 100 edits and a visit to every calculator',
    result: `${heap.map((size) => size.toFixed(1)).join(', ')} MB`,
    target: 'No steady growth',
  };
}
