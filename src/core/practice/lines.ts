import type { FormulaLine } from '../worksheet/step';
import type { Exercise } from './exercise';
import type { Question } from './kind';
import { inSymbols } from './symbols';

/** One line of working, in the course's symbols. */
export function lineOf({ amounts, symbols }: Exercise, symbol: string, formula?: string): FormulaLine {
  return {
    symbol: inSymbols(symbol, symbols),
    formula: formula && inSymbols(formula, symbols),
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
