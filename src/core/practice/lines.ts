import { unitFor } from '../quantity/quantity';
import type { FormulaLine } from '../worksheet/step';
import type { Exercise } from './exercise';
import type { Question } from './kind';
import { inSymbols } from './symbols';

const BY_GRAVITY = /[*/]g\b/g;

/** One line of working, in the course's symbols. A course that works in kgf takes a mass for its weight, with no g. */
export function lineOf({ amounts, symbols, units }: Exercise, symbol: string, formula?: string): FormulaLine {
  const shown = unitFor('largeForce', units) === 'kgf' ? formula?.replace(BY_GRAVITY, '') : formula;
  return {
    byWeight: shown !== formula,
    symbol: inSymbols(symbol, symbols),
    formula: shown && inSymbols(shown, symbols),
    values: Object.fromEntries(
      Object.entries(amounts).map(([name, amount]) => [symbols[name] ?? name, amount]),
    ),
  };
}

/** The lines that lead up to a step, and the step's own. */
export const linesOf = (
  exercise: Exercise,
  question: Question,
): { first: FormulaLine[]; own: FormulaLine } => ({
  first: (question.first ?? []).map(([symbol, formula]) => lineOf(exercise, symbol, formula)),
  own: lineOf(exercise, question.symbol, question.formula),
});
