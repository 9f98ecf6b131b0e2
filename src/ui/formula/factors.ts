// Writes into a formula the factors that make it hold for bare numbers, on a pocket calculator set to degrees.
import { GRAVITY } from '../../core/quantity/units';
import type { Formula } from '../../core/worksheet/formula';
import { DEGREE, valueOf } from '../../core/worksheet/formulaValue';

/** What one unit of a part's bare number is in SI: 0.001 for a length in mm, π/180 for an angle in degrees. */
type Scale = number;

export interface Fitted {
  formula: Formula;
  /** How many factors it took. One that an engineer would not know at sight counts as more. */
  factors: number;
}
type Scaled = Fitted & { scale: Scale };

/** The unit that a symbol is put in in, and its size. Inside a sine an angle is wanted in degrees. */
export type UnitOf = (name: string, inDegrees: boolean) => { unit?: string; scale: Scale };

/** Enough for 9.80665, and few enough for the horsepower's 33 000. */
const FACTOR_DIGITS = 6;

const same = (a: number, b: number): boolean => Math.abs(a / b - 1) < 1e-6;
/** Round, or g in m/s² or ft/s², or the kgf·m/s or hp in a kW. */
const isFamiliar = (ratio: number): boolean =>
  [ratio, 1 / ratio].some((value) =>
    [Number(value.toPrecision(3)), GRAVITY, GRAVITY / 0.3048, 1000 / GRAVITY, 0.7457].some((known) =>
      same(value, known),
    ),
  );
const binary = (left: Formula, operator: string, right: Formula): Formula => ({
  kind: 'binary',
  operator,
  left,
  right,
});
const isSum = (formula: Formula): boolean => formula.kind === 'binary' && '+-'.includes(formula.operator);
const isPi = (formula: Formula): boolean => formula.kind === 'symbol' && formula.name === 'π';
const degrees = (value: number): Formula => ({ kind: 'number', value, unit: 'deg' });
const factor = (value: number, unit?: 'deg' | '%'): Formula => ({
  kind: 'number',
  value: Number(value.toPrecision(FACTOR_DIGITS)),
  unit,
  converts: true,
});
const fewest = <T extends Fitted>(options: T[]): T =>
  options.reduce((best, option) => (option.factors < best.factors ? option : best));

/** The product with 180° in place of a π above its fraction bar, or below it, if it has one there. */
function withHalfTurn(formula: Formula, above: boolean): Formula | undefined {
  if (isPi(formula)) return above ? degrees(180) : undefined;
  if (formula.kind === 'group') {
    const inner = withHalfTurn(formula.inner, above);
    return inner && { ...formula, inner };
  }
  if (formula.kind !== 'binary' || !'*/'.includes(formula.operator)) return undefined;
  const { left, right, operator } = formula;
  if (above && operator === '*' && left.kind === 'number' && isPi(right)) return degrees(180 * left.value);
  const first = withHalfTurn(left, above);
  if (first) return { ...formula, left: first };
  const second = withHalfTurn(right, operator === '*' ? above : !above);
  return second && { ...formula, right: second };
}

/** How many values a part shows. A long one must not go over a fraction bar, where a narrow screen cannot break it. */
function lengthOf(formula: Formula): number {
  if (formula.kind === 'binary') return lengthOf(formula.left) + lengthOf(formula.right);
  if (formula.kind === 'call') return formula.args.reduce((sum, arg) => sum + lengthOf(arg), 0);
  return 'inner' in formula ? lengthOf(formula.inner) : Number(formula.kind === 'symbol' && !isPi(formula));
}

const enclosed = (formula: Formula): Formula =>
  isSum(formula) || formula.kind === 'negative' ? { kind: 'group', inner: formula } : formula;

function multiplied(formula: Formula, by: Formula): Formula {
  if (formula.kind === 'binary' && '*/'.includes(formula.operator))
    return { ...formula, left: multiplied(formula.left, by) };
  return formula.kind === 'number' && formula.value === 1 ? by : binary(by, '*', enclosed(formula));
}

