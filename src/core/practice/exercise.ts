import { calculatorInCourse } from '../courses/apply';
import type { Course } from '../courses/course';
import { entryAt, newDesign, type Design, type Entries } from '../design/design';
import { evaluate } from '../design/evaluate';
import { q, siOf, unitFor, type Amount, type Measure, type UnitSystem } from '../quantity/quantity';
import { convert, isUnit, toSi, type Unit } from '../quantity/units';
import type { Calculator } from '../worksheet/calculator';
import type { Verdict } from '../worksheet/verdict';
import { compute } from './compute';
import { diceFor, roundTo } from './dice';
import type { Data, Numbers, ProblemKind, Reading } from './kind';
import { symbolsInCourse } from './symbols';

/** One problem, drawn and solved. */
export interface Exercise {
  kind: ProblemKind;
  seed: number;
  units: UnitSystem;
  /** From the kind's symbols to those that are shown. */
  symbols: Record<string, string>;
  data: Data;
  design: Design;
  verdict: Verdict;
  /** What the statement gives, each quantity in the unit that it is stated in. */
  given: Record<string, Amount | string>;
  /** Every symbol's value: given, worked on the side, or found by the calculator. */
  amounts: Record<string, Amount>;
  numbers: Numbers;
  /** The tables to read, by the symbol that each gives. */
  readings: Record<string, Reading>;
}

/** What a quantity that is drawn in a unit measures. One in any other unit keeps it in every system. */
const MEASURES: Partial<Record<Unit, Measure>> = {
  mm: 'length',
  in: 'length',
  m: 'distance',
  kW: 'power',
  hp: 'power',
  N: 'force',
  kgf: 'force',
  'm/s': 'velocity',
  deg: 'angle',
  rpm: 'rotation',
  'kg/m': 'linearMass',
  'N/m': 'forcePerLength',
  MPa: 'stress',
  'kg/m3': 'density',
  't/h': 'massFlow',
};

function quantityIn(entry: string | number): { value: number; unit: Unit } | undefined {
  const [value, unit = ''] = String(entry).split(' ');
  return isUnit(unit) ? { value: Number(value), unit } : undefined;
}

/** The quantity in another system. If it is not round there, it gets two digits, and a 0 or 5 after a leading 1. */
function restated(entry: string | number, units: UnitSystem): string | number {
  const drawn = quantityIn(entry);
  const unit = drawn && unitFor(MEASURES[drawn.unit] ?? drawn.unit, units);
  if (!drawn || !unit || unit === drawn.unit) return entry;
  const value = convert(drawn.value, drawn.unit, unit);
  if (Number(value.toPrecision(3)) === value) return `${value} ${unit}`;
  const [digits = '', exponent] = value.toExponential().split('e');
  const step = Number(`${digits.startsWith('1') ? 0.05 : 0.1}e${exponent}`);
  return `${roundTo(value, step)} ${unit}`;
}

/** A problem's data. They follow from the kind's id, the seed and the units, and from nothing else. */
export function dataOf(kind: ProblemKind, seed: number, units?: UnitSystem): Data {
  const data = kind.draw(diceFor(`${kind.id} ${seed}`));
  if (kind.units || !units) return data;
  return Object.fromEntries(Object.entries(data).map(([symbol, entry]) => [symbol, restated(entry, units)]));
}

function setEntry(entries: Entries, [key = '', ...rest]: string[], entry: unknown): void {
  if (rest.length === 0) entries[key] = entry;
  else setEntry((entries[key] ??= /^\d/.test(rest[0] ?? '') ? [] : {}) as Entries, rest, entry);
}

function designOf(kind: ProblemKind, data: Data, calculator: Calculator): Design {
  const [inputs, overrides]: [Entries, Entries] = [structuredClone(kind.fixed ?? {}), {}];
  for (const [symbol, entry] of Object.entries(data)) {
    const key = kind.keys[symbol] ?? symbol;
    const isOverride = key in calculator.overrides && !(key in calculator.inputs);
    setEntry(isOverride ? overrides : inputs, key.split('.'), entry);
  }
  return newDesign(kind.calculator, { inputs, overrides });
}

/** Draws a problem and has its calculator solve it. */
export function exerciseOf(
  kind: ProblemKind,
  seed: number,
  calculator: Calculator,
  course?: Course,
): Exercise {
  const data = dataOf(kind, seed, course?.units);
  const design = { ...designOf(kind, data, calculator), ...(course && { course: course.id }) };
  const evaluation = evaluate(calculatorInCourse(calculator, course), design);
  if (!evaluation.ok)
    throw new RangeError(`${kind.id} ${seed} is refused at ${evaluation.problems[0]?.field}`);

  const { solution, results, verdict } = evaluation;

  const given: Exercise['given'] = { ...kind.constants };
  const amounts: Exercise['amounts'] = { ...kind.constants };
  for (const [symbol, entry] of Object.entries(data)) {
    const drawn = quantityIn(entry);
    const si = drawn ? toSi(drawn.value, drawn.unit) : entry;
    given[symbol] = drawn ? q(si as number, drawn.unit) : entry;
    if (typeof si === 'number') amounts[symbol] = drawn ? q(si, MEASURES[drawn.unit] ?? drawn.unit) : si;
  }
  function result(symbol: string): Amount {
    const found = entryAt(results, kind.keys[symbol] ?? '') as Amount | undefined;
    if (found === undefined) throw new RangeError(`${kind.id} ${seed} has no result for ${symbol}`);
    return typeof found === 'number' ? found : q(found.si, found.as);
  }
  for (const symbol of kind.stated ?? []) given[symbol] = amounts[symbol] = result(symbol);

  const numbers = Object.fromEntries(
    Object.entries(amounts).map(([symbol, amount]) => [symbol, siOf(amount)]),
  );
  const readings: Exercise['readings'] = {};
  for (const { symbol, first = [], table } of kind.questions) {
    for (const [side, formula, as] of first) {
      const value = (numbers[side] = compute(formula, numbers));
      amounts[side] = as ? q(value, as) : value;
    }
    numbers[symbol] = siOf((amounts[symbol] = result(symbol)));
    if (table) readings[symbol] = table.open(numbers, data, solution);
  }
  const units = course?.units ?? kind.units ?? 'si';
  const symbols = symbolsInCourse(kind, Object.keys(amounts), data, course, solution);
  return { kind, seed, units, symbols, data, design, verdict, given, amounts, numbers, readings };
}
