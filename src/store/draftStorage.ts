import { isRecord } from '../core/design/design';
import { sameDesign } from '../core/design/fingerprint';
import { packDraft, THIS_TAB, unpackDraft, type Draft } from './draftRecord';
import {
  discardEarlier,
  earlierDrafts,
  earlierKey,
  isSetAside,
  setAside,
  type EarlierDraft,
} from './earlierDrafts';
import {
  parseStored,
  readStored,
  readText,
  removeStored,
  storedKeys,
  writeStored,
  writeText,
  type Area,
} from './storage';

/** What a draft will outlive: closing the browser, only a reload, or neither. */
export type KeptIn = 'device' | 'tab' | 'memory';

export interface Steps {
  past: Draft[];
  future: Draft[];
}

/** Steps each way that outlive a reload. */
const STORED_STEPS = 20;

const draftKey = (calculator: string): string => `beltwright.draft.${calculator}`;
const stepsKey = (calculator: string): string => `beltwright.undo.${calculator}`;

/** What this tab last put under each key, which is all that it may overwrite without keeping a copy. */
const written: Record<Area, Map<string, { text: string; lineageId: string }>> = {
  sessionStorage: new Map(),
  localStorage: new Map(),
};

function write(area: Area, { design: { calculator }, lineageId }: Draft, text: string): boolean {
  const held = readText(area, draftKey(calculator));
  const own = written[area].get(calculator);
  // A tab's own earlier lineage is set aside from the device's copy; the tab's copy needs no second one.
  const replaceable =
    held === null || (held === own?.text && (own.lineageId === lineageId || area === 'sessionStorage'));
  if (!replaceable && !setAside(calculator, held)) return false;
  if (!writeText(area, draftKey(calculator), text)) return false;
  written[area].set(calculator, { text, lineageId });
  return true;
}

const deviceDraft = (calculator: string): Draft | undefined =>
  unpackDraft(calculator, readStored('localStorage', draftKey(calculator)));

/** Whether closing this tab would leave a copy of the draft. */
export function isOnDevice({ design }: Draft): boolean {
  const latest = deviceDraft(design.calculator);
  return (latest !== undefined && sameDesign(latest.design, design)) || isSetAside(design);
}

/** The earlier drafts, after the device's latest, which may be another tab's work. */
export function reachableDrafts(calculator: string): EarlierDraft[] {
  const key = draftKey(calculator);
  const text = readText('localStorage', key) ?? '';
  const draft = unpackDraft(calculator, parseStored(text));
  const earlier = earlierDrafts(calculator);
  return draft && !draft.untouched && !isSetAside(draft.design)
    ? [{ key, text, draft }, ...earlier]
    : earlier;
}

/** The calculators in which this tab has a draft other than the device's latest. */
export const calculatorsWithTabDrafts = (): string[] =>
  storedKeys('sessionStorage', draftKey(''))
    .filter((key) => readText('sessionStorage', key) !== readText('localStorage', key))
    .map((key) => key.slice(draftKey('').length));

export function storeDraft(draft: Draft): KeptIn {
  const text = JSON.stringify(packDraft(draft));
  const inTab = write('sessionStorage', draft, text);
  // A link that is only looked at stays in its tab, so that the next visit starts from the user's own work.
  if (inTab && draft.fromLink && deviceDraft(draft.design.calculator)?.untouched === false) return 'tab';
  if (!write('localStorage', draft, text)) return inTab ? 'tab' : 'memory';
  discardEarlier(earlierKey(draft.design.calculator, draft.lineageId, THIS_TAB));
  // A reload reads the tab's copy first, so an outdated one must not stay.
  if (!inTab) removeStored('sessionStorage', draftKey(draft.design.calculator));
  return 'device';
}

export function storeSteps(calculator: string, { past, future }: Steps): void {
  const pack = (drafts: Draft[]): object[] => drafts.slice(-STORED_STEPS).map(packDraft);
  if (!writeStored('sessionStorage', stepsKey(calculator), { past: pack(past), future: pack(future) }))
    removeStored('sessionStorage', stepsKey(calculator));
}

function readSteps(calculator: string): Steps {
  const data = readStored('sessionStorage', stepsKey(calculator));
  const unpack = (list: unknown): Draft[] =>
    Array.isArray(list) ? list.flatMap((item) => unpackDraft(calculator, item) ?? []) : [];
  return { past: unpack(isRecord(data) && data.past), future: unpack(isRecord(data) && data.future) };
}

/** A tab reloads into its own draft; a new tab starts from the last one edited anywhere. */
export function readDraft(calculator: string): Steps & { now?: Draft; keptIn: KeptIn; unreadable: boolean } {
  const key = draftKey(calculator);
  let unreadable = false;
  const [own, shared] = (['sessionStorage', 'localStorage'] as const).map((area) => {
    const text = readText(area, key);
    if (text === null) return undefined;
    const draft = unpackDraft(calculator, parseStored(text));
    if (draft) return { text, draft };
    unreadable = true;
    if (setAside(calculator, text)) removeStored(area, key);
    return undefined;
  });

  if (own) {
    for (const area of Object.values(written))
      area.set(calculator, { text: own.text, lineageId: own.draft.lineageId });
    const keptIn = own.draft.untouched || isOnDevice(own.draft) ? 'device' : storeDraft(own.draft);
    return { ...readSteps(calculator), now: own.draft, keptIn, unreadable };
  }
  if (shared) write('sessionStorage', shared.draft, JSON.stringify(packDraft(shared.draft)));
  return { past: [], future: [], now: shared?.draft, keptIn: 'device', unreadable };
}
