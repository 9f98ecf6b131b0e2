import type { Filed } from '../core/design/backup';
import type { Design } from '../core/design/design';
import { fingerprint, sameDesign } from '../core/design/fingerprint';
import { withLogOf } from '../core/design/log';
import { askToPersist, read, write, type Designs } from './database';
import type { SavedVersion } from './draftRecord';
import {
  designAt,
  examine,
  isNewName,
  keyOf,
  liveDesign,
  mergeSaved,
  recordOf,
  withNewVersion,
  type Caption,
  type Damaged,
  type Saved,
} from './savedRecord';

/** How long a deleted design stays in the bin. */
export const BIN_DAYS = 30;
const DAY_MS = 24 * 60 * 60 * 1000;

export interface Library {
  /** Newest first. */
  saved: Saved[];
  damaged: Damaged[];
  /** The last deleted first. */
  bin: (Saved | Damaged)[];
}

const descending = (a = '', b = ''): number => Number(a < b) - Number(a > b);

/** Newest first, and the same order every time. */
export function inListOrder(a: Saved | Damaged, b: Saved | Damaged): number {
  const savedAt = (entry: Saved | Damaged): string | undefined =>
    'design' in entry ? entry.savedAt : undefined;
  return descending(savedAt(a), savedAt(b)) || descending(String(keyOf(b)), String(keyOf(a)));
}

/** Days until a deleted design leaves the bin, rounded up. */
export const daysLeft = ({ deletedAt = '' }: Saved | Damaged): number =>
  Math.ceil(BIN_DAYS - Math.max(0, Date.now() - Date.parse(deletedAt)) / DAY_MS);

async function readAll(): Promise<[IDBValidKey[], unknown[]]> {
  try {
    return await read((designs) => Promise.all([designs.getAllKeys(), designs.getAll()]));
  } catch {
    // One value that the browser itself cannot load fails the whole request, so each is fetched alone.
    const keys = await read((designs) => designs.getAllKeys());
    const records: unknown[] = [];
    for (const id of keys) records.push(await read((designs) => designs.get(id)).catch(() => ({ id })));
    return [keys, records];
  }
}

/** Also removes what has been in the bin for its full time. */
export async function listDesigns(): Promise<Library> {
  const [keys, records] = await readAll();
  const all = keys.map((key, index) => examine(key, records[index])).sort(inListOrder);
  const live = all.filter(({ deletedAt }) => !deletedAt);
  const deleted = all
    .filter(({ deletedAt }) => deletedAt)
    .sort((a, b) => descending(a.deletedAt, b.deletedAt));
  const expired = deleted.filter((entry) => daysLeft(entry) <= 0);
  // If the store refuses, the next listing tries again.
  if (expired.length > 0) await erase(expired).catch(() => undefined);
  return {
    saved: live.filter((each) => 'design' in each),
    damaged: live.filter((each) => 'problem' in each),
    bin: deleted.filter((entry) => daysLeft(entry) > 0),
  };
}

export const recentDesigns = (most: number): Promise<Saved[]> =>
  read(async (designs) => {
    const recent: Saved[] = [];
    let cursor = await designs.index('savedAt').openCursor(null, 'prev');
    for (; cursor && recent.length < most; cursor = await cursor.continue()) {
      const found = examine(cursor.primaryKey, cursor.value);
      if ('design' in found && !found.deletedAt) recent.push(found);
    }
    return recent;
  }).catch(async () => (await listDesigns()).saved.slice(0, most));

/** A saved design as it is now, and as it was at the given revision. Undefined if it is gone. */
export async function findSaved({
  id,
  revision,
}: SavedVersion): Promise<{ latest: Saved; base?: Design } | undefined> {
  const record: unknown = await read((designs) => designs.get(id));
  const latest = liveDesign(id, record);
  return latest && { latest, base: designAt(record, revision) };
}

async function put(designs: Designs<'readwrite'>, record: Saved): Promise<Saved> {
  await designs.put(record);
  return record;
}

/**
 * Saves over the given version, which is kept as an earlier one. A new name makes a new design, as does saving one
 * that has been deleted. If another calculation has been saved there since, nothing is written.
 */
