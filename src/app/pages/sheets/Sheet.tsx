import type { ReactNode } from 'react';
import { answerUnit } from '../../../core/practice/answer';
import type { Exercise } from '../../../core/practice/exercise';
import { unitSymbol } from '../../../core/quantity/notation';
import { InUnits, questionName, Symbols } from '../../../features/practice/parts';
import { Statement } from '../../../features/practice/Statement';
import { useWriter } from '../../../ui/useWriter';

interface ProblemProps {
  exercise: Exercise;
  number: number;
  variant: number;
}

function SheetProblem({ exercise, number, variant }: ProblemProps): ReactNode {
  const writer = useWriter();
  const { t, show, notation } = writer;
  return (
    <section className="sheet-problem">
      <h3>
        {show(number)}. {t(`problemTitles.${exercise.kind.id}`)}
        {/* A sheet may run to a second page. */}
        <small className="print-only">{t('sheets.variantNumber', { number: variant })}</small>
      </h3>
      <Statement exercise={exercise} />
      <p className="help">{t('practice.find')}:</p>
      <ul className="blanks">
        {exercise.kind.questions.map((question) => {
          const unit = answerUnit(exercise, question.symbol);
          return (
            <li key={question.symbol}>
              {questionName(question, writer)}
              <span className="blank" dir="ltr">
                <Symbols exercise={exercise} symbol={question.symbol} /> =<span />
                {unit && unitSymbol(unit, notation.language)}
              </span>
            </li>
          );
        })}
      </ul>
    </section>
  );
}

interface Props {
  variant: number;
  heading: string;
  exercises: Exercise[];
}

/** One student's page. It names neither its seeds nor its set, since either would lead to the answers. */
export function Sheet({ variant, heading, exercises }: Props): ReactNode {
  const { t } = useWriter();
  return (
    <article className="card class-sheet" data-variant={variant}>
      <div className="sheet-head">
        <h2 dir="auto">{heading.trim() || t('sheets.homework')}</h2>
        <strong>{t('sheets.variantNumber', { number: variant })}</strong>
        <span>{t('sheets.name')}</span>
        <span>{t('sheets.date')}</span>
      </div>
      <p className="help">{t('sheets.instruction')}</p>
      {exercises.map((exercise, index) => (
        <InUnits key={exercise.kind.id} units={exercise.units}>
          <SheetProblem exercise={exercise} number={index + 1} variant={variant} />
        </InUnits>
      ))}
    </article>
  );
}
