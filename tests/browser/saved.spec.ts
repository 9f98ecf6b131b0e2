import { accessibilityFaults } from '../support/accessibility.js';
import { expect, field, LANGUAGES, open, settled, test } from './app';
import {
  action,
  dialog,
  downloaded,
  drop,
  FAN,
  names,
  pick,
  putRecords,
  reload,
  rows,
  save,
  submitSave,
} from './designs';

const recordOf = (id, changes = {}) => ({
  id,
  revision: 'first',
  savedAt: '2026-03-21T10:00:00.000Z',
  design: { ...FAN, ...changes },
});

test('a design is saved, found, duplicated, deleted, brought back and opened from home', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => (window.askedToPersist = true);
  });
  await open(page, 'metric-v-belt');
  await field(page, 'power').fill('18.5');
  await submitSave(page);
  await expect(dialog(page).getByRole('alert')).toContainText('Enter a name');
  await page.keyboard.press('Escape');
  await expect(action(page, 'save')).toBeFocused();
  await save(page, '<b>Młyn</b>', 'Hala 2');
  await expect(action(page, 'save')).toHaveText('Saved');
  expect(await page.evaluate(() => window.askedToPersist)).toBe(true);
  await page.locator('[data-example]').nth(1).click();
  await save(page, 'Fan');

  await open(page, 'saved');
  await page.locator('[name="search"]').fill('hala mlyn');
  await expect(names(page)).toHaveText(['<b>Młyn</b>']);
  await action(page, 'duplicate').click();
  await expect(names(page)).toHaveText(['<b>Młyn</b> (copy)', '<b>Młyn</b>']);
  for (const left of [1, 0]) {
    await action(page, 'delete').last().click();
    await expect(rows(page)).toHaveCount(left);
  }
  for (const back of [1, 2]) {
    await action(page, 'undelete').click();
    await expect(rows(page)).toHaveCount(back);
  }
  await action(page, 'edit').first().click();
  await dialog(page).locator('[name="name"]').fill('Młyn zapasowy');
  await page.keyboard.press('Enter');
  await expect(names(page).first()).toHaveText('Młyn zapasowy');

  await open(page, '');
  await expect(names(page)).toHaveText(['Młyn zapasowy', 'Fan', '<b>Młyn</b>']);
  await names(page).first().click();
  await expect(field(page, 'power')).toHaveValue('18.5');
});

test('a new name makes a new design, saving over keeps a version, and a rename is no conflict', async ({
  page,
}) => {
  const notes = dialog(page).locator('[name="notes"]');
  await open(page, 'metric-v-belt');
  await save(page, 'Pump 1');
  await field(page, 'power').fill('11');
  await action(page, 'save').click();
  await notes.fill('Hall 2');
  await page.keyboard.press('Escape');
  await action(page, 'save').click();
  await expect(notes).toHaveValue('Hall 2');
  await dialog(page).locator('[name="name"]').fill('Pump 2');
  await page.keyboard.press('Enter');
  await expect(action(page, 'save')).toHaveText('Saved');

  await open(page, 'saved');
  await expect(names(page)).toHaveText(['Pump 2', 'Pump 1']);
  await action(page, 'edit').first().click();
  await dialog(page).locator('[name="name"]').fill('Fan');
  await page.keyboard.press('Escape');
  await action(page, 'edit').first().click();
  await page.keyboard.press('Enter');
  await expect(names(page)).toHaveText(['Fan', 'Pump 1']);

  await open(page, 'metric-v-belt');
  await expect(page.locator('[data-design-name]')).toHaveText('Fan');
  await field(page, 'power').fill('15');
  await save(page);
  await open(page, 'saved');
  await expect(names(page)).toHaveText(['Fan', 'Pump 1']);
  await action(page, 'versions').click();
  await action(page, 'open-version').click();
  await expect(field(page, 'power')).toHaveValue('11');
});

test('two taps on Delete delete one design, and the bin outlives a reload', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, '');
  await putRecords(
    page,
    ['a', 'b', 'c'].map((name) => recordOf(name, { name })),
  );
  await open(page, 'saved');
  const { x, y } = await action(page, 'delete').first().boundingBox();
  for (let taps = 0; taps < 2; taps++) {
    await page.mouse.click(x + 10, y + 10);
    await expect(rows(page)).toHaveCount(2);
  }
  await reload(page);
  await expect(names(page)).toHaveText(['b', 'c']);
  await action(page, 'bin').click();
  await expect(page.locator('.bin-row')).toContainText('30 days left');
  await action(page, 'restore').click();
  await expect(names(page)).toHaveText(['a', 'b', 'c']);

  await action(page, 'delete').last().click();
  await action(page, 'bin').click();
  await action(page, 'empty-bin').click();
  await expect(action(page, 'erase')).toBeDisabled();
  await dialog(page).getByRole('checkbox').check();
  await action(page, 'erase').click();
  await expect(action(page, 'bin')).toHaveCount(0);
  await expect(names(page)).toHaveText(['a', 'b']);
});

test.describe('in Safari on an iPad', () => {
  test.use({ userAgent: 'Mozilla/5.0 (iPad; CPU OS 16_0) AppleWebKit/605.1.15 Version/16.0 Safari/604.1' });
  test('the Save dialog and the Saved page give the seven-day limit and its remedy', async ({ page }) => {
    await open(page, 'metric-v-belt');
    await action(page, 'save').click();
    await expect(dialog(page)).toContainText(/seven days.*Add to Home Screen/);
    await open(page, 'saved');
    await expect(page.locator('main')).toContainText(/seven days.*Add to Home Screen/);
  });
});

