import { sameDesign } from '../core/design/fingerprint';
import { unpackDraft, type StoredDraft } from './draftRecord';
import { newId, parseStored, readText, removeStored, storedKeys, writeText } from './storage';

/** Readable ones, for each calculator. Past it, the oldest goes. */
export const MOST_EARLIER = 50;

/** A draft that had to make way for another. With no `draft`, its text could not be read. */
export interface EarlierDraft {
  key: string;
  text: string;
  draft?: StoredDraft;
}

const prefixOf = (calculator: string): string => `beltwright.earlier.${calculator}.`;

/** A key each, so that two tabs never rewrite one list, and taking turns does not pile up versions. */
export const earlierKey = (calculator: string, lineageId: string, tab: string): string =>
  `${prefixOf(calculator)}${lineageId}.${tab}`;

/** Newest first. */
export const earlierDrafts = (calculator: string): EarlierDraft[] =>
  storedKeys('localStorage', prefixOf(calculator))
    .map((key) => {
      const text = readText('localStorage', key) ?? '';
      return { key, text, draft: unpackDraft(calculator, parseStored(text)) };
    })
    .sort((a, b) => (b.draft?.editedAt ?? '').localeCompare(a.draft?.editedAt ?? ''));

export const discardEarlier = (key: string): void => removeStored('localStorage', key);

/** Keeps a stored draft's text, readable or not. False if it could not, and so must not be overwritten. */
export function setAside(calculator: string, text: string): boolean {
  const draft = unpackDraft(calculator, parseStored(text));
  if (draft?.untouched) return true;
  const key = earlierKey(calculator, draft?.lineageId ?? newId(), draft?.tab ?? '');
  const others = earlierDrafts(calculator).filter((other) => other.key !== key);
  if (!writeText('localStorage', key, text)) return false;

  const twins = others.filter((other) =>
    draft && other.draft ? sameDesign(draft.design, other.draft.design) : other.text === text,
  );
  const readable = others.filter((other) => other.draft && !twins.includes(other));
  for (const spare of [...twins, ...readable.slice(draft ? MOST_EARLIER - 1 : MOST_EARLIER)])
    discardEarlier(spare.key);
  return true;
}
