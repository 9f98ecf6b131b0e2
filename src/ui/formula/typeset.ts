import { LANGUAGE_RULES } from '../../core/quantity/languages';
import { formatNumber, localDigits, unitSymbol, type Notation } from '../../core/quantity/notation';
import type { UnitSystem } from '../../core/quantity/quantity';
import type { Unit } from '../../core/quantity/units';
import { parseFormula, type Formula } from '../../core/worksheet/formula';
import type { FormulaLine } from '../../core/worksheet/step';
import type { Variable } from '../../core/worksheet/formulaValue';
import { keyedLine, resultOf, STEP_DIGITS, type Reading } from './keyedLine';

export { STEP_DIGITS };

/** A MathML element. */
export interface MathNode {
  tag: string;
  content: string | MathNode[];
  className?: string;
  /** Whether a bracket grows with what it encloses. */
  stretchy?: boolean;
}

/** One side of an equation, cut into the pieces between which a narrow screen may break the line. */
export type Side = MathNode[];

const node = (tag: string, content: MathNode['content'], className?: string): MathNode => ({
  tag,
  content,
  className,
});
const row = (...content: MathNode[]): MathNode => node('mrow', content);
const operator = (sign: string): MathNode => node('mo', sign);

const isTall = ({ tag, content }: MathNode): boolean =>
  tag === 'mfrac' || (typeof content !== 'string' && content.some(isTall));

/** Firefox and WebKit leave room for the widest form of a stretchy bracket, which shows as a gap after a small one. */
function fenced(inner: MathNode, [open = '', close = ''] = '()'): MathNode {
  const stretchy = isTall(inner);
  return row({ ...operator(open), stretchy }, inner, { ...operator(close), stretchy });
}

const FENCES: Record<string, string> = { abs: '||', ceil: '⌈⌉', floor: '⌊⌋' };
const NAMES: Record<string, string> = { asin: 'arcsin', acos: 'arccos', atan: 'arctan' };

function symbolNode(name: string): MathNode {
  const [base = '', ...index] = name.split('_');
  // With its prime, a letter would be set upright like a word.
  const [, letter, primes] = /^(.+?)(′+)$/.exec(base) ?? [];
  const main = letter && primes ? row(node('mi', letter), node('mtext', primes)) : node('mi', base);
  return index.length === 0 ? main : node('msub', [main, node('mtext', index.join(','))]);
}

const termsOf = (formula: Formula): number =>
  formula.kind === 'binary' && '+-'.includes(formula.operator) ? termsOf(formula.left) + 1 : 1;

const bare = (formula: Formula): Formula => (formula.kind === 'group' ? formula.inner : formula);

function readingNode({ value, unit }: Reading, notation: Notation, digits: number): MathNode {
  const [text = '', power] = formatNumber(value, notation, digits).split('e');
  const plain = node('mn', text);
  const number = power
    ? row(
        plain,
        operator(LANGUAGE_RULES[notation.language].timesSign),
        node('msup', [node('mn', localDigits('10', notation)), node('mn', power.replace('-', '−'))]),
      )
    : plain;
  if (!unit) return number;
  const gap = unit === 'deg' ? '' : '\u00a0';
  return row(number, node('mtext', gap + unitSymbol(unit as Unit, notation.language), 'unit'));
}

/** Where a value stands decides its brackets: under a power its unit needs them, alone in a function its sign does not. */
type Place = 'base' | 'alone';

