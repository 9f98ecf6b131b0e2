import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/conveyor/solve';
import { Voided } from '../../ui/report/Voided';
import type { PartProps } from '../../ui/view';
import { CrossSection } from './CrossSection';
import { TensionBand } from './TensionBand';
import { TrajectoryFigure } from './TrajectoryFigure';

export default function StepFigure({
  solution,
  report,
  figure,
}: PartProps<Solution> & { figure: string }): ReactNode {
  const { conveyor, capacity, parts } = solution;
  if (figure === 'trajectory') return parts && <TrajectoryFigure conveyor={conveyor} parts={parts} />;
  if (figure === 'tensionBand') {
    return (
      <>
        <Voided report={report} of="maxTension" />
        <TensionBand solution={solution} />
      </>
    );
  }
  return (
    <>
      <Voided report={report} of="maxCapacity" />
      {capacity && <CrossSection conveyor={conveyor} capacity={capacity} />}
    </>
  );
}
