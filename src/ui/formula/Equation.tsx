import { createElement, type ReactNode } from 'react';
import type { FormulaLine } from '../../core/worksheet/step';
import { Scrollable } from '../Scrollable';
import { useWriter } from '../useWriter';
import './equation.css';
import { typeset, type MathNode } from './typeset';

/** These keep their spacing even where they begin a piece. */
const INFIX = ['=', '+', '−', '·', '×'];

export const element = ({ tag, content, className }: MathNode, key: number): ReactNode =>
  createElement(
    tag,
    { key, className, form: tag === 'mo' && INFIX.includes(content as string) ? 'infix' : undefined },
    typeof content === 'string' ? content : content.map(element),
  );

const EQUALS: MathNode = { tag: 'mo', content: '=' };

/** One line of working. Browsers do not break MathML across lines, so each piece is an element of its own. */
export function Equation({ line }: { line: FormulaLine }): ReactNode {
  const { notation, units } = useWriter();
  const [symbol = [], ...others] = typeset(line, notation, units);
  const sides = others.map((side) => side.map((piece, at) => (at === 0 ? [EQUALS, piece] : [piece])));
  // The symbol stays with what it equals, and is never left alone on a line.
  sides[0]?.unshift(symbol);
  return (
    <Scrollable dir="ltr">
      <div className="equation">
        {sides.map((side, index) => (
          <span key={index} className="side">
            {side.map((content, at) => element({ tag: 'math', content }, at))}
          </span>
        ))}
      </div>
    </Scrollable>
  );
}
