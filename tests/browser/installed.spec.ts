import { cpSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, field, open, result, settled, showView, startServer, test, type } from './app';

/** Serves a copy of the build from a sub-path of a host of its own. */
async function publish(testInfo) {
  const root = testInfo.outputPath('host');
  const folder = join(root, 'tools/belts');
  mkdirSync(folder, { recursive: true });
  cpSync('dist', folder, { recursive: true });
  cpSync('dist/cli.js', join(root, 'cli.js'));
  const { url, stop } = await startServer(join(root, 'cli.js'));
  return { folder, url: `${url}tools/belts/`, stop };
}

const version = (page) => page.locator('#settings .about');
const update = (page) => page.getByRole('button', { name: 'Update now' });

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('an update loses nothing, in the tab that takes it or in one that does not', async ({
    page,
    context,
  }, testInfo) => {
    test.slow();
    const { folder, url, stop } = await publish(testInfo);
    try {
      await open(page, 'metric-v-belt', 'en', url);
      await expect(page.getByText('Available offline')).toBeVisible();
      await expect(update(page)).toHaveCount(0);
      const other = await context.newPage();
      await open(other, 'metric-v-belt', 'en', url);
      await type(other, 'power', '4');
      await other.evaluate(() => (window.neverReloaded = true));
      await type(page, 'power', '11');
      await type(page, 'drivenSpeed', '7.2.');
      await field(page, 'centreDistance').clear();

      rmSync(folder, { recursive: true });
      await build({ logLevel: 'error', define: { APP_VERSION: '"99.0.0"' }, build: { outDir: folder } });
      await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
      const failed = [];
      for (const tab of [page, other]) {
        tab.on('response', (response) => response.ok() || failed.push(response.url()));
        tab.on('requestfailed', (request) => failed.push(request.url()));
      }

      await page.evaluate(() => dispatchEvent(new Event('online')));
      await expect(update(page)).toBeVisible({ timeout: 120_000 });
      await page.evaluate(() => scrollTo(0, 1500));
      await expect(update(page)).toBeInViewport();
      await expect(version(page)).not.toContainText('99.0.0');
      await update(page).click();
      await expect(version(page)).toContainText('99.0.0');
      await expect(update(page)).toHaveCount(0);
      await expect(field(page, 'power')).toHaveValue('11');
      await expect(field(page, 'drivenSpeed')).toHaveValue('7.2.');
      await expect(field(page, 'centreDistance')).toHaveValue('');

      // The other tab now opens a calculator whose files exist only in the earlier build.
      const fetched = [];
      other.on('response', (response) => fetched.push(response.url().slice(url.length)));
      await open(other, 'inch-v-belt', 'en', url);
      expect(fetched.filter((file) => !existsSync(join(folder, file)))).not.toEqual([]);
      await expect(other.locator('.chart svg').first()).toBeVisible();
      await expect(other.locator('[role="alert"]')).toHaveCount(0);
      await open(other, 'metric-v-belt', 'en', url);
      expect(await other.evaluate(() => window.neverReloaded)).toBe(true);
      await update(other).click();
      await expect(version(other)).toContainText('99.0.0');
      await expect(field(other, 'power')).toHaveValue('4');
      await settled(other);
      expect(failed).toEqual([]);

      await other.close();
      await page.reload();
      await expect.poll(() => page.evaluate(() => caches.keys())).toHaveLength(1);
    } finally {
      await stop();
    }
  });

  test('under a sub-path the app installs, and opens offline from a link with a tracking parameter', async ({
    page,
    context,
  }, testInfo) => {
    const { url, stop } = await publish(testInfo);
    try {
      await open(page, '', 'en', url);
      await expect(page.getByText('Available offline')).toBeVisible();
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      const { errors, manifest } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
      expect(errors).toEqual([]);
      expect(manifest).toMatchObject({ scope: url, startUrl: url });
      expect(manifest.shortcuts.map((shortcut) => shortcut.url)).toContain(`${url}#/metric-v-belt`);
      const { icons } = await (await page.request.get(`${url}manifest.webmanifest`)).json();
      const maskable = icons.filter(({ purpose }) => purpose === 'maskable');
      expect(maskable.map(({ sizes }) => sizes)).toEqual(['192x192', '512x512']);
      for (const { src } of icons) await expect(await page.request.get(url + src)).toBeOK();
    } finally {
      await stop();
    }
    await open(page, 'metric-v-belt', 'fa', `${url}?ref=mail`);
    await expect(page.locator('.chart svg').first()).toBeVisible();
  });
});

