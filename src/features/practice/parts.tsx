import { useMemo, type ReactNode } from 'react';
import { SYMBOL } from '../../core/practice/compute';
import type { Exercise } from '../../core/practice/exercise';
import type { Question } from '../../core/practice/kind';
import { inSymbols } from '../../core/practice/symbols';
import { express, type UnitSystem } from '../../core/quantity/quantity';
import type { TextKey } from '../../core/worksheet/message';
import { createWriter, type Writer } from '../../text/writer';
import { useWriter, WriterContext } from '../../ui/useWriter';
import './problem.css';

/** For results, and for catalogue figures that are not round. */
export const ANSWER_DIGITS = 4;

/** A problem is the same for everyone, so its own units hold over the reader's setting. */
export function InUnits({ units, children }: { units: UnitSystem; children: ReactNode }): ReactNode {
  const { notation, texts } = useWriter();
  const writer = useMemo(() => createWriter({ notation, texts, units }), [notation, texts, units]);
  return <WriterContext value={writer}>{children}</WriterContext>;
}

interface SymbolProps {
  exercise: Exercise;
  /** A symbol, or a few with signs between them. */
  symbol: string;
}

export function Symbols({ exercise, symbol }: SymbolProps): ReactNode {
  const parts = inSymbols(symbol, exercise.symbols).split(new RegExp(`(${SYMBOL.source})`, 'u'));
  return (
    <bdi dir="ltr" className="problem-symbol">
      {parts.map((part, at) => {
        const [base, ...index] = part.split('_');
        return at % 2 === 0 ? (
          part
        ) : (
          <span key={at}>
            <var>{base}</var>
            {index.length > 0 && <sub>{index.join(',')}</sub>}
          </span>
        );
      })}
    </bdi>
  );
}

/** One of a problem's data: `d = 200 mm`, or the bare value of one that has no symbol, such as a section. */
export function Given({ exercise, symbol }: SymbolProps): ReactNode {
  const { show, t, units } = useWriter();
  const value = exercise.given[symbol] ?? '';
  if (symbol === 'duty') return t(`duties.${value}` as TextKey);
  if (typeof value === 'string' || symbol === 'hours')
    return <bdi className="problem-datum">{show(value)}</bdi>;
  const number = typeof value === 'number' ? value : express(value, units).value;
  // A chain's pitch is exact in five digits.
  const digits = Number(number.toPrecision(5)) === number ? 5 : ANSWER_DIGITS;
  return (
    <bdi dir="ltr" className="problem-datum">
      <Symbols exercise={exercise} symbol={symbol} /> = {show(value, digits)}
    </bdi>
  );
}

/** The drawn data in a row, and with `all` the catalogue figures and constants too. */
export function DataRow({ exercise, all }: { exercise: Exercise; all?: boolean }): ReactNode {
  return Object.keys(all ? exercise.given : exercise.data).map((symbol) => (
    <span key={symbol} className="problem-data-item" dir="ltr">
      <Given exercise={exercise} symbol={symbol} />
      {symbol === 'hours' && '\u00a0h'}
    </span>
  ));
}

export const questionName = ({ name, number }: Question, { t }: Writer): string =>
  t(`sought.${name}`, number ? { number } : undefined);
