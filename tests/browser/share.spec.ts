import jsQR from 'jsqr';
import { expect, field, open, settled, test } from './app';
import { action, dialog, downloaded, drop, FAN, linkTo, pick, reload } from './designs';

const answer = (page) => page.locator('[data-answer]');

/** Reads the code from a picture of the screen, as a camera would. */
async function scan(page) {
  const picture = (await dialog(page).locator('.qr-code').screenshot()).toString('base64');
  const { pixels, width, height } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    );
    const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
    canvas.drawImage(image, 0, 0);
    const { data, width, height } = canvas.getImageData(0, 0, image.width, image.height);
    const grey = data.filter((_, index) => index % 4 === 0);
    return { pixels: Array.from(grey, (level) => String.fromCharCode(level)).join(''), width, height };
  }, picture);
  const rgba = new Uint8ClampedArray(4 * pixels.length).map((_, index) => pixels.charCodeAt(index >> 2));
  return jsQR(rgba, width, height, { inversionAttempts: 'dontInvert' })?.data;
}

test('a link is what first paints, and keeps its edits through reloads and Back', async ({ page }) => {
  await open(page, 'metric-v-belt');
  await field(page, 'power').fill('33');
  await page.addInitScript(() => {
    new MutationObserver(() => {
      window.firstPower ??= document.querySelector('[name="power"]')?.value;
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto(`?utm_source=mail${linkTo(FAN)}&utm_medium=x?fbclid=a+b`);
  await settled(page);
  expect(await page.evaluate(() => window.firstPower)).toBe('10');
  await expect(page.locator('[data-design-name]')).toHaveText(FAN.name);

  await reload(page);
  await action(page, 'undo').click();
  await expect(field(page, 'power')).toHaveValue('33');
  await page.goto(`?utm_source=mail${linkTo(FAN)}`);
  await expect(field(page, 'power')).toHaveValue('10');
  await field(page, 'power').fill('11');
  await reload(page);
  await expect(field(page, 'power')).toHaveValue('11');

  await page.goto(`?utm_source=mail${linkTo(FAN)}`);
  await page.locator('.brand').click();
  await page.locator('a[href="#/metric-v-belt"]').click();
  await field(page, 'power').fill('12');
  await page.goBack();
  await expect(page.locator('main[data-page="home"]')).toBeVisible();
  await reload(page);
  await page.goBack();
  await expect(field(page, 'power')).toHaveValue('12');
});

test('a link cut off anywhere gets a message, and leaves the draft alone', async ({ page }) => {
  await open(page, 'metric-v-belt');
  await field(page, 'power').fill('33');
  const link = linkTo(FAN);
  for (const length of [link.length - 1, link.length - 30, link.indexOf('=') + 1, 8]) {
    await open(page, 'saved');
    await page.goto(link.slice(0, length));
    await expect(page.getByRole('alert')).toContainText('cut off');
  }
  await open(page, 'metric-v-belt');
  await expect(field(page, 'power')).toHaveValue('33');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('the clipboard, the share sheet and the QR code get the same link, with the picks', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.addInitScript(() => {
    navigator.share = async (data) => void (window.shared = data);
  });
  await page.goto(linkTo(FAN).replace('?d=', '?lang=fa&amp;d='));
  await action(page, 'share').click();
  await action(page, 'copy').click();
  await expect(dialog(page).getByRole('status').locator('strong')).toBeVisible();
  const url = await page.evaluate(() => navigator.clipboard.readText());
  const [, encoded] = url.split('#/metric-v-belt?lang=fa&d=');
  expect(JSON.parse(Buffer.from(encoded, 'base64url').toString())).toMatchObject({
    ...FAN,
    picked: { section: expect.any(String) },
  });
  await action(page, 'send').click();
  expect(await page.evaluate(() => window.shared)).toEqual({ title: FAN.name, url });
  expect(await scan(page)).toBe(url);
  await expect(dialog(page)).toContainText('فقط همین‌جا باز می‌شوند');

  await page.goto(linkTo({ ...FAN, notes: 'ن'.repeat(2000) }));
  await expect(dialog(page).locator('.qr-too-long')).toBeVisible();
});

test('a file opens by drop or picker, in its own calculator; a bad one is named', async ({ page }) => {
  await open(page, 'inch-v-belt');
  await drop(page, { 'cut.json': '{"format":1,' });
  await expect(page.getByRole('alert')).toContainText(/cut\.json.*may be cut short/);
  await drop(page, { 'fan.json': JSON.stringify(FAN) });
  await expect(page.locator('[data-design-name]')).toHaveText(FAN.name);
  await action(page, 'files').click();
  await pick(page, Buffer.from(`\ufeff${JSON.stringify({ ...FAN, name: 'دوم' })}`, 'utf16le'));
  await expect(page.locator('[data-design-name]')).toHaveText('دوم');
  await action(page, 'files').click();
  await pick(page, Buffer.alloc(5_000_001, ' '));
  await expect(page.getByRole('alert')).toContainText('Split it');
});

// tests/store/roundTrip.test.ts does this for every calculator. This one has a list among its inputs.
test('a design goes out as a link, a file and CSV, and comes back the same', async ({ page }) => {
  const id = 'speed-train';
  await open(page, id, 'pl');
  await page.locator('[data-example]').last().click();
  const wanted = await answer(page).textContent();
  await action(page, 'share').click();
  const link = await dialog(page).locator('[name="link"]').inputValue();
  await page.keyboard.press('Escape');
  await action(page, 'files').click();
  const csv = await downloaded(page, action(page, 'csv'));
  expect(csv.text).toMatch(/^\ufeff"Dział";/);
  const file = await downloaded(page, action(dialog(page), 'export'));
  await page.keyboard.press('Escape');

  for (const bringBack of [() => page.goto(link), () => drop(page, { [file.name]: file.text })]) {
    await page.goto(linkTo({ format: 1, calculator: id, name: 'Blank', inputs: {} }));
    await expect(page.locator('[data-design-name]')).toBeVisible();
    await expect(page.locator('.stale')).toHaveCount(0);
    await bringBack();
    await expect(page.locator('[data-design-name]')).toHaveCount(0);
    await expect(answer(page)).toHaveText(wanted);
  }
});

test('a printed code for this computer’s address does not invite a scan', async ({ page }) => {
  await open(page, 'metric-v-belt');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(page.locator('.title-code small')).toHaveText('Opens only on the computer that printed it');
});