test('two tabs that save the same design keep both versions', async ({ page, context }) => {
  await open(page, '');
  await putRecords(page, [recordOf('fan')]);
  const other = await context.newPage();
  for (const [tab, power] of [
    [page, '11'],
    [other, '15'],
  ]) {
    await open(tab, 'saved');
    await action(tab, 'open').click();
    await field(tab, 'power').fill(power);
  }
  await save(page);
  await open(page, 'saved');
  await submitSave(other);
  await expect(dialog(other).getByRole('alert')).toContainText('Nothing was overwritten');
  await dialog(other).locator('[name="name"]').fill('Second');
  await dialog(other).getByRole('button', { name: 'Save as a new design' }).click();

  await expect(names(page)).toHaveText(['Second', FAN.name]);
  const { designs } = JSON.parse((await downloaded(page, action(page, 'backup'))).text);
  expect(designs.map(({ design }) => design.inputs.power)).toEqual(['15 kW', '11 kW']);
});

test('a full store says so and offers a file', async ({ page, context, baseURL }) => {
  const devtools = await context.newCDPSession(page);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: new URL(baseURL).origin, quotaSize: 1 });
  await open(page, 'metric-v-belt');
  await submitSave(page, 'Pump');
  await expect(dialog(page).getByRole('alert')).toContainText('is full');
  const file = await downloaded(page, action(dialog(page), 'export'));
  expect(JSON.parse(file.text)).toMatchObject({ name: 'Pump', inputs: { power: '7.5 kW' } });
});

test('a blocked store says so, and files still open', async ({ page }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
  });
  await open(page, 'saved');
  await expect(page.getByRole('alert')).toContainText('not letting the app store');
  await pick(page, FAN);
  await expect(field(page, 'power')).toHaveValue('10');
  await submitSave(page);
  await expect(action(dialog(page).getByRole('alert'), 'export')).toBeVisible();
});

test('a damaged record harms no other, and is kept for export', async ({ page }) => {
  const damaged = [
    recordOf('bad', { name: 'Broken', inputs: 'lost' }),
    { id: 7, savedAt: '2027', junk: true },
  ];
  await open(page, '');
  await putRecords(page, [recordOf('good'), ...damaged]);
  await page.reload();
  await expect(names(page)).toHaveText([FAN.name]);
  await open(page, 'saved');
  await expect(names(page)).toHaveText([FAN.name, 'Unnamed design', 'Broken']);
  const file = await downloaded(page, action(rows(page).last(), 'export'));
  expect(JSON.parse(file.text)).toEqual(damaged[0]);
  const backup = await downloaded(page, action(page, 'backup'));
  expect(JSON.parse(backup.text).designs).toEqual(expect.arrayContaining(damaged));
});

test('an import adds and reports, and never overwrites', async ({ page }) => {
  await open(page, '');
  await putRecords(page, [recordOf('fan'), recordOf('pump', { name: 'Pump' })]);
  const designs = [recordOf('fan'), recordOf('pump', { name: 'Pump', notes: 'Changed' }), { format: 2 }];
  await drop(page, {
    'backup.json': JSON.stringify({ format: 1, designs }),
    'Kowalski.json': JSON.stringify({ ...FAN, name: undefined }),
    'photo.jpg': 'not a design',
  });
  const report = page.locator('[data-intake]');
  await expect(report).toContainText(/added: 2\..*left out: 1\..*both kept: 1\./);
  await expect(report).toContainText(/backup\.json.*newer Beltwright.*photo\.jpg.*not valid JSON/);
  await expect(rows(page)).toHaveCount(4);
  expect((await names(page).allTextContents()).sort()).toEqual(['Kowalski', 'Pump', 'Pump', FAN.name]);
});

test('5,000 designs are imported, listed a batch at a time, searched and backed up', async ({ page }) => {
  const designs = Array.from({ length: 5000 }, (_, index) =>
    recordOf(`id${index}`, { name: `Machine ${index}` }),
  );
  await open(page, 'saved');
  await pick(page, { format: 1, designs });
  await expect(page.getByRole('status')).toHaveText('5000 designs');
  await expect(rows(page)).toHaveCount(50);
  await action(page, 'more').click();
  await expect(rows(page)).toHaveCount(100);
  await page.locator('[name="search"]').fill('machine ۴۹۹۹');
  await expect(names(page)).toHaveText(['Machine 4999']);
  const backup = await downloaded(page, action(page, 'backup'));
  expect(JSON.parse(backup.text).designs).toHaveLength(5000);
});

for (const language of LANGUAGES) {
  test(`the toolbar, dialogs and saved page fit a phone and are accessible in ${language}`, async ({
    page,
  }) => {
    async function audit(part) {
      expect(await accessibilityFaults(page, { part })).toEqual([]);
      const overflow = (box) => box.scrollWidth - box.clientWidth;
      for (const box of ['html', part]) expect(await page.locator(box).evaluate(overflow)).toBe(0);
    }
    await page.setViewportSize({ width: 360, height: 740 });
    await open(page, 'metric-v-belt', language);
    const tops = await page
      .locator('.page-head button:visible')
      .evaluateAll((buttons) => buttons.map((button) => button.getBoundingClientRect().top));
    expect(tops).toEqual(Array(6).fill(tops[0]));
    await save(page, 'W'.repeat(200), 'Notes '.repeat(100));
    await audit('.page-head');
    for (const name of ['save', 'share', 'files']) {
      await action(page, name).click();
      await expect(dialog(page)).toBeVisible();
      await settled(page);
      await audit('dialog[open]');
      await page.keyboard.press('Escape');
    }
    await open(page, 'saved', language);
    await audit('main');
  });
}