function divided(formula: Formula, by: Formula): Formula {
  if (formula.kind === 'binary' && formula.operator === '/') {
    const { right } = formula;
    return { ...formula, right: multiplied(right.kind === 'group' ? right.inner : right, by) };
  }
  if (lengthOf(formula) <= 3) return binary(formula, '/', by);
  return binary(enclosed(formula), '*', binary(factor(1), '/', by));
}

/** By a number over 1, except that everyone knows 0.7457 and nobody its inverse. */
function scaled(formula: Formula, ratio: number): Formula {
  return ratio > 1 !== (same(ratio, 0.7457) || same(ratio, 1 / 0.7457))
    ? multiplied(formula, factor(ratio))
    : divided(formula, factor(1 / ratio));
}

/** The product with a factor under its square root, if it has one above its fraction bar. */
function underRoot(formula: Formula, ratio: number): Formula | undefined {
  if (formula.kind === 'call' && formula.name === 'sqrt')
    return { ...formula, args: formula.args.map((arg) => scaled(arg, ratio ** 2)) };
  if (formula.kind !== 'binary' || !'*/'.includes(formula.operator)) return undefined;
  const left = underRoot(formula.left, ratio);
  const right = formula.operator === '*' && underRoot(formula.right, ratio);
  return left ? { ...formula, left } : right ? { ...formula, right } : undefined;
}

/** The part, made to give its number in the `wanted` scale. */
function converted({ formula, factors, scale }: Scaled, wanted: Scale): Fitted {
  const ratio = scale / wanted;
  // A course's own constant, such as 16.667, may be rounded.
  if (Math.abs(ratio - 1) < 3e-5) return { formula, factors };
  const toDegrees = same(ratio, 1 / DEGREE);
  if (toDegrees || same(ratio, DEGREE)) {
    const turned = withHalfTurn(formula, toDegrees);
    if (turned) return { formula: turned, factors };
    const pi: Formula = { kind: 'symbol', name: 'π' };
    const by = toDegrees ? binary(degrees(180), '/', pi) : binary(pi, '/', degrees(180));
    return { formula: binary(enclosed(formula), '*', by), factors: factors + 1 };
  }
  if (isFamiliar(ratio)) return { formula: scaled(formula, ratio), factors: factors + 1 };
  const rooted = isFamiliar(ratio ** 2) && underRoot(formula, ratio);
  return rooted
    ? { formula: rooted, factors: factors + 1 }
    : { formula: scaled(formula, ratio), factors: factors + 3.2 };
}

