import { restoreFiled, restoreVersion, type Filed } from '../core/design/backup';
import { isRecord, type Design } from '../core/design/design';
import { sameDesign } from '../core/design/fingerprint';
import type { Problem } from '../core/worksheet/findings';
import type { SavedVersion } from './draftRecord';
import { newId } from './storage';

/** A stored record. Its revision changes whenever its design does, apart from the log. */
export interface Saved extends SavedVersion, Omit<Filed, 'id'> {
  /** When it was put in the bin. */
  deletedAt?: string;
}

/** A record that cannot be read. It stays in the store as it is, and goes into backups. */
export interface Damaged {
  key: IDBValidKey;
  record: unknown;
  problem: Problem;
  deletedAt?: string;
}

export type Caption = Pick<Design, 'name' | 'notes'>;

export const keyOf = (entry: Saved | Damaged): IDBValidKey => ('design' in entry ? entry.id : entry.key);

const revisionOf = (record: unknown): string =>
  isRecord(record) && typeof record.revision === 'string' ? record.revision : '';

const versionsOf = (record: unknown): unknown[] =>
  isRecord(record) && Array.isArray(record.versions) ? record.versions : [];

export function examine(key: IDBValidKey, record: unknown): Saved | Damaged {
  const filed = restoreFiled(typeof key === 'string' ? record : undefined);
  const time = isRecord(record) ? record.deletedAt : undefined;
  const deletedAt = typeof time === 'string' && !Number.isNaN(Date.parse(time)) ? time : undefined;
  if (!('design' in filed)) return { key, record, problem: filed, deletedAt };
  return { ...filed, id: String(key), revision: revisionOf(record), deletedAt };
}

/** The saved design in a record, unless it is missing, damaged or in the bin. */
export function liveDesign(id: string, record: unknown): Saved | undefined {
  const found = examine(id, record);
  return 'design' in found && !found.deletedAt ? found : undefined;
}

export const recordOf = ({
  design,
  id = newId(),
  savedAt = new Date().toISOString(),
  versions,
}: Filed): Saved => ({
  id,
  revision: newId(),
  savedAt,
  design,
  ...(versions && { versions }),
});

/** The record with another design, and the one that it had as its newest earlier version. */
export function withNewVersion(record: unknown, design: Design): Saved {
  const held = record as Saved;
  const replaced = { revision: revisionOf(record), savedAt: held.savedAt, design: held.design };
  const versions = [replaced, ...versionsOf(record)] as Saved['versions'];
  return { ...held, ...recordOf({ id: held.id, design, versions }) };
}

/** The design that a record had at one of its revisions. */
export function designAt(record: unknown, revision: string): Design | undefined {
  const version = restoreVersion(
    [record, ...versionsOf(record)].find((each) => revisionOf(each) === revision),
  );
  return 'design' in version ? version.design : undefined;
}

const calculationOf = ({ format, calculator, inputs, overrides, course }: Design): Design => ({
  format,
  calculator,
  inputs,
  overrides,
  course,
});

/**
 * A draft of `base`, with what has been saved since in `latest`: a new name, notes, or any other key beside the
 * calculation and the log. Where both changed a key, the draft's stands. Undefined if the saved calculation has changed.
 */
export function mergeSaved(draft: Design, base: Design | undefined, latest: Design): Design | undefined {
  if (!base || !sameDesign(calculationOf(base), calculationOf(latest))) return undefined;
  const textAt = (design: Design, key: keyof Design): string => JSON.stringify(design[key]);
  const changed = (Object.keys({ ...base, ...latest }) as (keyof Design)[]).filter(
    (key) =>
      key !== 'picked' &&
      key !== 'log' &&
      textAt(latest, key) !== textAt(base, key) &&
      textAt(draft, key) === textAt(base, key),
  );
  return { ...draft, ...Object.fromEntries(changed.map((key) => [key, latest[key]])) };
}

/** Whether saving under this name would make a new design. One that has no name yet can be given one. */
export const isNewName = (name: string | undefined, saved: Design): boolean =>
  !!saved.name?.trim() && name?.trim() !== saved.name.trim();

/** The earlier versions worth opening: one that was only renamed or logged in says nothing that the next does not. */
export const earlierVersions = ({ design, versions = [] }: Saved): NonNullable<Saved['versions']> =>
  versions.filter((version, index) => {
    const next = versions[index - 1]?.design ?? design;
    return !sameDesign({ ...version.design, name: next.name, log: next.log }, next);
  });
