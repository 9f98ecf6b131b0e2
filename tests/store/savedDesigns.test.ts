import 'fake-indexeddb/auto';
import { beforeEach, expect, test, vi } from 'vitest';
import { search, searchable } from '../../src/app/pages/saved/search';
import { readDesigns, writeBackups } from '../../src/core/design/backup';
import { faultOf, write } from '../../src/store/database';
import {
  addDesigns,
  deleteDesign,
  daysLeft,
  erase,
  listDesigns,
  recentDesigns,
  renameDesign,
  saveDesign,
  undelete,
} from '../../src/store/savedDesigns';
import { earlierVersions } from '../../src/store/savedRecord';

const designOf = (name, power) => ({ format: 1, calculator: 'metric-v-belt', name, inputs: { power } });
const savedNames = async () => (await listDesigns()).saved.map(({ design }) => design.name).sort();

beforeEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  vi.stubGlobal('navigator', {});
  vi.stubGlobal('indexedDB', new IDBFactory());
});

test('of two saves over one version at the same moment, one is refused', async () => {
  const version = await saveDesign(designOf('first'));
  const outcomes = await Promise.all(
    ['a', 'b'].map((power) => saveDesign(designOf('first', power), version)),
  );
  expect(outcomes).toMatchObject([{ id: version.id, revision: expect.any(String) }, 'conflict']);
  expect((await listDesigns()).saved).toMatchObject([{ design: designOf('first', 'a') }]);
});

test('a design deleted in one tab can be saved by another, and undoing the deletion keeps both', async () => {
  const version = await saveDesign(designOf('deleted'));
  await deleteDesign(version.id);
  await saveDesign(designOf('saved since'), version);
  await undelete(version.id);
  expect(await savedNames()).toEqual(['deleted', 'saved since']);
});

test('neither a save nor an import replaces a damaged record', async () => {
  const record = { id: 'x', revision: 'r', design: { format: 2 } };
  await write((designs) => designs.put(record));
  expect(await saveDesign(designOf('saved'), record)).toBe('conflict');
  await addDesigns([{ id: 'x', design: designOf('imported') }]);
  expect(await listDesigns()).toMatchObject({
    saved: [{ design: { name: 'imported' } }],
    damaged: [{ record }],
  });
});

test('a record that the browser itself cannot load hides no other', async () => {
  const [, lost] = [await saveDesign(designOf('good')), await saveDesign(designOf('lost'))];
  const { get } = IDBObjectStore.prototype;
  const fail = () => {
    throw new DOMException('Data lost', 'NotReadableError');
  };
  vi.spyOn(IDBObjectStore.prototype, 'getAll').mockImplementation(fail);
  vi.spyOn(IDBIndex.prototype, 'openCursor').mockImplementation(fail);
  vi.spyOn(IDBObjectStore.prototype, 'get').mockImplementation(function (key) {
    return key === lost.id ? fail() : get.call(this, key);
  });
  expect((await listDesigns()).damaged).toMatchObject([{ key: lost.id }]);
  expect(await recentDesigns(6)).toMatchObject([{ design: { name: 'good' } }]);
});

test('an import that fills the store adds nothing', async () => {
  const { add } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'add').mockImplementation(function (record) {
    if (record.design.name === 'b') throw new DOMException('Full', 'QuotaExceededError');
    return add.call(this, record);
  });
  expect(await addDesigns(['a', 'b'].map((name) => ({ design: designOf(name) }))).catch(faultOf)).toBe(
    'full',
  );
  expect(await savedNames()).toEqual([]);
});

test('importing the same designs again adds nothing, whatever the order of their keys', async () => {
  const withInputs = (inputs) => [{ design: { ...designOf('fan'), inputs } }];
  await addDesigns(withInputs({ a: 1, b: 2 }));
  expect(await addDesigns(withInputs({ b: 2, a: 1 }))).toEqual({ added: 0, besideOthers: 0, alreadyHere: 1 });
});

