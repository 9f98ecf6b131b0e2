// npm run bench -- [measure...] [calculator... | all] [--slowdown 4] [--rounds 5]
// Prints the table of docs/performance.md. It reports, and never fails on a time.
import { chromium } from '@playwright/test';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchOptions } from '../../scripts/chromium.js';
import { CALCULATORS } from '../support/server.js';
import { openSites } from './sites.js';

/** The most used page, the largest, one with a single chart, and one with a drawing to drag. */
const TIMED_BY_DEFAULT = ['metric-v-belt', 'conveyor', 'roller-chain', 'belt-path'];
const MEASURES = readdirSync(new URL('measures', import.meta.url)).map((file) => file.replace(/\.js$/, ''));

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { slowdown: { type: 'string', default: '4' }, rounds: { type: 'string', default: '5' } },
});
const known = [...MEASURES, ...CALCULATORS, 'all'];
const unknown = positionals.find((name) => !known.includes(name));
if (unknown) {
  console.error(`No measure or calculator is called ${unknown}. Choose from: ${known.join(', ')}`);
  process.exit(2);
}

function chosen(names, otherwise) {
  const named = names.filter((name) => positionals.includes(name));
  return named.length > 0 ? named : otherwise;
}

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

const browser = await chromium.launch(launchOptions);
const sites = openSites();
const bench = {
  browser,
  sites,
  calculators: chosen(CALCULATORS, positionals.includes('all') ? CALCULATORS : TIMED_BY_DEFAULT),
  slowdown: Number(values.slowdown),
  rounds: Number(values.rounds),
};
try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, slowed ${bench.slowdown} times\n`,
  );
  printRow('Measure', 'Page', 'Result', 'Target', 'Verdict');
  printRow(...Array(5).fill('---'));
  for (const name of chosen(MEASURES, MEASURES)) {
    const { default: rowsOf } = await import(`./measures/${name}.js`);
    for await (const { measure, page = '', result, target = '', met } of rowsOf(bench)) {
      printRow(measure, page, result, target, met === undefined ? '' : met ? 'Met' : '**Missed**');
    }
  }
} finally {
  await Promise.all([browser.close(), sites.close()]);
}
