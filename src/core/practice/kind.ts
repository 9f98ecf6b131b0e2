import type text from '../../../locales/en/practice.json';
import type { Entries } from '../design/design';
import type { Amount, Measure, UnitSystem } from '../quantity/quantity';
import type { Message, Under, Value } from '../worksheet/message';
import type { Dice } from './dice';

declare module '../worksheet/message' {
  interface Texts {
    practice: typeof text;
  }
}

export type Topic = Under<'problemTopics'>;
export type Slip = Under<'slips'>;

/** A problem's data by symbol, as a design file writes them: `{ d: '200 mm', μ: 0.3 }`. */
export type Data = Record<string, string | number>;

/** Values in SI by symbol. */
export type Numbers = Record<string, number>;

/** The formula that a mistaken student uses, or what they put in for some of its symbols. */
export type Mistake = string | Record<string, string>;

/** A line of working that a step needs first, but that the student does not enter. */
export type SideLine = [symbol: string, formula: string, as?: Measure];

/** Rows of a table to read, laid out across the page. */
export interface Extract {
  title: Message;
  /** A label that is a string is written in symbols, such as `(D − d)/C`. */
  rows: { label: string | Message; cells: Value[] }[];
}

export interface Reading {
  extract: Extract;
  /** The ends of the range that counts as read rightly, where the answer lies between two entries. */
  range?: [number, number];
  /** What the table gives for the student's own earlier values. */
  read?(numbers: Numbers): number;
}

/** One result that the student enters. The calculator gives the answer; the formula serves hints and marking. */
export interface Question {
  symbol: string;
  name: Under<'sought'>;
  /** Fills `{{number}}` in the name: which shaft or step is meant. */
  number?: number;
  /** In the grammar of the worked steps. Left out for a value that is read from a table. */
  formula?: string;
  /** No student would know the formula by heart, so the statement gives it. */
  quoted?: boolean;
  first?: SideLine[];
  table?: {
    hint: Under<'tableHints'>;
    /** The symbols that the table is entered with. */
    by: string[];
    /** `solution` is the calculator's own. */
    open(numbers: Numbers, data: Data, solution: unknown): Reading;
  };
  /** A count or a listed value, which is not right unless it is the same. */
  exact?: boolean;
  slips?: Partial<Record<Slip, Mistake>>;
}

export type Shape =
  | 'open'
  | 'crossed'
  | 'chain'
  | 'train'
  | 'steps'
  | 'wrap'
  | 'groove'
  | 'flat'
  | 'slope'
  | 'takeUp'
  | 'trough';

/** A kind of problem. Its title and statement are the texts `problemTitles.<id>` and `statements.<id>`. */
export interface ProblemKind {
  id: Under<'statements'>;
  topic: Topic;
  calculator: string;
  figure: Shape;
  /** Standard sizes tie its data to this system. A course changes only the units of its answers. */
  units?: UnitSystem;
  /**
   * Released seeds depend on every throw, so this never changes: a better version is a new kind. It reads no table and
   * calls no solver, and so must give a sound drive by its ranges alone.
   */
  draw(dice: Dice): Data;
  /** The calculator's key for each symbol: an input or override for the data, else a result. A list takes a path. */
  keys: Record<string, string>;
  /** Inputs that are the same in every problem. */
  fixed?: Entries;
  /** Results that the statement gives, as it would from a catalogue. */
  stated?: string[];
  constants?: Record<string, Amount>;
  questions: Question[];
}