export async function saveDesign(design: Design, over?: SavedVersion): Promise<Saved | 'conflict'> {
  askToPersist();
  return write(async (designs) => {
    const record: unknown = over && (await designs.get(over.id));
    if (!over || record === undefined) return put(designs, recordOf({ design }));
    const held = examine(over.id, record);
    if (held.deletedAt) return put(designs, recordOf({ design }));
    if (!('design' in held)) return 'conflict';
    const logged = withLogOf(design, held.design);
    if (sameDesign(logged, held.design)) return held;

    const base = designAt(record, over.revision);
    const merged = mergeSaved(logged, base, held.design);
    if (isNewName(design.name, held.design) && isNewName(design.name, base ?? held.design))
      return put(designs, recordOf({ design }));
    return merged ? put(designs, withNewVersion(record, merged)) : 'conflict';
  });
}

/** Changes only the name or notes of whatever is saved now. If the design is gone, it is saved anew. */
export const renameDesign = ({ id, design }: Saved, caption: Caption): Promise<Saved> =>
  write(async (designs) => {
    const record: unknown = await designs.get(id);
    const held = liveDesign(id, record);
    const renamed = { ...(held?.design ?? design), ...caption };
    if (!held) return put(designs, recordOf({ design: renamed }));
    return sameDesign(renamed, held.design) ? held : put(designs, withNewVersion(record, renamed));
  });

/**
 * Adds the log entries of `source` to a saved design, and changes nothing else. Logs are merged entry by entry, so
 * this needs no new revision or version. Undefined if the design is gone.
 */
export const saveLog = (id: string, source: Design): Promise<Saved | undefined> =>
  write(async (designs) => {
    const record: unknown = await designs.get(id);
    const held = liveDesign(id, record);
    if (!held) return undefined;
    const design = withLogOf(held.design, source);
    const change = design === held.design ? {} : { design, savedAt: new Date().toISOString() };
    await designs.put({ ...(record as Saved), ...change });
    return { ...held, ...change };
  });

const changeRecord = (key: IDBValidKey, change: (record: { deletedAt?: string }) => void): Promise<void> =>
  write(async (designs) => {
    const record = (await designs.get(key)) as object | undefined;
    if (!record) return;
    change(record);
    await designs.put(record);
  });

/** Moves a design to the bin. */
export const deleteDesign = (key: IDBValidKey): Promise<void> =>
  changeRecord(key, (record) => (record.deletedAt = new Date().toISOString()));

export const undelete = (key: IDBValidKey): Promise<void> =>
  changeRecord(key, (record) => delete record.deletedAt);

/** Removes designs for good, except any that another tab has restored or saved over since they were listed. */
export const erase = (entries: (Saved | Damaged)[]): Promise<void> =>
  write(async (designs) => {
    const stateOf = (entry: Saved | Damaged): string =>
      `${entry.deletedAt} ${'design' in entry && entry.revision}`;
    for (const entry of entries) {
      const key = keyOf(entry);
      if (stateOf(examine(key, await designs.get(key))) === stateOf(entry)) await designs.delete(key);
    }
  });

export interface Added {
  added: number;
  /** Of those added, the ones that now stand beside another version of themselves. */
  besideOthers: number;
  /** Left out, since the very same design is already there. */
  alreadyHere: number;
}

/** Only ever adds: nothing that is stored is changed. */
export async function addDesigns(incoming: Filed[]): Promise<Added> {
  askToPersist();
  const { saved, bin } = await listDesigns();
  const inBin = new Set(bin.map(keyOf));
  const title = ({ calculator, name }: Design): string => `${calculator} ${name}`;
  const known = new Set(saved.map(({ design }) => fingerprint(design)));
  const titles = new Set(saved.flatMap(({ design }) => (design.name ? title(design) : [])));
  const fresh = incoming.filter(({ design }) => !known.has(fingerprint(design)));

  return write(async (designs) => {
    const ids = new Set(await designs.getAllKeys());
    let besideOthers = 0;
    const records = fresh.map((filed) => {
      const taken = filed.id !== undefined && ids.has(filed.id);
      if ((taken && !inBin.has(filed.id as string)) || titles.has(title(filed.design))) besideOthers++;
      const record = recordOf(taken ? { ...filed, id: undefined } : filed);
      ids.add(record.id);
      return record;
    });
    await Promise.all(records.map(async (record) => designs.add(record)));
    return { added: fresh.length, besideOthers, alreadyHere: incoming.length - fresh.length };
  });
}
