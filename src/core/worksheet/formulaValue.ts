import type { Formula, FunctionName } from './formula';

export const DEGREE = Math.PI / 180;

export type Variable = Extract<Formula, { kind: 'symbol' }>;

const OPERATORS: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '^': (left, right) => left ** right,
};

function called(name: FunctionName, args: number[], angleUnit: number): number {
  const [first = NaN] = args;
  if (name === 'sin' || name === 'cos' || name === 'tan') return Math[name](first * angleUnit);
  if (name === 'asin' || name === 'acos' || name === 'atan') return Math[name](first) / angleUnit;
  if (name === 'min' || name === 'max') return Math[name](...args);
  return Math[name === 'ln' ? 'log' : name](first);
}

/** What a pocket calculator makes of a formula. It is set to degrees, or with an `angleUnit` of 1 to radians. */
export function valueOf(
  formula: Formula,
  variable: (symbol: Variable) => number,
  angleUnit = DEGREE,
): number {
  const of = (part: Formula): number => valueOf(part, variable, angleUnit);
  switch (formula.kind) {
    case 'number':
      return formula.value;
    case 'symbol':
      return formula.name === 'π' ? Math.PI : variable(formula);
    case 'group':
      return of(formula.inner);
    case 'negative':
      return -of(formula.inner);
    case 'call':
      return called(formula.name, formula.args.map(of), angleUnit);
    case 'binary':
      return OPERATORS[formula.operator]?.(of(formula.left), of(formula.right)) ?? NaN;
  }
}
