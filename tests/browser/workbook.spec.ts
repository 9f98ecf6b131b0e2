import { readSheet } from 'read-excel-file/node';
import { expect, settled, startServer, test } from './app';
import { action, FAN, linkTo } from './designs';

test.use({ serviceWorkers: 'allow' });

test('the results download as a workbook, offline and however large', async ({ page }) => {
  // From 160 kB, the zip library's usual way would start a worker that the content security policy refuses.
  const notes = Array.from({ length: 40_000 }, (_, index) => index).join(' ');
  const { url, stop } = await startServer();
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.goto(url + linkTo({ ...FAN, notes }));
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await settled(page);
  await stop();

  await action(page, 'files').click();
  const loadedWriter = () => requested.some((address) => address.includes('/workbook-'));
  expect(loadedWriter()).toBe(false);
  const [download] = await Promise.all([page.waitForEvent('download'), action(page, 'xlsx').click()]);
  expect(loadedWriter()).toBe(true);
  expect(download.suggestedFilename()).toBe(`${FAN.name}.xlsx`);
  const rows = await readSheet(await download.createReadStream(), 'Results', { trim: false });
  expect(rows).toContainEqual(['Inputs', 'Motor speed', 2920, 'rpm', null]);
  expect(rows.map(([, , value]) => value).join('')).toContain(notes);
});
