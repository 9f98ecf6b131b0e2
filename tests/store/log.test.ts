import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { readDesigns, writeBackups } from '../../src/core/design/backup';
import { readLog, withEntry, withLogOf } from '../../src/core/design/log';
import { calendarOf } from '../../src/core/quantity/calendar';
import { addDesigns, deleteDesign, listDesigns, saveDesign } from '../../src/store/savedDesigns';
import { earlierVersions } from '../../src/store/savedRecord';
import { designOf, newDevice, openTab } from './tabs';

const reading = (hertz, more) => ({
  id: `r${hertz}`,
  date: '2026-03-21',
  kind: 'reading',
  frequency: `${hertz} Hz`,
  ...more,
});
const hertzIn = (design) => readLog(design).entries.map(({ frequency }) => parseFloat(frequency));
const inDraft = (tab) => hertzIn(tab.timeline().now.design);
const stored = async (name = 'Fan') => (await listDesigns()).saved.find(({ design }) => design.name === name);

async function savedFan() {
  const tab = await openTab();
  tab.edit('1 kW');
  await tab.save({ name: 'Fan' });
  return tab;
}

beforeEach(() => void newDevice());

test('an entry goes at once into the saved design, without unsaved edits or a new version', async () => {
  const tab = await savedFan();
  await tab.log(reading(40));
  expect(tab.timeline().now.untouched).toBe(true);
  tab.edit('2 kW');
  expect(await tab.log(reading(41))).toBe('saved');
  const fan = await stored();
  expect([hertzIn(fan.design), fan.design.inputs.power, earlierVersions(fan)]).toEqual([
    [40, 41],
    '1 kW',
    [],
  ]);
  expect((await tab.save()).design.inputs.power).toBe('2 kW');
});

test('undo, redo and a reload take no entry back', async () => {
  let tab = await openTab();
  tab.edit('1 kW');
  tab.edit('2 kW');
  expect(await tab.log(reading(40))).toBe('unsaved');
  tab.undo();
  expect([tab.power(), inDraft(tab)]).toEqual(['1 kW', [40]]);
  await tab.log(reading(41));
  tab = await tab.reload();
  tab.redo();
  expect([tab.power(), inDraft(tab)]).toEqual(['2 kW', [40, 41]]);
  expect(hertzIn((await tab.save({ name: 'Fan' })).design)).toEqual([40, 41]);
});

test('an entry makes an example the user’s work, and stays out of the next design', async () => {
  const tab = await openTab();
  await tab.log(reading(40));
  tab.load('5 kW');
  expect([inDraft(tab), tab.earlier()]).toEqual([[], ['example']]);
  await tab.log(reading(41));
  tab.undo();
  expect(inDraft(tab)).toEqual([40]);
});

test('two tabs add, correct and remove entries without losing each other’s', async () => {
  const first = await savedFan();
  await first.log(reading(40));
  await first.log(reading(41));
  const second = await openTab();
  await first.log(reading(40, { removed: true }));
  await first.log(reading(42));
  await second.log(reading(41, { frequency: '45 Hz' }));
  second.edit('3 kW');
  expect(hertzIn((await second.save()).design)).toEqual([45, 42]);
  await first.follow();
  expect(inDraft(first)).toEqual([45, 42]);
});

test('saving an earlier version keeps the entries made since', async () => {
  const tab = await savedFan();
  const earlier = await stored();
  await tab.log(reading(40));
  const saved = await saveDesign({ ...earlier.design, notes: 'Roof' }, earlier);
  expect(hertzIn(saved.design)).toEqual([40]);
});

test('a copy under a new name has a log of its own', async () => {
  const tab = await savedFan();
  await tab.log(reading(40));
  await tab.save({ name: 'Pump', log: undefined });
  await tab.log(reading(41));
  tab.undo();
  await tab.follow();
  expect([hertzIn((await stored()).design), hertzIn((await stored('Pump')).design)]).toEqual([[40], [41]]);
});

test('an entry that the store refuses is unsaved work, and is sent when it can be', async () => {
  const tab = await savedFan();
  const working = indexedDB;
  vi.stubGlobal('indexedDB', undefined);
  expect(await tab.log(reading(40))).toBe('refused');
  expect([inDraft(tab), tab.timeline().now.untouched]).toEqual([[40], false]);
  vi.stubGlobal('indexedDB', working);
  await tab.follow();
  expect(hertzIn((await stored()).design)).toEqual([40]);
});

test('an entry for a deleted design stays in the draft as unsaved work', async () => {
  const tab = await savedFan();
  await deleteDesign((await stored()).id);
  expect(await tab.log(reading(40))).toBe('unsaved');
  expect([inDraft(tab), tab.timeline().now.untouched]).toEqual([[40], false]);
});

test('a released backup with a log opens whole, and is written back the same', async () => {
  const file = readFileSync('tests/fixtures/log/backup.json');
  await addDesigns(readDesigns(file).designs);
  const { saved } = await listDesigns();
  expect(readLog(saved[0].design)).toMatchObject({
    unreadable: 0,
    entries: [
      { kind: 'belt-change', note: 'تسمه نو + Żuraw' },
      { kind: 'reading', frequency: '46.5 Hz' },
    ],
  });
  expect(JSON.parse(writeBackups(saved)[0])).toEqual(JSON.parse(file.toString()));
});

test.each([
  ['kept by hand'],
  [{ date: 5 }],
  [[null]],
  [[reading(1, { date: '2026-02-30' })]],
  [[reading(1, { date: '2026-13-01' })]],
  [[reading(1, { frequency: '40 kW' })]],
  [[reading(1, { kind: 'oiling' })]],
  [[reading(1, { note: {} })]],
])('the unreadable log %j is counted and carried along', (log) => {
  const design = withEntry(designOf('1 kW', { log }), reading(40), 0);
  expect([hertzIn(design), readLog(design).unreadable]).toEqual([[40], 1]);
  expect(design.log.slice(0, 1)).toEqual([log].flat());
  expect(withLogOf(design, designOf('1 kW', { log }))).toBe(design);
});

test('an entry written by hand is corrected in place, whatever the clock says', () => {
  const design = designOf('1 kW', {
    log: [reading(40, { id: undefined, editedAt: '2090-01-01T00:00:00Z' })],
  });
  const corrected = withEntry(design, { ...readLog(design).entries[0], frequency: '44 Hz' }, 0);
  expect(hertzIn(withLogOf(design, corrected))).toEqual([44]);
});

test.each([
  // Nowruz 1405, and the last days of the leap year 1403 and of the common year 1404.
  ['fa', [1405, 1, 1], '2026-03-21'],
  ['fa', [1403, 12, 30], '2025-03-20'],
  ['fa', [1404, 12, 31], '2026-03-20'],
  ['pl', [2024, 2, 31], '2024-02-29'],
  ['en', [2026, 12, 31], '2026-12-31'],
])('in %s the day %j is %s', (language, [year, month, day], expected) => {
  expect(calendarOf({ language }).dayOf({ year, month, day })).toBe(expected);
});
