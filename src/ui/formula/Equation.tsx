import { createElement, useContext, type ReactNode } from 'react';
import type { FormulaLine } from '../../core/worksheet/step';
import { PaperOnly } from '../paperOnly';
import { Scrollable } from '../Scrollable';
import { useWriter } from '../useWriter';
import './equation.css';
import { typeset, type MathNode, type Side } from './typeset';

/** These keep their spacing even where they begin a piece. */
const INFIX = ['=', '+', '−', '·', '×'];

/** Persian digits with a decimal mark, and any minus sign before them. */
const PERSIAN_DECIMAL = /^(−?)([۰-۹]+٫[۰-۹]+)$/;

/**
 * In left-to-right text the Persian decimal mark splits a number into runs, whose width Firefox counts twice. In
 * right-to-left text the number is one run, with its digits in the same order. Only the sign must stay outside.
 */
function persianDecimal(sign: string, digits: string, key: number): ReactNode {
  const number = createElement('mn', { key, className: 'persian-decimal' }, digits);
  return sign ? createElement('mrow', { key }, createElement('mn', null, sign), number) : number;
}

export function element({ tag, content, className, stretchy }: MathNode, key: number): ReactNode {
  const [, sign = '', digits] = (tag === 'mn' && PERSIAN_DECIMAL.exec(content as string)) || [];
  if (digits) return persianDecimal(sign, digits, key);
  return createElement(
    tag,
    {
      key,
      className,
      form: tag === 'mo' && INFIX.includes(content as string) ? 'infix' : undefined,
      stretchy: stretchy?.toString(),
      // Full-size fractions. Firefox 115 lacks `math-style` in CSS.
      displaystyle: tag === 'math' ? 'true' : undefined,
    },
    typeof content === 'string' ? content : content.map(element),
  );
}

const EQUALS: MathNode = { tag: 'mo', content: '=' };

/** What follows the symbol in a line: the formula, the formula with its numbers, and the result. */
const PARTS = ['formula', 'numbers', 'result'] as const;
export type LinePart = (typeof PARTS)[number];

/** As in `T_max = T_1`, whose one number need not stand twice. */
const repeatsResult = ([, numbers, result]: Side[]): boolean =>
  numbers?.length === 1 && JSON.stringify(numbers) === JSON.stringify(result);

interface Props {
  line: FormulaLine;
  /** All of them, unless given. A value that is only stated has just a result, and is left out without it. */
  parts?: readonly LinePart[];
}

/** One line of working. Browsers do not break MathML across lines, so each piece is an element of its own. */
export function Equation({ line, parts = PARTS }: Props): ReactNode {
  const { notation, units } = useWriter();
  const [symbol = [], ...others] = typeset(line, notation, units, useContext(PaperOnly));
  const sides = PARTS.slice(-others.length)
    .map((part, index) => ({
      part,
      pieces: (others[index] ?? []).map((piece, at) => (at === 0 ? [EQUALS, piece] : [piece])),
    }))
    .filter(({ part }) => parts.includes(part))
    .filter(({ part }, index) => !(part === 'numbers' && index > 0 && repeatsResult(others)));
  if (!sides[0]) return null;
  // The symbol stays with what it equals, and is never left alone on a line.
  sides[0].pieces.unshift(symbol);
  return (
    <Scrollable dir="ltr">
      <div className="equation">
        {sides.map(({ part, pieces }) => (
          <span key={part} className="side" data-part={part}>
            {pieces.map((content, at) => element({ tag: 'math', content }, at))}
          </span>
        ))}
      </div>
    </Scrollable>
  );
}
