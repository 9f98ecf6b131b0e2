import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { seeded } from '../support/calculate';
import { fakeStorage } from '../support/webStorage';
import { designOf, ID, KEY, linkTo, newDevice, openTab } from './tabs';

let device;
beforeEach(() => void (device = newDevice()));

test('a run of edits is one step, and an edit that changes nothing is none', async () => {
  const tab = await openTab();
  tab.edit('1', '12', '125');
  tab.edit('125');
  tab.undo();
  expect([tab.power(), tab.timeline().past]).toEqual(['example', []]);
  tab.redo();
  expect(tab.power()).toBe('125');
});

test('work is set aside when a design is loaded over it; an example or a saved design is not', async () => {
  const tab = await openTab();
  tab.load('second example', { untouched: true });
  expect(tab.timeline().displaced).toBeFalsy();
  tab.edit('work');
  tab.load('link');
  expect(tab.timeline().displaced).toBe(true);
  await tab.save({ name: 'Fan' });
  tab.load('file');
  expect((await openTab()).earlier()).toEqual(['work']);
});

test('undoing past a save does not make the next save a conflict', async () => {
  const tab = await openTab();
  await tab.save({ name: 'Fan' });
  tab.edit('more');
  const { revision } = await tab.save();
  tab.undo();
  expect(tab.timeline().now).toMatchObject({ saved: { revision }, untouched: false });
});

test('tabs that take turns leave one earlier draft, and reloads none', async () => {
  let first = await openTab();
  for (const power of ['a', 'b']) {
    first.edit(power);
    first = await first.reload();
  }
  expect(first.earlier()).toEqual([]);
  const second = await openTab();
  for (let turn = 0; turn < 5; turn++) {
    first.edit(`first ${turn}`);
    second.edit(`second ${turn}`);
  }
  expect(first.earlier()).toEqual(['first 4']);
});

test('only the oldest readable drafts make way for newer ones', async () => {
  localStorage.setItem(KEY, '{"format":2}');
  vi.useFakeTimers({ toFake: ['Date'] });
  const tab = await openTab();
  for (let index = 0; index <= 60; index++) {
    vi.advanceTimersByTime(1000);
    tab.load(String(index));
  }
  vi.useRealTimers();
  expect(tab.earlier()).toEqual([
    ...Array.from({ length: 50 }, (_, back) => String(59 - back)),
    '{"format":2}',
  ]);
});

test.each([
  ['an unreadable draft', '{"format":1,"calc'],
  ['another tab’s draft', JSON.stringify(designOf('theirs'))],
])('%s is not overwritten when there is no room for a copy', async (_, text) => {
  vi.stubGlobal(
    'localStorage',
    fakeStorage({ [KEY]: text }, (key) => key !== KEY),
  );
  const tab = await openTab();
  tab.edit('mine');
  expect([localStorage[KEY], tab.timeline().keptIn]).toEqual([text, 'tab']);
  expect((await tab.reload()).power()).toBe('mine');
});

test('whatever three tabs do, the work that each shows or loaded over can be had after all have closed', async () => {
  const move = fc.tuple(fc.nat(2), fc.constantFrom('edit', 'load', 'reload', 'undo', 'redo'));
  await fc.assert(
    fc.asyncProperty(fc.array(move, { minLength: 4, maxLength: 12 }), async (moves) => {
      vi.stubGlobal('localStorage', fakeStorage());
      const first = await openTab();
      // The third is a duplicated tab, which starts with a copy of the first one's storage.
      first.edit('start');
      const tabs = [first, await openTab(), await openTab(fakeStorage({ ...first.session }))];
      for (const [index, [which, what]] of moves.entries()) {
        const before = tabs[which].power();
        if (what === 'reload') tabs[which] = await tabs[which].reload();
        else tabs[which][what](`work ${index}`);

        // The duplicate carries on from `start`, as a reload would, so its edits may replace that.
        const kept = ['example', 'start', JSON.parse(localStorage[KEY]).inputs.power, ...first.earlier()];
        expect(kept).toEqual(expect.arrayContaining(tabs.map((tab) => tab.power())));
        if (what === 'load') expect(kept).toContain(before);
        if (what === 'reload') expect(tabs[which].power()).toBe(before);
      }
    }),
    seeded(40),
  );
});

