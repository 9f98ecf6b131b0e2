import { isLanguage, type Language } from '../quantity/notation';
import { isUnit, type Unit } from '../quantity/units';

export const FORMAT = 1;

export const LIMITS = { fileBytes: 5_000_000, designs: 5000, rows: 100, depth: 12 } as const;

/** Inputs or overrides as a file holds them: not yet checked. */
export type Entries = Record<string, unknown>;

/** The one format of drafts, saved designs, files, links and the command line. */
export interface Design {
  format: typeof FORMAT;
  calculator: string;
  name?: string;
  notes?: string;
  inputs: Entries;
  overrides?: Entries;
  /** What was chosen for inputs left out, so that a release that picks otherwise opens the same drive. */
  picked?: Entries;
  /** The keys of inputs and overrides that still hold an example's values, not the user's. */
  fromExample?: string[];
  /** The machine's readings and belt changes, as the file holds them. `log.ts` reads it. */
  log?: unknown;
  /** Asks for the value of the input `vary` that gives `result` a `value`. Read it with `goalOf`. */
  goal?: unknown;
  /** The id of the course that it is worked by. One that this release lacks is only carried along. */
  course?: unknown;
}

/** Text in a field that does not read as a number. It is kept, so that nothing typed is lost. */
export interface Unread {
  typed: string;
  language: Language;
  unit?: Unit;
}

export const isRecord = (value: unknown): value is Entries =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isUnread = (entry: unknown): entry is Unread =>
  isRecord(entry) &&
  typeof entry.typed === 'string' &&
  isLanguage(entry.language) &&
  (entry.unit === undefined || (typeof entry.unit === 'string' && isUnit(entry.unit)));

export const isBlank = (entry: unknown): boolean =>
  entry === undefined || entry === null || (typeof entry === 'string' && entry.trim() === '');

export const withoutBlanks = (entries: Entries = {}): Entries =>
  Object.fromEntries(Object.entries(entries).filter(([, entry]) => !isBlank(entry)));

/** The design's goal, not yet checked. Anything else under that key is only carried along. */
export const goalOf = ({ goal }: Design): Entries | undefined =>
  isRecord(goal) && ('vary' in goal || 'result' in goal) ? goal : undefined;

/** The entry at an input's key, or at a path such as `flights.0.lift`. */
export const entryAt = (entries: Entries, path: string): unknown =>
  path.split('.').reduce<unknown>((inner, key) => (inner as Entries | undefined)?.[key], entries);

export const newDesign = (
  calculator: string,
  { inputs, overrides }: Pick<Design, 'inputs' | 'overrides'>,
): Design => ({
  format: FORMAT,
  calculator,
  inputs,
  ...(overrides && { overrides }),
});
