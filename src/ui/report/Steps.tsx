import { memo, type ReactNode } from 'react';
import { ownDigits } from '../../core/quantity/notation';
import type { Step } from '../../core/worksheet/step';
import { PLAIN_DIGITS } from '../../text/writer';
import { Badge } from '../Badge';
import { DataTable } from '../DataTable';
import { Equation } from '../formula/Equation';
import { STEP_DIGITS } from '../formula/typeset';
import { Icon } from '../Icon';
import { useWriter } from '../useWriter';
import './steps.css';

function StepItem({ name, mark, text, lookup, lines, course }: Step): ReactNode {
  const { t, show } = useWriter();
  return (
    <li className="step">
      <h3>
        {show(name)} {mark && <Badge mark={mark} />}
      </h3>
      {text && <p>{show(text, PLAIN_DIGITS)}</p>}
      {lookup && (
        <div className="lookup">
          <DataTable head={lookup.head} rows={lookup.rows} digits={STEP_DIGITS} />
          {lookup.table && (
            <a className="screen-only" href={`#/tables/${lookup.table}`}>
              {t('page.wholeTable')}
            </a>
          )}
        </div>
      )}
      {lines?.map((line, index) => (
        <Equation key={index} line={line} />
      ))}
      {course && (
        <p className="course">
          <Icon name="book" />
          <span>
            <strong>{t('page.course')}</strong> {show(course, PLAIN_DIGITS)}
          </span>
        </p>
      )}
    </li>
  );
}

export default memo(function Steps({ steps }: { steps: Step[] }): ReactNode {
  const { notation } = useWriter();
  const persian = ownDigits(notation);
  return (
    <ol className={persian ? 'steps persian-numbers' : 'steps'}>
      {steps.map((step, index) => (
        <StepItem key={index} {...step} />
      ))}
    </ol>
  );
});
