import { Fragment, type ReactNode } from 'react';
import type { Exercise } from '../../core/practice/exercise';
import type { Extract } from '../../core/practice/kind';
import { linesOf } from '../../core/practice/lines';
import { Equation } from '../../ui/formula/Equation';
import { Scrollable } from '../../ui/Scrollable';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import { ANSWER_DIGITS, Given, Symbols } from './parts';
import { Sketch } from './Sketch';

function ExtractTable({ exercise, title, rows }: Extract & { exercise: Exercise }): ReactNode {
  const { show } = useWriter();
  return (
    <Scrollable>
      <table className="data extract">
        <caption>{show(title)}</caption>
        <tbody>
          {rows.map(({ label, cells }, index) => (
            <tr key={index}>
              <th scope="row">
                {typeof label === 'string' ? <Symbols exercise={exercise} symbol={label} /> : show(label)}
              </th>
              {cells.map((cell, column) => (
                <td key={column}>
                  <Shown value={cell} digits={ANSWER_DIGITS} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scrollable>
  );
}

/** All that a student is given: the words, the sketch, the tables to read and any formula not known by heart. */
export function Statement({ exercise }: { exercise: Exercise }): ReactNode {
  const { t } = useWriter();
  const { kind, readings } = exercise;
  const quoted = kind.questions.flatMap((question) => {
    const { first, own } = linesOf(exercise, question);
    return question.quoted ? [...first, own] : [];
  });
  return (
    <div className="statement">
      <p>
        {t(`statements.${kind.id}`)
          .split(/\{\{(.+?)\}\}/)
          .map((part, at) => (
            <Fragment key={at}>{at % 2 ? <Given exercise={exercise} symbol={part} /> : part}</Fragment>
          ))}
      </p>
      <Sketch exercise={exercise} />
      {quoted.length > 0 && (
        <div className="quoted">
          <p className="help">{t('practice.use')}</p>
          {quoted.map((line) => (
            <Equation key={line.symbol} line={line} parts={['formula']} />
          ))}
        </div>
      )}
      {Object.entries(readings).map(([symbol, { extract }]) => (
        <ExtractTable key={symbol} exercise={exercise} {...extract} />
      ))}
    </div>
  );
}
