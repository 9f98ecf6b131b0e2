import type text from '../../../locales/en/hand-in.json';
import type { Unit } from '../quantity/units';
import type { TextKey, Under } from './message';

declare module './message' {
  interface Texts {
    'hand-in': typeof text;
  }
}

/**
 * The name of a symbol. With it goes a unit where a formula takes the quantity as a plain number, or `varies` where
 * only the step can say.
 */
export type Meaning = TextKey | [name: TextKey, unit: Unit | 'varies'];

/** By symbol. `n_#` stands for `n_1`, `n_2` and so on, and its text gets the `number`. */
export type SymbolMeanings = Record<string, Meaning>;

/** What a hand-in needs to know of a calculator, beyond its report, its steps and its `keySymbols.ts`. */
export interface Legend<Solution = never> {
  /**
   * The results that a problem asks for. Those that a design lacks, or was given, are left out; one may be
   * asked for only `without` an input.
   */
  sought: (Under<'results'> | { result: Under<'results'>; without: string })[];
  /** Not needed for the symbol of an input or a result, nor for the only one that a step finds. */
  meanings: SymbolMeanings;
  /** By the name of a step in which a symbol means something else. */
  inStep?: Partial<Record<TextKey, SymbolMeanings>>;
  /** Gives the legend that replaces this one, for a solution whose method has its own symbols. */
  instead?(solution: Solution): Legend | undefined;
}
