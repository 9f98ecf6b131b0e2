/**
 * Random runs of what a user does, in several tabs, against a model of what the user is owed. Every edit types a
 * value never used before, so a value stands for one piece of work.
 */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deleteDesign, listDesigns, renameDesign, undelete } from '../../src/store/savedDesigns';
import { earlierVersions } from '../../src/store/savedRecord';
import { seeded } from '../support/calculate';
import { designOf, linkTo, newDevice, openTab } from './tabs';

const powerOf = ({ design }) => design.inputs.power;
const oneOf = (list, number) => list[number % list.length];

/** `typed` is the work that the user has not typed over. `designs` has each saved design's name and powers by id. */
const newModel = () => ({ typed: new Set(), designs: new Map(), powerAt: new Map(), values: 0 });
const fresh = (model, kind) => `${kind} ${model.values++}`;

function type({ model, tab }) {
  model.typed.delete(tab.power());
  tab.type(fresh(model, 'typed'));
  model.typed.add(tab.power());
}

/** As the Save dialog does it: under a new name, or under the one that it offers. */
async function save({ model, tab }, newName) {
  await tab.follow();
  const { design, saved } = tab.timeline().now;
  const held = model.designs.get(saved?.id);
  const over = !newName && held && !held.deleted;
  const name = newName ? fresh(model, 'name') : (design.name ?? fresh(model, 'name'));
  const changedSince = over && held.powers[0] !== model.powerAt.get(saved.revision);
  const outcome = await tab.save({ name });
  if (changedSince && outcome === 'conflict') return;
  // Only another tab's calculation is a conflict, and it is never saved over.
  expect(outcome).not.toBe('conflict');
  if (!over) expect(model.designs.has(outcome.id)).toBe(false);
  else if (!changedSince) expect(outcome.id).toBe(saved.id);
  else if (outcome.id === saved.id) expect(tab.power()).toBe(held.powers[0]);

  const kept = model.designs.get(outcome.id) ?? { name, powers: [] };
  if (kept.powers[0] !== tab.power()) kept.powers.unshift(tab.power());
  model.designs.set(outcome.id, kept);
  model.powerAt.set(outcome.revision, tab.power());
}

const onSaved = (list, act) => async (run) => {
  const entry = oneOf((await listDesigns())[list], run.number);
  if (entry) await act(entry, run.model.designs.get(entry.id), run);
};

const ACTIONS = {
  edit: (run) => (type(run), run.tab.paint()),
  editUnpainted: type,
  save: (run) => save(run, false),
  saveUnderNewName: (run) => save(run, true),
  openSaved: onSaved('saved', (entry, _, { tab }) => tab.open(entry)),
  rename: onSaved('saved', async (entry, held, { model }) => {
    held.name = fresh(model, 'name');
    model.powerAt.set((await renameDesign(entry, { name: held.name })).revision, held.powers[0]);
  }),
  delete: onSaved('saved', (entry, held) => ((held.deleted = true), deleteDesign(entry.id))),
  restore: onSaved('bin', (entry, held) => ((held.deleted = false), undelete(entry.id))),
  openLink: ({ model, tab }) => tab.go(linkTo(designOf(fresh(model, 'link')))),
  back({ model, tab }) {
    const before = tab.power();
    tab.back();
    if (model.typed.has(before)) expect(tab.power()).toBe(before);
  },
  example: ({ tab }) => tab.load('example', { untouched: true }),
  async reload({ tabs, tab }) {
    const reloaded = await tab.reload();
    // A tab that has only shown the example reloads into the latest draft of any tab.
    if (tab.power() !== 'example') expect(reloaded.power()).toBe(tab.power());
    tabs[tabs.indexOf(tab)] = reloaded;
  },
  secondTab: async ({ tabs }) => tabs.length < 3 && tabs.push(await openTab()),
  async closeTab({ tabs, tab }) {
    // A user who is asked stays.
    if (!tab.hide()) return;
    tabs.splice(tabs.indexOf(tab), 1);
    if (tabs.length === 0) tabs.push(await openTab());
  },
  fillOrFreeStorage: ({ device }) => (device.full = !device.full),
};

async function expectSavedDesigns(model) {
  const { saved, bin } = await listDesigns();
  const found = [...saved, ...bin].map((entry) => [
    entry.id,
    {
      name: entry.design.name,
      powers: [entry, ...earlierVersions(entry)].map(powerOf),
      deleted: bin.includes(entry),
    },
  ]);
  const owed = [...model.designs].map(([id, held]) => [id, { deleted: false, ...held }]);
  expect(Object.fromEntries(found)).toEqual(Object.fromEntries(owed));
}

/** Typed work is saved, or a new tab can open it, or its own tab warns that it is not kept. */
async function expectTypedWork(model, tabs) {
  const visitor = await openTab();
  const reachable = [
    visitor.power(),
    ...visitor.earlier(),
    ...[...model.designs.values()].flatMap(({ powers }) => powers),
    ...tabs.flatMap((tab) => [...tab.unkept(), ...(tab.unpainted() ? [tab.power()] : [])]),
  ];
  expect([...model.typed].filter((power) => !reachable.includes(power))).toEqual([]);
}

const step = fc.record({
  action: fc.constantFrom(...Object.keys(ACTIONS), 'edit', 'edit', 'save', 'save', 'openSaved', 'openLink'),
  which: fc.nat(2),
  number: fc.nat(9),
});

test('whatever the user does, everything saved or typed can still be reached', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 40, size: 'max' }), async (steps) => {
      const device = newDevice();
      const model = newModel();
      const tabs = [await openTab()];
      for (const { action, which, number } of steps)
        await ACTIONS[action]({ model, device, tabs, tab: oneOf(tabs, which), number });
      await expectSavedDesigns(model);
      await expectTypedWork(model, tabs);

      device.full = false;
      for (const tab of tabs) expect(tab.hide()).toBe(true);
      await expectTypedWork(model, []);
    }),
    seeded(80),
  );
});
