import type { Entries } from '../design/design';
import type { Read, Schema } from '../design/fields';
import type { Language } from '../quantity/languages';
import type { UnitSystem } from '../quantity/quantity';
import type { Assumption, Check, Note, Problem, Unchecked } from './findings';
import type { Message, TextKey, Under, Value } from './message';
import type { Step } from './step';

/** Values by result key, each named by the text `results.<key>`. Undefined ones are left out. */
export type Results = Partial<Record<Under<'results'>, Value | undefined>>;

export interface ResultGroup {
  title: TextKey;
  results: Results;
  /** Given to programs, but not shown. */
  hidden?: boolean;
  /** Lists that the view's `details` lays out as a table. */
  tabled?: boolean;
}

/** All that is said about a solution, short of its working. */
export interface Report {
  /** The parts of the one-line answer. */
  answer: Value[];
  /** What to buy, a line per item. */
  parts?: Message[];
  groups: ResultGroup[];
  /** The keys of up to eight results for the overview: what is wanted next after the answer. */
  keyFigures?: Under<'results'>[];
  /** The gravest first, since the verdict names the first that fails. */
  checks: Check[];
  unchecked?: Unchecked[];
  assumptions?: Assumption[];
  notes: Note[];
  /** Result keys whose value is an estimate. */
  estimates?: string[];
  /** What empty fields stood for, by input or override key, where no result of that name says so. */
  assumed?: Record<string, Value | undefined>;
  /** Inputs that were chosen for the user, as a design file holds them. Given back, they make the same drive. */
  picked?: Entries;
}

export interface Example {
  name: TextKey;
  inputs: Entries;
  overrides?: Entries;
  /** Further inputs for the readers of a language, such as the series of chain that they buy. */
  localInputs?: Partial<Record<Language, Entries>>;
}

export const exampleIn = (example: Example, language: Language): Example => ({
  ...example,
  inputs: { ...example.inputs, ...example.localInputs?.[language] },
});

/** All that the form needs. It is a file of its own, so that a page takes input before its solver has loaded. */
export interface CalculatorForm<I extends Schema = Schema, O extends Schema = Schema> {
  inputs: I;
  overrides: O;
  /** The page opens on the first. */
  examples: Example[];
  /** The units of a form with no solution yet, until the user chooses a system. SI if left out. */
  blankUnits?: UnitSystem;
}

export const defineForm = <I extends Schema, O extends Schema>(
  form: CalculatorForm<I, O>,
): CalculatorForm<I, O> => form;

export interface Calculator<
  Solution = unknown,
  I extends Schema = Schema,
  O extends Schema = Schema,
> extends CalculatorForm<I, O> {
  /** Numbers only, in SI, and quick enough for a search. */
  solve(inputs: Read<I>, overrides: Read<O>): Solution | Problem;
  /** Too slow to solve on every key: the page waits until typing pauses. */
  deferred?: boolean;
  report(solution: Solution): Report;
  /** Loaded once the answer is on screen. */
  loadSteps(): Promise<{ steps(solution: Solution): Step[] }>;
  /** The units that this method is taught in, used until the user chooses a system. SI if left out. */
  units?(solution: Solution): UnitSystem;
}

export const defineCalculator = <Solution, I extends Schema, O extends Schema>(
  calculator: Calculator<Solution, I, O>,
): Calculator<Solution, I, O> => calculator;

/** A calculator that works through others. The registry loads those that it `uses`, and gives them to `define`. */
export interface Composite {
  uses: readonly string[];
  define(others: Record<string, Calculator>): Calculator;
}