test.describe('at 360 px', () => {
  test.use({ viewport: { width: 360, height: 740 } });

  test('the install button comes with the browser’s offer, and takes no extra row', async ({ page }) => {
    await open(page, '', 'pl');
    const button = page.getByRole('button', { name: 'Zainstaluj' });
    await expect(button).toHaveCount(0);
    await expect(page.locator('.offline-sign')).toHaveCount(0);
    const header = await page.getByRole('banner').boundingBox();
    await page.evaluate(() => {
      const prompt = async () => (window.prompted = true);
      dispatchEvent(Object.assign(new Event('beforeinstallprompt'), { prompt }));
    });
    await expect(button).toBeVisible();
    expect(await page.getByRole('banner').boundingBox()).toEqual(header);
    await button.click();
    expect(await page.evaluate(() => window.prompted)).toBe(true);
    await expect(button).toHaveCount(0);
  });

  test('an iPad is told how to install', async ({ page }) => {
    await page.addInitScript(() =>
      Object.defineProperties(navigator, { standalone: { value: false }, maxTouchPoints: { value: 5 } }),
    );
    await open(page, '');
    await page.getByRole('button', { name: 'Install' }).click();
    await expect(page.getByText('Add to Home Screen')).toBeVisible();
  });
});

test('an error in one figure leaves the other figures and the form at work', async ({ page }) => {
  // Only the drive's drawing asks for an arccosine while the page is resized.
  await open(page, 'metric-v-belt');
  const figures = await page.locator('.figure').count();
  await page.evaluate(() => {
    const { acos } = Math;
    window.mend = () => (Math.acos = acos);
    Math.acos = () => {
      throw new Error('A fault in a drawing');
    };
  });
  await page.setViewportSize({ width: 800, height: 768 });
  await expect(page.locator('.figure').first().getByRole('alert')).toContainText('could not be shown');
  await expect(page.locator('.figure .canvas:has(svg:not(.icon))')).toHaveCount(figures - 1);
  await expect(page.locator('[data-answer]')).toBeVisible();

  await page.evaluate(() => window.mend());
  await type(page, 'power', '10');
  await expect(page.locator('[role="alert"]')).toHaveCount(0);
  await showView(page, 'results');
  await expect(result(page, 'designPower')).toHaveText(/^1\d(\.\d+)?\skW$/);
});

test('the policy stops inline code and styles, and lets a module worker run', async ({ page, faults }) => {
  await open(page, '');
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/unsafe|\*|https?:/);

  await page.route('**/echo.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'export {}; postMessage("ran")' }),
  );
  const heard = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const worker = new Worker('./echo.js', { type: 'module' });
        worker.onmessage = worker.onerror = ({ data }) => resolve(data);
      }),
  );
  expect(heard).toBe('ran');

  await page.evaluate(() => {
    for (const [tag, textContent] of [
      ['script', 'window.ran = true'],
      ['style', 'body { display: none }'],
    ]) {
      document.head.append(Object.assign(document.createElement(tag), { textContent }));
    }
  });
  await expect
    .poll(() => faults)
    .toEqual(['script-src-elem forbids inline', 'style-src-elem forbids inline']);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  await expect(page.locator('h1')).toBeVisible();
  faults.length = 0;
});
