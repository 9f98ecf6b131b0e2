import { parseFormula, type Formula } from '../worksheet/formula';
import { valueOf } from '../worksheet/formulaValue';
import type { Numbers } from './kind';

const parsed = new Map<string, Formula>();

/** Works a formula out in SI, to follow a student's own values and slips. No answer comes from here. */
export function compute(source: string, numbers: Numbers): number {
  const formula = parsed.get(source) ?? parseFormula(source);
  parsed.set(source, formula);
  return valueOf(formula, ({ name }) => numbers[name] ?? NaN, 1);
}

/** Matches each symbol of a formula, and the names of its functions. */
export const SYMBOL = /\p{L}[\p{L}\d_′]*/gu;

export const symbolsIn = (source: string): string[] => source.match(SYMBOL) ?? [];