test.each([
  ['mlyn zuraw', 'Żuraw przy MŁYNIE'],
  ['كمپرسور ٢', 'کمپرسور سالن ۲'],
  ['تسمهنقاله', 'تسمه\u200cنقاله'],
  ['تسمه\u200cنقاله', 'تسمه نقاله'],
  ['(a+', 'Fan (A+)'],
])('a search for %s finds %s, and nothing else', (query, name) => {
  const index = [name, 'Pump 2'].map((item) => ({ item, text: searchable(item) }));
  expect(search(index, query)).toEqual([name]);
});

test('a new name makes a new design', async () => {
  await saveDesign(designOf('Pump 2', 'b'), await saveDesign(designOf('Pump 1', 'a')));
  const { saved } = await listDesigns();
  expect(saved.map(({ design }) => `${design.name} ${design.inputs.power}`).sort()).toEqual([
    'Pump 1 a',
    'Pump 2 b',
  ]);
});

test('saving over a design keeps what it replaces, through a backup too; saving the same again adds nothing', async () => {
  let version;
  for (const power of ['a', 'b', 'b', 'c']) version = await saveDesign(designOf('Pump', power), version);
  await renameDesign(version, { name: 'Fan' });
  const [backup] = writeBackups((await listDesigns()).saved);
  vi.stubGlobal('indexedDB', new IDBFactory());
  await addDesigns(readDesigns(Buffer.from(backup)).designs);
  const { saved } = await listDesigns();
  expect(saved).toMatchObject([{ design: designOf('Fan', 'c') }]);
  expect(earlierVersions(saved[0]).map(({ design }) => design.inputs.power)).toEqual(['b', 'a']);
});

test('a design whose versions outgrow a file is still backed up whole', () => {
  const [design, ...earlier] = ['a', 'b', 'c'].map((letter) => designOf('Pump', letter.repeat(2_000_000)));
  const files = writeBackups([{ design, versions: earlier.map((design) => ({ design })) }]);
  const read = files.flatMap((text) => readDesigns(Buffer.from(text)).designs);
  expect(read.map(({ design }) => design.inputs.power[0])).toEqual(['a', 'b', 'c']);
});

test('a save after a rename is no conflict, and keeps the new name, notes and any other key', async () => {
  const version = await saveDesign(designOf('Pump', 'a'));
  const more = { name: 'Fan', notes: 'Hall 2', readings: [1] };
  await renameDesign(version, more);
  await saveDesign(designOf('Pump', 'b'), version);
  expect((await listDesigns()).saved).toMatchObject([
    { id: version.id, design: { ...designOf('', 'b'), ...more } },
  ]);
});

test('a rename keeps a calculation that another tab has saved meanwhile', async () => {
  const version = await saveDesign(designOf('Pump', 'a'));
  await saveDesign(designOf('Pump', 'b'), version);
  expect((await renameDesign(version, { name: 'Fan' })).design).toEqual(designOf('Fan', 'b'));
});

test('a deleted design stays in the bin for 30 days, and then leaves the store', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-03-01T12:00Z') });
  await deleteDesign((await saveDesign(designOf('Pump'))).id);
  vi.setSystemTime(new Date('2026-03-31T11:59Z'));
  const { saved, bin } = await listDesigns();
  expect([saved, await recentDesigns(6), bin.map(daysLeft)]).toEqual([[], [], [1]]);
  vi.setSystemTime(new Date('2026-03-31T12:00Z'));
  expect((await listDesigns()).bin).toEqual([]);
  expect(await write((designs) => designs.count())).toBe(0);
});

test('emptying the bin spares a design that another tab has restored', async () => {
  const versions = [await saveDesign(designOf('restored')), await saveDesign(designOf('erased'))];
  for (const { id } of versions) await deleteDesign(id);
  const { bin } = await listDesigns();
  await undelete(versions[0].id);
  await erase(bin);
  expect([await savedNames(), (await listDesigns()).bin]).toEqual([['restored'], []]);
});

test('a damaged record comes back from the bin as it was', async () => {
  const record = { id: 7, junk: true };
  await write((designs) => designs.put(record));
  await deleteDesign(7);
  expect(await listDesigns()).toMatchObject({ damaged: [], bin: [{ key: 7 }] });
  await undelete(7);
  expect((await listDesigns()).damaged[0].record).toEqual(record);
});
