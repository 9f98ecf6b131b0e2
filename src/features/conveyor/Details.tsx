import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/conveyor/solve';
import { Voided } from '../../ui/report/Voided';
import type { PartProps } from '../../ui/view';
import { CrossSection } from './CrossSection';
import { CurvesFigure } from './CurvesFigure';
import { MethodComparison } from './MethodComparison';
import { ResistanceBars } from './ResistanceBars';
import { TrajectoryFigure } from './TrajectoryFigure';
import { TransitionFigure } from './TransitionFigure';

export default function Details({ solution, report }: PartProps<Solution>): ReactNode {
  const { conveyor, capacity, tensions, parts } = solution;
  return (
    <>
      <ResistanceBars walk={tensions.full} />
      <Voided report={report} of="maxCapacity" />
      {capacity && <CrossSection conveyor={conveyor} capacity={capacity} />}
      <Voided report={report} of="maxTension" />
      {parts && <TransitionFigure parts={parts} raised={conveyor.inputs.transition === 'halfTrough'} />}
      {parts && <TrajectoryFigure conveyor={conveyor} parts={parts} />}
      {parts && <CurvesFigure conveyor={conveyor} curves={parts.curves} />}
      <MethodComparison solution={solution} />
    </>
  );
}