/** Fits formulas to the units that `unitOf` gives their symbols. */
function fitter(unitOf: UnitOf, inDegrees: boolean): (formula: Formula, wanted: Scale) => Fitted {
  /** The terms of a sum or the arguments of `max`, which must all be in one scale. */
  function termsOf(formula: Formula): Formula[] | undefined {
    if (formula.kind === 'binary') return isSum(formula) ? [formula.left, formula.right] : undefined;
    if (formula.kind === 'call')
      return ['abs', 'min', 'max'].includes(formula.name) ? formula.args : undefined;
    return 'inner' in formula ? [formula.inner] : undefined;
  }
  function withParts(formula: Formula, parts: Fitted[]): Fitted {
    const args = parts.map((part) => part.formula);
    const [left, right] = args as [Formula, Formula];
    const factors = parts.reduce((sum, part) => sum + part.factors, 0);
    if (formula.kind === 'binary') return { formula: { ...formula, left, right }, factors };
    if (formula.kind === 'call') return { formula: { ...formula, args }, factors };
    return { formula: { ...formula, inner: left } as Formula, factors };
  }
  const leavesOf = (formula: Formula): Formula[] => termsOf(formula)?.flatMap(leavesOf) ?? [formula];

  /** Each term converted by itself. */
  function termwise(formula: Formula, wanted: Scale): Fitted {
    const terms = termsOf(formula);
    return terms
      ? withParts(
          formula,
          terms.map((term) => termwise(term, wanted)),
        )
      : fit(formula, wanted);
  }

  function ofCall(formula: Extract<Formula, { kind: 'call' }>): Scaled {
    const { name, args } = formula;
    if (name === 'sqrt') {
      const inner = natural(args[0] as Formula);
      return { ...withParts(formula, [inner]), scale: Math.sqrt(inner.scale) };
    }
    const takesAngle = ['sin', 'cos', 'tan'].includes(name);
    const parts = args.map((arg) => (takesAngle ? fitter(unitOf, true)(arg, DEGREE) : fit(arg, 1)));
    return { ...withParts(formula, parts), scale: ['asin', 'acos', 'atan'].includes(name) ? DEGREE : 1 };
  }

  function ofBinary(formula: Extract<Formula, { kind: 'binary' }>): Scaled {
    const { left, right, operator } = formula;
    if (operator !== '^') {
      const [first, second] = [natural(left), natural(right)];
      const scale = operator === '*' ? first.scale * second.scale : first.scale / second.scale;
      return { ...withParts(formula, [first, second]), scale };
    }
    // Only a pure number is raised to a power such as 1.14, or to one that is a symbol.
    const power = valueOf(right, () => NaN);
    const base = Number.isInteger(power) || rootOf(formula) ? natural(left) : { ...fit(left, 1), scale: 1 };
    return {
      ...withParts(formula, [base, fit(right, 1)]),
      scale: base.scale === 1 ? 1 : base.scale ** power,
    };
  }

  const known = new Map<Formula, Scaled>();

  /** The part in whichever scale takes the fewest factors. */
  function natural(formula: Formula): Scaled {
    const found = known.get(formula) ?? findNatural(formula);
    known.set(formula, found);
    return found;
  }
  function findNatural(formula: Formula): Scaled {
    if (termsOf(formula)) {
      const terms = leavesOf(formula);
      const scales = terms.map((term) => natural(term).scale);
      const options = terms.some(({ kind }) => kind === 'number') ? [1, ...scales] : scales;
      return fewest([...new Set(options)].map((scale) => ({ ...termwise(formula, scale), scale })));
    }
    if (formula.kind === 'call') return ofCall(formula);
    if (formula.kind === 'binary') return ofBinary(formula);
    if (formula.kind === 'symbol' && !isPi(formula)) {
      const { unit, scale } = unitOf(formula.name, inDegrees);
      return { formula: { ...formula, unit }, factors: 0, scale };
    }
    if (formula.kind !== 'number') return { formula, factors: 0, scale: 1 };
    return { formula, factors: 0, scale: formula.converts ? 1 / formula.value : formula.unit ? DEGREE : 1 };
  }

  function fit(formula: Formula, wanted: Scale): Fitted {
    const root = rootOf(formula);
    // Under the root a factor is a round number, which outside it would not be.
    if (root) {
      const inner = fit(root.of, wanted ** root.degree);
      return withParts(formula, formula.kind === 'binary' ? [inner, fit(formula.right, 1)] : [inner]);
    }
    const whole = converted(natural(formula), wanted);
    return termsOf(formula) ? fewest([termwise(formula, wanted), whole]) : whole;
  }
  return fit;
}

/** `sqrt(x)` or `x^(1/3)`. */
function rootOf(formula: Formula): { of: Formula; degree: number } | undefined {
  if (formula.kind === 'call' && formula.name === 'sqrt')
    return { of: formula.args[0] as Formula, degree: 2 };
  if (formula.kind !== 'binary' || formula.operator !== '^' || formula.right.kind !== 'group')
    return undefined;
  const degree = 1 / valueOf(formula.right, () => NaN);
  return Number.isInteger(degree) ? { of: formula.left, degree } : undefined;
}

/** The formula with the factors that give its result in `unit`, whose size is `scale`. */
export function withFactors(
  formula: Formula,
  unitOf: UnitOf,
  result: { unit?: string; scale: Scale },
): Fitted {
  const fit = fitter(unitOf, false);
  const direct = fit(formula, result.scale);
  if (result.unit !== '%' || direct.factors === 0) return direct;
  const share = fit(formula, 1);
  return { formula: binary(enclosed(share.formula), '*', factor(100, '%')), factors: share.factors + 1 };
}
