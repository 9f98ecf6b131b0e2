import type { ReactNode } from 'react';
import type { Design } from '../../core/design/design';
import { evaluate } from '../../core/design/evaluate';
import type { Calculator } from '../../core/worksheet/calculator';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import { useCourse } from '../calculator/useCourse';
import { formatTime } from './formatTime';

interface Props {
  calculator: Calculator;
  design: Design;
  time?: string;
}

/** What tells one draft or version from another: its name, answer, time and notes. */
export function DesignSummary({ calculator, design, time }: Props): ReactNode {
  const { t, notation } = useWriter();
  const course = useCourse(design);
  const worked = design.course ? course?.calculator(calculator) : calculator;
  const evaluation = worked && evaluate(worked, design);
  return (
    <>
      {design.name && <bdi className="entry-name">{design.name}</bdi>}
      <span>
        {evaluation?.ok ? <Shown value={evaluation.report.answer} /> : evaluation && t('drafts.unfinished')}
      </span>
      <small>{formatTime(time, notation)}</small>
      {design.notes && <bdi className="entry-notes">{design.notes}</bdi>}
    </>
  );
}
