import type { ReactNode } from 'react';
import type { Exercise } from '../../../core/practice/exercise';
import type { Question } from '../../../core/practice/kind';
import { lineOf, linesOf } from '../../../core/practice/lines';
import type { StepWork } from '../../../core/practice/progress';
import { Equation, type LinePart } from '../../../ui/formula/Equation';
import { useWriter } from '../../../ui/useWriter';

/** What the next press for help opens. A table that is entered with words has no numbers to show. */
export function nextHelp({ table, first }: Question, hints = 0): 'formula' | 'table' | 'numbers' | 'answer' {
  if (hints === 0) return table ? 'table' : 'formula';
  return hints === 1 && (!table || first || table.by.length > 0) ? 'numbers' : 'answer';
}

interface Props {
  exercise: Exercise;
  question: Question;
  work: StepWork;
}

/** The formula, then the formula with its numbers, then the answer. The numbers are the right ones, not the student's. */
export function Hints({ exercise, question, work: { hints = 0, shown } }: Props): ReactNode {
  const { t } = useWriter();
  if (hints === 0 && !shown) return null;
  const { first, own } = linesOf(exercise, question);
  const { table } = question;
  const numbers = hints > 1 || shown;
  const parts: LinePart[] = numbers ? ['formula', 'numbers'] : ['formula'];
  return (
    <div className="hint" data-shown={shown || undefined}>
      {table && <p>{t(`tableHints.${table.hint}`)}</p>}
      {numbers && table?.by.map((symbol) => <Equation key={symbol} line={lineOf(exercise, symbol)} />)}
      {first.map((line) => (
        <Equation key={line.symbol} line={line} parts={numbers ? undefined : parts} />
      ))}
      <Equation line={own} parts={shown ? undefined : parts} />
    </div>
  );
}