test('an edit is stored after the paint, or sooner if the page is hidden or the draft replaced', async () => {
  const tab = await openTab();
  const stored = () => JSON.parse(localStorage[KEY]).inputs.power;
  tab.type('1', '12');
  expect([tab.power(), { ...localStorage }, { ...tab.session }]).toEqual(['12', {}, {}]);
  tab.paint();
  expect(stored()).toBe('12');
  tab.type('125');
  expect([tab.hide(), stored()]).toEqual([true, '125']);
  tab.type('last key');
  tab.load('example', { untouched: true });
  expect((await openTab()).earlier()).toEqual(['last key']);
});

test('a draft that the browser has cleared is stored again when the page is hidden', async () => {
  const tab = await openTab();
  tab.edit('work');
  localStorage.removeItem(KEY);
  tab.hide();
  expect((await openTab()).power()).toBe('work');
});

test('no number of links pushes out the user’s draft, and the next visit opens it', async () => {
  const tab = await openTab();
  tab.edit('work');
  for (let index = 0; index < 60; index++) tab.go(linkTo(designOf(`link ${index}`)));
  expect([tab.power(), tab.earlier(), (await openTab()).power()]).toEqual(['link 59', ['work'], 'work']);
  tab.load('example', { untouched: true });
  expect(tab.earlier()).toEqual(['work']);
});

test('Back to a link replaces another link, but never the user’s draft, even after a reload', async () => {
  let tab = await openTab();
  for (const power of ['first', 'second']) tab.go(linkTo(designOf(power)));
  tab.back();
  expect(tab.power()).toBe('first');
  tab.go(`#/${ID}`);
  tab.edit('work');
  tab.go('#/saved');
  tab = await tab.reload();
  tab.back();
  tab.back();
  expect([tab.power(), tab.location.hash]).toEqual(['work', `#/${ID}`]);
});

test('work that the device refuses is reported on any page and after a reload, until there is room', async () => {
  let tab = await openTab();
  device.full = true;
  tab.edit('work');
  expect([tab.unkept(), tab.hide()]).toEqual([['work'], false]);
  tab.go('#/saved');
  tab = await tab.reload();
  expect(tab.unkept()).toEqual(['work']);
  for (let index = 0; index < 30; index++) tab.go(linkTo(designOf(`link ${index}`)));
  tab = await tab.reload();
  expect([tab.unkept(), tab.earlier()]).toEqual([['work'], ['work']]);
  device.full = false;
  expect([tab.hide(), tab.unkept(), (await openTab()).earlier()]).toEqual([true, [], ['work']]);
});

test('with all web storage blocked, replaced work is still listed, until it is saved', async () => {
  device.full = true;
  const tab = await openTab(fakeStorage({}, () => true));
  tab.edit('work');
  tab.go(linkTo(designOf('link')));
  expect([tab.unkept(), tab.earlier()]).toEqual([['work'], ['work']]);
  tab.undo();
  await tab.save({ name: 'Fan' });
  expect(tab.unkept()).toEqual([]);
});

test('what is typed while a save is under way does not pass for saved', async () => {
  const tab = await openTab();
  const saving = tab.save({ name: 'Fan' });
  tab.edit('later');
  await saving;
  tab.load('example', { untouched: true });
  expect(tab.earlier()).toEqual(['later']);
});

test('undoing past a save under a new name returns to the first design', async () => {
  const tab = await openTab();
  const first = await tab.save({ name: 'Pump 1' });
  tab.edit('more');
  await tab.save({ name: 'Pump 2' });
  tab.undo();
  expect(tab.timeline().now).toMatchObject({ design: { name: 'Pump 1' }, saved: { id: first.id } });
});

test('unknown keys and the marks of an example survive a link, an edit, a reload and a save', async () => {
  const more = { readings: [{ on: '2026-03-21' }], draft: 'theirs', design: 1, fromExample: ['speed'] };
  let tab = await openTab();
  tab.go(linkTo({ ...designOf(), inputs: { speed: '1 rpm' }, ...more }));
  tab.edit('work');
  tab = await tab.reload();
  expect((await tab.save({ name: 'Fan' })).design).toMatchObject(more);
});

test('a tab lists the draft of another that wrote after it', async () => {
  const [first, second] = [await openTab(), await openTab()];
  first.edit('first');
  second.edit('second');
  expect(first.listed()).toEqual(['second', 'first']);
});
