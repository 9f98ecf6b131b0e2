import type { Entries } from '../design/design';
import type { UnitSystem } from '../quantity/quantity';
import type { Example } from '../worksheet/calculator';
import type { SymbolMeanings } from '../worksheet/legend';
import type { TextKey } from '../worksheet/message';
import type { Step } from '../worksheet/step';

/** A symbol as a formula writes it, such as `F_c`. A function serves where it depends on the drive. */
export type KeySymbol<Solution = never> = string | ((solution: Solution) => string | undefined);

/** The symbols of a calculator's inputs, overrides and results, by key. */
export interface KeySymbols<Solution = never> {
  keys?: Record<string, KeySymbol<Solution>>;
  /** Where a field is another quantity than the result of the same key: the wanted distance, not the real one. */
  fields?: Record<string, KeySymbol<Solution>>;
  /** Gives the symbols that replace all of these, for a solution whose method has its own. */
  instead?(solution: Solution): KeySymbols<Solution> | undefined;
}

/** The calculator's own steps, already in the course's symbols. */
export interface StandardSteps {
  /** Takes out the steps with these names, in this order. A name that the drive has no step for gives nothing. */
  take(...names: TextKey[]): Step[];
  /** Those not yet taken, in their own order. */
  rest(): Step[];
}

/** How one course works one calculator. Its `keys` and `fields` are written in the course's symbols. */
export interface CoursePart<Solution = unknown> extends KeySymbols<Solution> {
  /** From the calculator's symbols to the course's. Others stay as they are. */
  symbols: Record<string, string>;
  /** Further renaming that depends on the drive, such as which pulley is the small one. */
  symbolsFor?(solution: Solution): Record<string, string>;
  /** False for a drive that the text does not teach. It then gets the calculator's own symbols and steps. */
  covers?(solution: Solution): boolean;
  /** For the list of symbols: what those of its own mean, unless they are an input's or a result's. */
  meanings?: SymbolMeanings | ((solution: Solution) => SymbolMeanings);
  /** Used until the user chooses a system. Left out, the calculator's own hold. */
  units?: UnitSystem;
  /** Inputs that hold where a field is left empty, as a design file writes them. */
  defaults?: Entries;
  /** Inputs that the course's problems fix, though the calculator could pick them. The form puts them in view. */
  asks?: string[];
  /** The text's worked problems, as printed. */
  examples?: Example[];
  /** The steps in the course's order. Every number comes from the solution or from a function of the core. */
  steps?(solution: Solution, standard: StandardSteps): Step[];
}

export interface Course<Solution = unknown> extends CoursePart<Solution> {
  id: string;
  calculator: string;
}

export const defineCourse = <Solution>(part: CoursePart<Solution>): CoursePart<Solution> => part;
