import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hum, noise, pluck, record, wav } from '../support/sound';
import { expect, open, settled, test } from './app';
import { action, FAN, linkTo, reload, save } from './designs';

test.use({
  launchOptions: [
    async ({ launchOptions }, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'beltwright-'));
      const file = join(folder, 'plucks.wav');
      // Chromium repeats the file: a pluck every second, with its second harmonic the loudest.
      const sound = record(
        1,
        48000,
        pluck(0.1, 46, { levels: [0.4, 1, 0.3], decay: 0.12 }),
        hum(50, 0.01),
        noise(0.02),
      );
      writeFileSync(file, wav(sound, 48000));
      const args = ['--use-fake-device-for-media-stream', `--use-file-for-fake-audio-capture=${file}`];
      await use({ ...launchOptions, args: [...launchOptions.args, ...args] });
      rmSync(folder, { recursive: true });
    },
    { scope: 'worker' },
  ],
});

test('plucks are heard, judged and logged; without the microphone the figure is typed', async ({
  page,
  context,
}) => {
  await page.addInitScript(() => {
    const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (wanted) => {
      const stream = await ask(wanted);
      window.track = stream.getTracks()[0];
      window.settings = window.track.getSettings();
      return stream;
    };
  });
  await open(page, 'metric-v-belt');
  await page.locator('[data-example="examples.course"]').click();
  await settled(page);
  await save(page, 'Fan');
  await page.locator('[data-gauge] summary').click();
  const dial = page.locator('.dial');

  // By hand, this drive wants 45.1 Hz when run in and 51.5 Hz when new.
  await action(page, 'listen').click();
  await expect(page.locator('[data-fault="refused"]')).toBeVisible();
  await page.locator('[name="gauge-reading"]').fill('40');
  await expect(dial).toHaveAttribute('data-zone', 'slack');

  await context.grantPermissions(['microphone']);
  await action(page, 'listen').click();
  await expect(action(page, 'listen')).toContainText('Microphone on');
  await expect(dial).toHaveAttribute('data-zone', 'right');
  const heard = await page.locator('[data-reading]').innerText();
  expect(Math.abs(parseFloat(heard) / 46 - 1)).toBeLessThan(0.01);
  expect(await page.evaluate(() => [window.track.readyState, window.settings])).toMatchObject([
    'ended',
    { echoCancellation: false, noiseSuppression: false, autoGainControl: false },
  ]);

  await action(page, 'log-reading').click();
  await expect(action(page, 'log-reading')).toContainText('Added');
  await reload(page);
  await page.locator('[data-log] summary').click();
  await expect(page.locator('.log-entries li')).toContainText([heard]);
  await action(page, 'log-correct').click();
  await page.locator('[name="log-frequency"]').fill('47,5');
  await action(page, 'log-save').click();
  await expect(page.locator('.log-entries li')).toContainText([/47\.5\sHz/]);

  await page.goto(
    linkTo({
      ...FAN,
      inputs: { ...FAN.inputs, power: '60 kW', section: 'SPZ', smallDiameter: '100 mm', beltCount: 1 },
    }),
  );
  await expect(page.locator('[data-log] summary')).toHaveText(/^Machine log\s*$/);
  await settled(page);
  await expect(page.locator('[data-gauge]')).toHaveCount(0);
});