/** `symbol` draws a variable, as its letter or its value. With `wholeRoots`, no root is cut up for a narrow screen. */
function typesetter(
  notation: Notation,
  symbol: (variable: Variable, place?: Place) => MathNode,
  wholeRoots = false,
): (formula: Formula) => Side {
  // Among Persian digits a dot would be read as a zero.
  const signs: Record<string, string> = {
    '+': '+',
    '-': '−',
    '*': LANGUAGE_RULES[notation.language].timesSign,
  };

  function draw(formula: Formula, place?: Place): MathNode {
    switch (formula.kind) {
      case 'number': {
        const number = readingNode(formula, notation, 15);
        return formula.converts ? { ...number, className: 'conversion' } : number;
      }
      case 'symbol':
        return formula.name === 'π' ? symbolNode('π') : symbol(formula, place);
      case 'group':
        return fenced(draw(formula.inner));
      case 'negative':
        return row(operator('−'), draw(formula.inner));
      case 'call': {
        const { name } = formula;
        const args = row(
          ...formula.args.flatMap((arg, index) => [...(index ? [operator(';')] : []), draw(arg, 'alone')]),
        );
        if (name === 'sqrt') return node('msqrt', [args]);
        if (name === 'exp') return node('msup', [node('mtext', 'e'), args]);
        if (FENCES[name]) return fenced(args, FENCES[name]);
        const title = name === 'log10' ? symbolNode('log_10') : node('mi', NAMES[name] ?? name);
        return node('mrow', [title, fenced(args)], 'call');
      }
      case 'binary': {
        const { left, right } = formula;
        if (formula.operator === '/') return node('mfrac', [draw(bare(left)), draw(bare(right))]);
        if (formula.operator === '^') return node('msup', [draw(left, 'base'), draw(bare(right))]);
        return row(...pieces(formula));
      }
    }
  }
  function pieces(formula: Formula): Side {
    if (
      !wholeRoots &&
      formula.kind === 'call' &&
      formula.name === 'sqrt' &&
      formula.args.some((arg) => termsOf(arg) > 2)
    ) {
      // No line can break under a root's bar, so a long root takes brackets.
      const [first, ...rest] = formula.args.flatMap(pieces) as [MathNode, ...Side];
      return [
        row(node('mtext', '√('), first),
        ...rest.with(-1, row(rest.at(-1) as MathNode, node('mtext', ')'))),
      ];
    }
    if (formula.kind === 'group' && termsOf(formula.inner) > 2) {
      const [first, ...rest] = pieces(formula.inner) as [MathNode, ...Side];
      return [
        row(node('mtext', '('), first),
        ...rest.with(-1, row(rest.at(-1) as MathNode, node('mtext', ')'))),
      ];
    }
    const sign = formula.kind === 'binary' && signs[formula.operator];
    if (!sign) return [draw(formula)];
    const [first, ...rest] = pieces(formula.right);
    return [...pieces(formula.left), row(operator(sign), first as MathNode), ...rest];
  }
  return pieces;
}

/** The sides of a line: the symbol, then the formula and the formula with its numbers if it has one, then the result. */
export function typeset(
  line: FormulaLine,
  notation: Notation,
  units: UnitSystem,
  wholeRoots = false,
): Side[] {
  const symbol = [symbolNode(line.symbol)];
  const result = [readingNode(resultOf(line, units), notation, STEP_DIGITS)];
  if (!line.formula) return [symbol, result];

  const { written, keyed, read, digits } = keyedLine(line, line.formula, units);
  function operand(variable: Variable, place?: Place): MathNode {
    const reading = read(variable);
    const number = readingNode(reading, notation, digits);
    const isCompound = reading.unit !== undefined || number.tag !== 'mn';
    return (reading.value < 0 && place !== 'alone') || (place === 'base' && isCompound)
      ? fenced(number)
      : number;
  }
  return [
    symbol,
    typesetter(notation, ({ name }) => symbolNode(name), wholeRoots)(written),
    typesetter(notation, operand, wholeRoots)(keyed),
    result,
  ];
}

const INTEGRAL = /^∫\[(.+?), (.+?)\] (.+)$/;

/** `dF` is a differential: an upright d, then the variable. */
const symbolOrDifferential = ({ name }: Variable): MathNode =>
  /^d\p{L}$/u.test(name) ? row(node('mtext', 'd'), symbolNode(name.slice(1))) : symbolNode(name);

/**
 * An equation in symbols alone, as the pieces between which a line may break.
 * A side is a formula, or `∫[from, to] formula`.
 */
export function typesetSymbols(source: string, notation: Notation): MathNode[] {
  const pieces = (text: string): Side => typesetter(notation, symbolOrDifferential)(parseFormula(text));
  function side(text: string): Side {
    const [, from, to, integrand] = INTEGRAL.exec(text) ?? [];
    if (!from || !to || !integrand) return pieces(text);
    const sign = node('msubsup', [node('mtext', '∫', 'integral'), row(...pieces(from)), row(...pieces(to))]);
    return [row(sign, ...pieces(integrand))];
  }
  return source.split(' = ').flatMap((text, index) => {
    const [first, ...rest] = side(text) as [MathNode, ...Side];
    return [index === 0 ? first : row(operator('='), first), ...rest];
  });
}
