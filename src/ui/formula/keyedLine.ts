// Chooses the units and digits of a line's numbers, so that keyed into a pocket calculator they give its result.
import { roundedTo } from '../../core/quantity/notation';
import {
  express,
  q,
  unitFor,
  type Amount,
  type Measure,
  type UnitSystem,
} from '../../core/quantity/quantity';
import { GRAVITY, isUnit, tidy, toSi, type Unit } from '../../core/quantity/units';
import { parseFormula, type Formula } from '../../core/worksheet/formula';
import type { FormulaLine } from '../../core/worksheet/step';
import { valueOf, type Variable } from '../../core/worksheet/formulaValue';
import { withFactors, type UnitOf } from './factors';

/** Significant digits in a worked solution: one more than in the results, so that a student's check agrees. */
export const STEP_DIGITS = 5;
const MOST_DIGITS = 15;
/** How far, as a share, the keyed result may be from the shown one. */
const AGREEMENT = 1e-4;
/** Less than this is what floating point leaves of a zero. */
const NOISE = 1e-11;

/** A number as it is shown. */
export interface Reading {
  value: number;
  unit?: string;
}

/** Stands for a plain number among the units: 2 % as 0.02. */
const PLAIN = '';
/** Stands for g, which may be put in as 1 where weights are in kgf or lbf. */
const STANDARD_GRAVITY = 'g';

/** The other units that a value may be put in in, the likeliest first. */
const OTHER_UNITS: Record<string, string[]> = {
  '%': [PLAIN],
  deg: ['rad'],
  rad: ['deg'],
  in: ['ft'],
  'm/min': ['m/s'],
  'ft/min': ['ft/s'],
  't/h': ['kg/s'],
  'lb/h': ['lb/s'],
  mm: ['m', 'cm'],
  cm: ['m', 'mm'],
  m: ['mm', 'cm'],
  mm2: ['m2'],
  cm2: ['m2', 'mm2'],
  L: ['m3'],
  'L/m': ['m3/m'],
  kW: ['W'],
  kN: ['N'],
  N: ['kN'],
  t: ['kg'],
  't/m3': ['kg/m3'],
  'N*m': ['N*mm'],
  'kgf*m': ['kgf*cm'],
};

/** In SI, of the units that only lines use. */
const SIZES: Record<string, number> = {
  'ft/s': toSi(1, 'ft'),
  'lb/s': toSi(1, 'lb'),
  'm3/m': 1,
  'N*mm': 1e-3,
  'kgf*cm': GRAVITY / 100,
  'kgf/kg': GRAVITY,
  'lbf/lb': GRAVITY,
};

const sizeOf = (unit = PLAIN): number => (isUnit(unit) ? toSi(1, unit) - toSi(0, unit) : (SIZES[unit] ?? 1));

/** A factor is worth avoiding by moving the decimal point of up to three kinds of value. */
const FACTOR_COST = 3.5;

/** How far a change of unit gets in the reader's way. */
function costOfChange(unit: string): number {
  if (unit === PLAIN) return -0.1;
  // These change a value's digits, so that the reader does not know it again: a familiar 12 is better.
  if (['ft', 'ft/s', 'lb/s', 'kg/s', 'm/s'].includes(unit)) return FACTOR_COST + 0.1;
  // Of two equal ways, the one with base units reads better: 0.25 m and 2000 N, not 250 mm and 2 kN.
  return sizeOf(unit) === 1 ? 1 : 1.1;
}

/** A symbol's usual unit, and the key of its `OTHER_UNITS`. */
type Usual = Record<string, { unit?: Unit; key: string }>;

