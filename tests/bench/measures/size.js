import { PRECACHE_BUDGET, precached, SCRIPT_BUDGET, scriptBeforeForm } from '../../support/download.js';
import { CALCULATORS } from '../../support/server.js';
import { newPage } from '../measure.js';

const kB = (bytes) => `${(bytes / 1000).toFixed(0)} kB`;
const within = (bytes, budget) => ({ result: kB(bytes), target: kB(budget), met: bytes <= budget });

export default async function* size({ browser, sites }) {
  for (const id of CALCULATORS) {
    const { page } = await newPage(browser);
    // Persian has the largest locale files.
    await page.goto(`${await sites.app()}#/${id}?lang=fa`);
    const bytes = await scriptBeforeForm(page);
    await page.close();
    yield { measure: 'Gzipped script before the form', page: id, ...within(bytes, SCRIPT_BUDGET) };
  }
  yield { measure: 'Everything precached, gzipped', ...within(precached(), PRECACHE_BUDGET) };
}
