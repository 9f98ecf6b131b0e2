import { type ReactNode } from 'react';
import { answerUnit } from '../../../core/practice/answer';
import type { Exercise } from '../../../core/practice/exercise';
import { unitSymbol } from '../../../core/quantity/notation';
import { express } from '../../../core/quantity/quantity';
import { at } from '../../../core/tables/lookup';
import { ANSWER_DIGITS, DataRow, InUnits, questionName, Symbols } from '../../../features/practice/parts';
import { Scrollable } from '../../../ui/Scrollable';
import { Shown } from '../../../ui/Shown';
import { useWriter } from '../../../ui/useWriter';

function VariantRows({ exercise, variant }: { exercise: Exercise; variant: number }): ReactNode {
  const { show } = useWriter();
  const { kind, amounts, units } = exercise;
  return (
    <tbody data-variant={variant}>
      <tr>
        <th scope="rowgroup" rowSpan={2}>
          {show(variant)}
        </th>
        {kind.questions.map(({ symbol }) => {
          const amount = amounts[symbol] ?? NaN;
          return (
            <td key={symbol} data-result={symbol}>
              <Shown
                value={typeof amount === 'number' ? amount : express(amount, units).value}
                digits={ANSWER_DIGITS}
              />
            </td>
          );
        })}
      </tr>
      <tr>
        <td className="key-data" colSpan={kind.questions.length}>
          <DataRow exercise={exercise} />
        </td>
      </tr>
    </tbody>
  );
}

function KindKey({
  exercises,
  number,
  set,
}: {
  exercises: Exercise[];
  number: number;
  set: number;
}): ReactNode {
  const writer = useWriter();
  const { t, show, notation } = writer;
  const first = at(exercises, 0);
  return (
    <section className="kind-key">
      <h3>
        {show(number)}. {t(`problemTitles.${first.kind.id}`)}
        <small className="print-only">{t('sheets.setNumber', { number: set })}</small>
      </h3>
      <Scrollable>
        <table className="data">
          <thead>
            <tr>
              <th scope="col">{t('sheets.variant')}</th>
              {first.kind.questions.map((question) => {
                const unit = answerUnit(first, question.symbol);
                return (
                  <th key={question.symbol} scope="col">
                    <small>{questionName(question, writer)}</small>
                    <bdi dir="ltr">
                      <Symbols exercise={first} symbol={question.symbol} />
                      {unit && ` [${unitSymbol(unit, notation.language)}]`}
                    </bdi>
                  </th>
                );
              })}
            </tr>
          </thead>
          {exercises.map((exercise, index) => (
            <VariantRows key={index} exercise={exercise} variant={index + 1} />
          ))}
        </table>
      </Scrollable>
    </section>
  );
}

interface Props {
  /** For each kind, its variants in order. */
  byKind: Exercise[][];
  set: number;
  heading: string;
}

export function AnswerKey({ byKind, set, heading }: Props): ReactNode {
  const { t, find } = useWriter();
  const course = byKind.map((exercises) => at(exercises, 0).design.course).find(Boolean);
  return (
    <article className="card answer-key">
      <div className="sheet-head">
        <h2>
          {t('sheets.key')}
          {heading.trim() && (
            <>
              : <bdi>{heading}</bdi>
            </>
          )}
        </h2>
        <strong>{t('sheets.setNumber', { number: set })}</strong>
      </div>
      <p className="help">
        {t('sheets.keyNote')}{' '}
        {!!course && `${t('courses.label')}: ${find(`courses.names.${String(course)}`)}.`}
      </p>
      {byKind.map((exercises, index) => (
        <InUnits key={index} units={at(exercises, 0).units}>
          <KindKey exercises={exercises} number={index + 1} set={set} />
        </InUnits>
      ))}
    </article>
  );
}
