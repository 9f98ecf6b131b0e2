import type { Design } from '../core/design/design';
import { sameDesign } from '../core/design/fingerprint';
import { packDraft, THIS_TAB, unpackDraft, type Draft, type StoredDraft } from './draftRecord';
import { newId, parseStored, readText, removeStored, storedKeys, writeText, type Area } from './storage';

/** Readable ones, for each calculator. Past it, the oldest goes. Only the user's own work is kept, and counts. */
export const MOST_EARLIER = 50;

/** A draft that had to make way for another. With no `draft`, its text could not be read. */
export interface EarlierDraft {
  key: string;
  text: string;
  draft?: StoredDraft;
}

const PREFIX = 'beltwright.earlier.';
const prefixOf = (calculator: string): string => `${PREFIX}${calculator}.`;
const calculatorOf = (key: string): string => key.slice(PREFIX.length).split('.')[0] as string;

/** A key each, so that two tabs never rewrite one list, and taking turns does not pile up versions. */
export const earlierKey = (calculator: string, lineageId: string, tab: string): string =>
  `${prefixOf(calculator)}${lineageId}.${tab}`;

const entryOf = (key: string, text: string): EarlierDraft => ({
  key,
  text,
  draft: unpackDraft(calculatorOf(key), parseStored(text)),
});

const newestFirst = (a: EarlierDraft, b: EarlierDraft): number =>
  (b.draft?.editedAt ?? '').localeCompare(a.draft?.editedAt ?? '');

const readAll = (area: Area, prefix: string): EarlierDraft[] =>
  storedKeys(area, prefix).map((key) => entryOf(key, readText(area, key) ?? ''));

const onDevice = (calculator: string): EarlierDraft[] =>
  readAll('localStorage', prefixOf(calculator)).sort(newestFirst);

const inMemory = new Map<string, EarlierDraft>();

/** Earlier drafts of any calculator that the device had no room for. They go when this tab closes. */
export const earlierInTab = (): EarlierDraft[] => [
  ...readAll('sessionStorage', PREFIX),
  ...inMemory.values(),
];

export function discardFromTab(key: string): void {
  removeStored('sessionStorage', key);
  inMemory.delete(key);
}

/** Newest first. */
export const earlierDrafts = (calculator: string): EarlierDraft[] =>
  [...earlierInTab().filter(({ key }) => calculatorOf(key) === calculator), ...onDevice(calculator)].sort(
    newestFirst,
  );

export const isSetAside = (design: Design): boolean =>
  onDevice(design.calculator).some(({ draft }) => draft && sameDesign(draft.design, design));

export const discardEarlier = (key: string): void => removeStored('localStorage', key);

/** Keeps a stored draft's text, readable or not. False if it could not, and so must not be overwritten. */
export function setAside(calculator: string, text: string): boolean {
  const draft = unpackDraft(calculator, parseStored(text));
  if (draft?.untouched) return true;
  const key = earlierKey(calculator, draft?.lineageId ?? newId(), draft?.tab ?? '');
  const others = onDevice(calculator).filter((other) => other.key !== key);
  if (!writeText('localStorage', key, text)) return false;

  const twins = others.filter((other) =>
    draft && other.draft ? sameDesign(draft.design, other.draft.design) : other.text === text,
  );
  const readable = others.filter((other) => other.draft && !twins.includes(other));
  for (const spare of [...twins, ...readable.slice(draft ? MOST_EARLIER - 1 : MOST_EARLIER)])
    discardEarlier(spare.key);
  return true;
}

/** Makes sure that work which leaves the screen is among the earlier drafts: on the device, or else in this tab. */
export function keepEarlier(draft: Draft): void {
  const { calculator } = draft.design;
  if (draft.untouched || isSetAside(draft.design)) return;
  const text = JSON.stringify(packDraft(draft));
  const key = earlierKey(calculator, draft.lineageId, THIS_TAB);
  if (!setAside(calculator, text) && !writeText('sessionStorage', key, text))
    inMemory.set(key, entryOf(key, text));
}

/** Moves this tab's earlier drafts to the device where there is room now. One that is back on screen needs no copy. */
export function retryEarlier(onScreen: Design[]): void {
  for (const { key, text, draft } of earlierInTab()) {
    const shown = onScreen.some((design) => draft && sameDesign(design, draft.design));
    if (shown || setAside(calculatorOf(key), text)) discardFromTab(key);
  }
}
