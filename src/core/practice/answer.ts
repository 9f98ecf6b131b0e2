import type { Unread } from '../design/design';
import { readNumeric, type Outcome } from '../design/readEntry';
import { unitFor } from '../quantity/quantity';
import type { Unit } from '../quantity/units';
import type { Exercise } from './exercise';

/** Wide enough for any slip: an angle in degrees under an exponent gives 10³⁰ and more. */
const LIMIT = 1e99;

/** The unit that a step's answer is shown in, unless it is a plain number. */
export function answerUnit({ amounts, units }: Exercise, symbol: string): Unit | undefined {
  const amount = amounts[symbol];
  return typeof amount === 'object' ? unitFor(amount.as, units) : undefined;
}

/** A typed answer in SI, read as any field is. A unit typed after the number beats the one chosen beside it. */
export function readAnswer(exercise: Exercise, symbol: string, answer: Unread): Outcome<number> {
  const unit = answerUnit(exercise, symbol);
  return readNumeric(
    { ...answer, unit: answer.unit ?? unit },
    unit
      ? { type: 'quantity', measure: unit, min: `${-LIMIT} ${unit}`, max: `${LIMIT} ${unit}` }
      : {
          type: 'number',
          min: -LIMIT,
          max: LIMIT,
          whole: false,
          ratio: exercise.kind.keys[symbol] === 'ratio',
        },
  );
}
