import { unitFor } from '../quantity/quantity';
import { GRAVITY, kindOf } from '../quantity/units';
import { compute, symbolsIn } from './compute';
import type { Exercise } from './exercise';
import type { Mistake, Numbers, Question, Slip } from './kind';

/** `follows`: wrong, but rightly worked from the student's own earlier wrong value. */
export type Mark = { is: 'right' | 'follows' | 'wrong' } | { is: 'slip'; slip: Slip };

/** A step is right within this share of the answer. */
export const TOLERANCE = 0.01;
/** For counts and listed values: room for a change of unit, but less than one in a thousand. */
const EXACT_TOLERANCE = 0.0005;

const DEGREES_PER_RADIAN = 180 / Math.PI;

/** The side lines of a step, worked from these numbers. */
function withSideLines({ first = [] }: Question, numbers: Numbers, kept: Numbers = {}): Numbers {
  const all = { ...numbers, ...kept };
  for (const [symbol, formula] of first) all[symbol] = kept[symbol] ?? compute(formula, all);
  return all;
}

/** What a step comes to from these earlier values. */
function work(exercise: Exercise, question: Question, numbers: Numbers): number {
  const { symbol, formula } = question;
  if (formula) return compute(formula, withSideLines(question, numbers));
  return exercise.readings[symbol]?.read?.(numbers) ?? (exercise.numbers[symbol] as number);
}

function workWrongly(question: Question, mistake: Mistake, numbers: Numbers): number {
  const all = withSideLines(question, numbers);
  if (typeof mistake === 'string') return compute(mistake, all);
  const changed = Object.entries(mistake).map(([symbol, formula]) => [symbol, compute(formula, all)]);
  return compute(question.formula ?? '', withSideLines(question, numbers, Object.fromEntries(changed)));
}

/** The slips that any result of this kind is open to, with the factor that each puts it out by, either way. */
function unitSlips({ amounts }: Exercise, { symbol }: Question): [Slip, number][] {
  const amount = amounts[symbol];
  if (typeof amount !== 'object') return [];
  const kind = kindOf(unitFor(amount.as, 'si'));
  if (kind === 'angle') return [['degrees-for-radians', DEGREES_PER_RADIAN]];
  if (kind === 'rotation') return [['rpm-not-divided', 60]];
  const prefix: [Slip, number] = ['thousand', 1000];
  return kind === 'force' ? [['kgf-for-newtons', GRAVITY], prefix] : [prefix];
}

/** What each known slip would give for a step, in SI. */
export function slipsOf(
  exercise: Exercise,
  question: Question,
  numbers = exercise.numbers,
): [Slip, number][] {
  const sound = work(exercise, question, numbers);
  const named = Object.entries(question.slips ?? {}) as [Slip, Mistake][];
  return [
    ...named.map(([slip, mistake]): [Slip, number] => [slip, workWrongly(question, mistake, numbers)]),
    ...unitSlips(exercise, question).flatMap(([slip, factor]): [Slip, number][] => [
      [slip, sound * factor],
      [slip, sound / factor],
    ]),
  ].filter(([, value]) => Number.isFinite(value));
}

function markOne(exercise: Exercise, question: Question, value: number, own: Numbers, astray: boolean): Mark {
  const tolerance = (question.exact ? EXACT_TOLERANCE : TOLERANCE) * (1 + 1e-9);
  const error = (target: number): number => Math.abs(value / target - 1);
  const [low = NaN, high = NaN] = exercise.readings[question.symbol]?.range ?? [];
  if (error(exercise.numbers[question.symbol] as number) <= tolerance) return { is: 'right' };
  if (value >= Math.min(low, high) && value <= Math.max(low, high)) return { is: 'right' };
  // Earlier values that were right within their tolerance may add up to more than it.
  if (error(work(exercise, question, own)) <= tolerance) return { is: astray ? 'follows' : 'right' };

  const [nearest] = [...slipsOf(exercise, question), ...slipsOf(exercise, question, own)]
    .filter(([, target]) => error(target) <= tolerance)
    .sort(([, a], [, b]) => error(a) - error(b));
  return nearest ? { is: 'slip', slip: nearest[0] } : { is: 'wrong' };
}

/** Marks the entered values, in SI by symbol. A step that was skipped is worked from the student's earlier ones. */
export function mark(exercise: Exercise, entered: Partial<Numbers>): Record<string, Mark> {
  const marks: Record<string, Mark> = {};
  const own = { ...exercise.numbers };
  const wrong = new Set<string>();
  for (const question of exercise.kind.questions) {
    const { symbol, formula = '', first = [], table } = question;
    const sources = [formula, ...first.map(([, side]) => side)];
    const astray = [...sources.flatMap(symbolsIn), ...(table?.by ?? [])].some((used) => wrong.has(used));
    const value = entered[symbol];
    if (value !== undefined) marks[symbol] = markOne(exercise, question, value, own, astray);
    if (value === undefined ? astray : marks[symbol]?.is !== 'right') wrong.add(symbol);
    own[symbol] = value ?? work(exercise, question, own);
  }
  return marks;
}
