const FUNCTIONS = [
  'sqrt',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'exp',
  'ln',
  'log10',
  'abs',
  'ceil',
  'floor',
  'min',
  'max',
] as const;
export type FunctionName = (typeof FUNCTIONS)[number];

export type Formula =
  /** A number that `converts` only changes units, as the 60 000 in a belt speed does. */
  | { kind: 'number'; value: number; unit?: 'deg' | '%'; converts?: boolean }
  /** `unit` is the one that its value is put in in, where that is not the one it is usually shown in. */
  | { kind: 'symbol'; name: string; unit?: string }
  | { kind: 'group' | 'negative'; inner: Formula }
  | { kind: 'call'; name: FunctionName; args: Formula[] }
  | { kind: 'binary'; operator: string; left: Formula; right: Formula };

const TOKEN = /\d+(?:\.\d+)?|\p{L}[\p{L}\d_′]*|\S/gu;

/** Parses a step's formula for typesetting. Results never come from it, but from `solve`. */
export function parseFormula(source: string): Formula {
  const tokens: string[] = source.match(TOKEN) ?? [];
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens[0] ?? '') ? tokens.shift() : undefined;
  const fail = (): never => {
    throw new SyntaxError(`Cannot read the formula ${source}`);
  };
  const closed = <T>(inner: T): T => (take(')') ? inner : fail());

  function atom(): Formula {
    const token = tokens.shift() ?? fail();
    if (token === '(') return closed({ kind: 'group', inner: sum() });
    if (token === '[') {
      const value = Number(tokens.shift());
      return value > 0 && take(']') ? { kind: 'number', value, converts: true } : fail();
    }
    if (/^\d/.test(token))
      return { kind: 'number', value: Number(token), unit: take('°') ? 'deg' : undefined };
    const name = FUNCTIONS.find((known) => known === token);
    if (!name) return /^\p{L}/u.test(token) ? { kind: 'symbol', name: token } : fail();
    const args: Formula[] = [];
    while (take(args.length === 0 ? '(' : ',')) args.push(sum());
    return closed({ kind: 'call', name, args });
  }
  function power(): Formula {
    if (take('-')) return { kind: 'negative', inner: power() };
    const left = atom();
    return take('^') ? { kind: 'binary', operator: '^', left, right: power() } : left;
  }
  function chain(operand: () => Formula, ...operators: string[]): Formula {
    let left = operand();
    for (let operator; (operator = take(...operators));)
      left = { kind: 'binary', operator, left, right: operand() };
    return left;
  }
  const sum = (): Formula => chain(() => chain(power, '*', '/'), '+', '-');

  const formula = sum();
  return tokens.length === 0 ? formula : fail();
}
