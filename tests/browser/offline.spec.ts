import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { CALCULATORS, expect, LANGUAGES, open, showView, startServer, test } from './app';

test.use({ serviceWorkers: 'allow' });

test('after one visit, every page, language and font works with the server stopped', async ({
  page,
  context,
}) => {
  test.slow();
  const { url, stop } = await startServer();
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await stop();
  const devtools = await context.newCDPSession(page);
  await devtools.send('Network.clearBrowserCache');
  const failed = [];
  page.on('requestfailed', (request) => failed.push(request.url()));
  await page.reload();

  // Every file is in the cache, so each calculator is opened in one language.
  const cached = await page.evaluate(async () => {
    const [name] = await caches.keys();
    return (await (await caches.open(name)).keys()).map(({ url }) => new URL(url).pathname);
  });
  expect(readdirSync('dist/assets').filter((file) => !cached.includes(`/assets/${file}`))).toEqual([]);
  for (const [index, id] of CALCULATORS.entries()) {
    await open(page, id, LANGUAGES[index % LANGUAGES.length], url);
    await expect(page.locator('[data-answer]')).toBeVisible();
    await expect(page.locator('.workbench svg.drawing, .workbench .figure svg').first()).toBeVisible();
    await expect(page.locator('[role="alert"]')).toHaveCount(0);
  }
  await open(page, 'practice/v-belt-count?course=polish-spz', 'pl', url);
  await expect(page.locator('.statement svg')).toBeVisible();
  await open(page, 'metric-v-belt?view=working', 'en', url);
  await expect(page.locator('.step math').first()).toBeVisible();
  await showView(page, 'alternatives');
  await expect(page.locator('.found tbody tr').first()).toBeVisible();
  const fonts = await page.evaluate(() =>
    Promise.all([...document.fonts].map((font) => font.load().then(({ status }) => status))),
  );
  expect(fonts).toEqual(['loaded', 'loaded', 'loaded']);
  expect(failed).toEqual([]);
});

for (const file of ['sw.js', 'licences.txt']) {
  test(`a first visit on which ${file} fails once still ends available offline`, async ({ page, server }) => {
    let requests = 0;
    const host = createServer((request, response) => {
      if (request.url.startsWith(`/${file}`) && ++requests === 1) return response.writeHead(503).end();
      get(new URL(request.url, server.url), (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      );
    }).listen(0, '127.0.0.1');
    await once(host, 'listening');
    try {
      await page.goto(`http://127.0.0.1:${host.address().port}/`);
      await expect(page.getByText('Available offline')).toBeVisible({ timeout: 60_000 });
      expect(requests).toBeGreaterThan(1);
    } finally {
      host.close().closeAllConnections();
    }
  });
}
