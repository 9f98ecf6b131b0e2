import 'fake-indexeddb/auto';
import { vi } from 'vitest';
import { encodeDesign } from '../../src/core/design/link';
import { fakeStorage } from '../support/webStorage';

export const ID = 'metric-v-belt';
export const KEY = `beltwright.draft.${ID}`;
export const designOf = (power, more) => ({ format: 1, calculator: ID, inputs: { power }, ...more });
export const linkTo = (design) => `#/${design.calculator}?d=${encodeDesign(design)}`;

/** A browser with nothing stored. Its `localStorage` refuses writes while `full` is set. */
export function newDevice() {
  const device = { full: false };
  vi.stubGlobal(
    'localStorage',
    fakeStorage({}, () => device.full),
  );
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.stubGlobal('navigator', {});
  vi.stubGlobal('BroadcastChannel', undefined);
  return device;
}

/** A page load: fresh modules, the device's storage, and a tab's own storage and history. */
export async function openTab(session = fakeStorage(), entries = [{ hash: `#/${ID}`, state: null }]) {
  vi.resetModules();
  const drafts = await import('../../src/store/drafts');
  const { earlierDrafts } = await import('../../src/store/earlierDrafts');
  const { reachableDrafts } = await import('../../src/store/draftStorage');
  const { followSaved, saveDraft, writeLogEntry } = await import('../../src/store/savedDrafts');
  const { openLink, watchLink } = await import('../../src/app/share/openLink');
  const { useIntake } = await import('../../src/app/share/intake');
  const location = {
    get hash() {
      return entries.at(-1).hash;
    },
  };
  const history = {
    get state() {
      return entries.at(-1).state;
    },
    replaceState: (state, _, hash) => Object.assign(entries.at(-1), { state, hash }),
  };
  const inTab =
    (work) =>
    (...given) => {
      for (const [name, value] of Object.entries({ sessionStorage: session, location, history }))
        vi.stubGlobal(name, value);
      return work(...given);
    };
  const arrive = inTab(() => {
    openLink();
    if (location.hash.startsWith(`#/${ID}`)) drafts.openDraft(ID, { inputs: { power: 'example' } });
  });
  const afterPaint = [];
  const paint = inTab(() => afterPaint.splice(0).forEach((task) => task()));
  const type = inTab((...powers) => {
    drafts.endRun();
    for (const power of powers) drafts.editDraft(ID, { inputs: { power } });
  });
  const hide = inTab(drafts.secureDrafts);
  const timeline = () => drafts.useTimelines.getState()[ID];
  const follow = inTab(() => followSaved(ID, timeline().now.saved));

  watchLink();
  arrive();
  drafts.deferWrites((task) => afterPaint.push(task));
  drafts.resumeDrafts();
  return {
    session,
    location,
    timeline,
    type,
    paint,
    hide,
    follow,
    power: () => timeline().now.design.inputs.power,
    unpainted: () => afterPaint.length > 0,
    unkept: () => drafts.useUnkept.getState().unkept.map(({ design }) => design.inputs.power),
    intake: () => useIntake.getState().intake,
    earlier: inTab(() => earlierDrafts(ID).map(({ draft, text }) => draft?.design.inputs.power ?? text)),
    listed: inTab(() => reachableDrafts(ID).map(({ draft }) => draft.design.inputs.power)),
    edit: (...powers) => (type(...powers), paint()),
    load: inTab((power, origin) => drafts.loadDraft(designOf(power), origin)),
    open: inTab(({ design, id, revision }) =>
      drafts.loadDraft(design, { saved: { id, revision }, untouched: true }),
    ),
    undo: inTab(() => drafts.undo(ID)),
    redo: inTab(() => drafts.redo(ID)),
    save: inTab((caption) => saveDraft({ ...timeline().now.design, ...caption })),
    log: inTab((entry) => writeLogEntry(ID, entry)),
    go: (hash) => (entries.push({ hash, state: null }), arrive()),
    back: () => entries.length > 1 && (entries.pop(), arrive()),
    reload: () => (hide(), openTab(session, entries)),
  };
}
