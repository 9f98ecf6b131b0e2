import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/speed-train/solve';
import { Voided } from '../../ui/report/Voided';
import type { PartProps } from '../../ui/view';
import { TrainFigure } from './TrainFigure';

export default function Figures({ solution, report }: PartProps<Solution>): ReactNode {
  return (
    <>
      <Voided report={report} of="torques" />
      <TrainFigure solution={solution} part={0} />
    </>
  );
}