/** The formula with the units and factors that take the least explaining. */
function plan(formula: Formula, usual: Usual, result: Unit | undefined, system: UnitSystem): Formula {
  const othersOf = (key: string): string[] =>
    key === STANDARD_GRAVITY ? [system === 'us' ? 'lbf/lb' : 'kgf/kg'] : (OTHER_UNITS[key] ?? []);
  const choices = [...new Set(Object.values(usual).map(({ key }) => key))].reduce<Record<string, string>[]>(
    (sets, key) => sets.flatMap((set) => [set, ...othersOf(key).map((unit) => ({ ...set, [key]: unit }))]),
    [{}],
  );
  let best = { formula, cost: Infinity };
  for (const changed of choices) {
    const changes = Object.values(changed).reduce((sum, unit) => sum + costOfChange(unit), 0);
    if (changes >= best.cost) continue;
    const unitOf: UnitOf = (name, inDegrees) => {
      const { unit: own, key = PLAIN } = usual[name] ?? {};
      const unit = inDegrees && (own === 'deg' || own === 'rad') ? 'deg' : changed[key];
      return { unit, scale: sizeOf(unit ?? own) };
    };
    const fitted = withFactors(formula, unitOf, { unit: result, scale: sizeOf(result) });
    const cost = changes + FACTOR_COST * fitted.factors;
    if (cost < best.cost) best = { formula: fitted.formula, cost };
  }
  return best.formula;
}

const WEIGHTS: Partial<Record<Measure, Measure>> = { mass: 'force', linearMass: 'forcePerLength' };

function amountOf({ symbol, values, byWeight }: FormulaLine, name: string): Amount {
  const amount = values[name];
  if (amount === undefined) throw new RangeError(`No value for ${name} in the line for ${symbol}`);
  if (!byWeight || typeof amount === 'number') return amount;
  const weight = WEIGHTS[amount.as];
  return weight ? q(amount.si * GRAVITY, weight) : amount;
}

function readingOf(amount: Amount, system: UnitSystem, other?: string): Reading {
  const { value, unit }: Reading = typeof amount === 'number' ? { value: amount } : express(amount, system);
  if (Math.abs(value) < NOISE) return { value: 0, unit: (other ?? unit) || undefined };
  if (other === undefined) return { value, unit };
  return { value: tidy((value * sizeOf(unit)) / sizeOf(other)), unit: other || undefined };
}

export const resultOf = (line: FormulaLine, system: UnitSystem): Reading =>
  readingOf(amountOf(line, line.symbol), system);

function namesIn(formula: Formula): string[] {
  if (formula.kind === 'symbol') return formula.name === 'π' ? [] : [formula.name];
  if (formula.kind === 'binary') return [formula.left, formula.right].flatMap(namesIn);
  if (formula.kind === 'call') return formula.args.flatMap(namesIn);
  return 'inner' in formula ? namesIn(formula.inner) : [];
}

/** By formula and units. There are only so many, and typing draws the same ones again. */
const plans = new Map<string, Formula>();

export interface KeyedLine {
  /** As the step has it. */
  written: Formula;
  /** With its conversion factors. */
  keyed: Formula;
  read(variable: Variable): Reading;
  /** The significant digits that its numbers need. */
  digits: number;
}

export function keyedLine(line: FormulaLine, source: string, system: UnitSystem): KeyedLine {
  const written = parseFormula(source);
  const result = resultOf(line, system);
  const usual: Usual = {};
  for (const name of namesIn(written)) {
    const amount = amountOf(line, name);
    if (typeof amount === 'number') continue;
    const unit = unitFor(amount.as, system);
    usual[name] = { unit, key: amount.si === GRAVITY && unit.endsWith('/s2') ? STANDARD_GRAVITY : unit };
  }
  const key = JSON.stringify([source, usual, result.unit, system]);
  const keyed = line.empirical
    ? written
    : (plans.get(key) ?? plan(written, usual, result.unit as Unit, system));
  if (!line.empirical) plans.set(key, keyed);

  const read = ({ name, unit }: Variable): Reading => readingOf(amountOf(line, name), system, unit);
  const shown = roundedTo(result.value, STEP_DIGITS);
  // A difference of near numbers, or a rounding up from just over a whole number, needs more digits than most lines.
  for (let digits = STEP_DIGITS; digits <= MOST_DIGITS; digits++) {
    const got = valueOf(keyed, (variable) => roundedTo(read(variable).value, digits));
    if (Math.abs(got - shown) <= AGREEMENT * (Math.abs(shown) || 1)) return { written, keyed, read, digits };
  }
  return { written, keyed, read, digits: STEP_DIGITS };
}
