import { readFileSync } from 'node:fs';
import { expect, field, open, test } from './app';
import { action, dialog, names, pick, putRecords, rows } from './designs';

const pathOf = (name) => `tests/fixtures/format-1/${name}`;
const fixture = (name) => readFileSync(pathOf(name), 'utf8');

async function expectFan(page) {
  await expect(page.locator('[data-design-name]')).toHaveText('فن + Żuraw');
  await expect(page.locator('[data-answer]')).toContainText('SPZ 1700');
}

test('a format 1 store, backup, file and link open', async ({ page }) => {
  const records = JSON.parse(fixture('store.json'));
  const leaveFan = async () => {
    await expectFan(page);
    await page.locator('[data-example]').first().click();
    await expect(page.locator('[data-design-name]')).toHaveCount(0);
  };
  await open(page, '');
  await putRecords(page, records);
  await open(page, 'saved');
  await pick(page, pathOf('backup.json'));
  await expect(page.locator('[data-intake]')).toContainText(`left out: ${records.length}.`);
  await expect(rows(page)).toHaveCount(records.length);
  await names(page).first().click();
  await leaveFan();
  await action(page, 'files').click();
  await pick(page, pathOf('design.json'));
  await leaveFan();
  await page.goto(new URL(fixture('link.txt')).hash);
  await expectFan(page);
  await expect(page.locator('html')).toHaveAttribute('lang', 'pl');
});

test('a format 1 draft opens as it was left, with its steps and earlier drafts', async ({ page }) => {
  await page.addInitScript(
    (areas) => {
      for (const [area, items] of Object.entries(areas)) Object.assign(window[area], items);
    },
    JSON.parse(fixture('draft.json')),
  );
  await page.goto('#/metric-v-belt');
  await expect(field(page, 'power')).toHaveValue('5,5');
  await expect(field(page, 'driverSpeed')).toHaveValue('1.450');
  await expect(field(page, 'driverSpeed')).toHaveAttribute('aria-invalid', 'true');
  await action(page, 'undo').click();
  await expect(field(page, 'driverSpeed')).toHaveValue('1450');
  await action(page, 'files').click();
  await dialog(page).locator('.entry').click();
  await expect(field(page, 'power')).toHaveValue('11');
});
