/** A machine's log of readings and belt changes: the key `log` of its design. */
import { isRecord, type Design } from './design';
import type { QuantityShape } from './fields';
import { readNumeric, type Outcome } from './readEntry';

export const LOG_KINDS = ['reading', 'belt-change'] as const;

export interface LogEntry {
  id: string;
  /** The local day, as YYYY-MM-DD in the Gregorian calendar. */
  date: string;
  kind: (typeof LOG_KINDS)[number];
  /** The span frequency, such as `"46.5 Hz"`. */
  frequency?: string;
  note?: string;
  /** When it was last written. Of two copies of an entry, the later one stands. */
  editedAt?: string;
  /** A removed entry stays, or another copy of the log would bring it back. */
  removed?: boolean;
}

const FREQUENCY: QuantityShape = { type: 'quantity', measure: 'frequency', min: '1 Hz', max: '5000 Hz' };

/** A span frequency as it is typed or filed, Hz. */
export const readFrequency = (entry: unknown): Outcome<number> => readNumeric(entry, FREQUENCY);

function isDay(date: unknown): boolean {
  if (typeof date !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(date)) return false;
  const time = Date.parse(date);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(date);
}

/** Whatever the key holds, readable or not. Nothing in it is ever dropped. */
function itemsOf({ log }: Design): unknown[] {
  if (log === undefined || log === null) return [];
  return Array.isArray(log) ? log : [log];
}

/** An item written by hand may have no id, and is then known by what it says. */
const idOf = (item: unknown): string =>
  isRecord(item) && typeof item.id === 'string' ? item.id : JSON.stringify(item);

const editTime = (item: unknown): number =>
  (isRecord(item) && typeof item.editedAt === 'string' && Date.parse(item.editedAt)) || 0;

const isEntry = (item: unknown): item is Omit<LogEntry, 'id'> =>
  isRecord(item) &&
  isDay(item.date) &&
  LOG_KINDS.some((kind) => kind === item.kind) &&
  (item.note === undefined || typeof item.note === 'string') &&
  (item.frequency === undefined ||
    (typeof item.frequency === 'string' && 'value' in readFrequency(item.frequency)));

/** The entries that stand, the oldest first, and how many items could not be read. */
export function readLog(design: Design): { entries: LogEntry[]; unreadable: number } {
  const items = itemsOf(design);
  const readable = items.filter(isEntry);
  const entries = readable
    .filter(({ removed }) => removed !== true)
    .map((entry) => ({ ...entry, id: idOf(entry) }))
    .sort((a, b) => Date.parse(a.date) - Date.parse(b.date));
  return { entries, unreadable: items.length - readable.length };
}

function withItems(design: Design, incoming: unknown[]): Design {
  const log = [...itemsOf(design)];
  const places = new Map(log.map((item, index) => [idOf(item), index]));
  let changed = false;
  for (const item of incoming) {
    const place = places.get(idOf(item)) ?? log.length;
    if (place < log.length && editTime(item) <= editTime(log[place])) continue;
    log[place] = item;
    changed = true;
  }
  return changed ? { ...design, log } : design;
}

/** The design with all that another copy's log adds to its own. It is the same object if that is nothing. */
export const withLogOf = (design: Design, other: Design): Design => withItems(design, itemsOf(other));

/** Adds an entry, or replaces the one with its id, even if the clock has been put back since. */
export function withEntry(design: Design, entry: LogEntry, now: number): Design {
  const replaced = itemsOf(design).find((item) => idOf(item) === entry.id);
  const editedAt = new Date(Math.max(now, editTime(replaced) + 1)).toJSON();
  return withItems(design, [{ ...entry, editedAt }]);
}
