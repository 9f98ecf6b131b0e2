import type { ReactNode } from 'react';
import { ownDigits } from '../../core/quantity/notation';
import type { Message } from '../../core/worksheet/message';
import type { Step } from '../../core/worksheet/step';
import { PLAIN_DIGITS } from '../../text/writer';
import { Badge } from '../Badge';
import { DataTable } from '../DataTable';
import { Equation } from '../formula/Equation';
import { STEP_DIGITS } from '../formula/typeset';
import { Icon } from '../Icon';
import { useWriter } from '../useWriter';
import './steps.css';

export function CourseRemark({ remark }: { remark: Message }): ReactNode {
  const { t, show } = useWriter();
  return (
    <p className="course">
      <Icon name="book" />
      <span>
        <strong>{t('page.course')}</strong> {show(remark, PLAIN_DIGITS)}
      </span>
    </p>
  );
}

function StepItem({
  name,
  mark,
  text,
  lookup,
  lines,
  course,
  beyondCourse,
  children,
}: Step & { children?: ReactNode }): ReactNode {
  const { t, show } = useWriter();
  return (
    <li className="step" data-beyond={beyondCourse}>
      {beyondCourse && <div className="beyond-course">{t('courses.beyond')}</div>}
      <h3>
        {show(name)} {mark && <Badge mark={mark} />}
      </h3>
      {text && <p>{show(text, PLAIN_DIGITS)}</p>}
      {children}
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
      {course && <CourseRemark remark={course} />}
    </li>
  );
}

interface Props {
  steps: Step[];
  /** False leaves out the remarks on what a course text prints differently. */
  remarks?: boolean;
  /** Draws the chart that a step reads. */
  drawFigure?(figure: string): ReactNode;
}

export function Steps({ steps, remarks = true, drawFigure }: Props): ReactNode {
  const { t, notation } = useWriter();
  return (
    <section className="card solution">
      <h2>{t('page.steps')}</h2>
      <ol className={ownDigits(notation) ? 'steps persian-numbers' : 'steps'}>
        {steps.map((step, index) => (
          <StepItem key={index} {...step} course={remarks ? step.course : undefined}>
            {step.figure && drawFigure?.(step.figure)}
          </StepItem>
        ))}
      </ol>
    </section>
  );
}
