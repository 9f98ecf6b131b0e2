import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/bucket-elevator/solve';
import { ElevatorDrawing } from './ElevatorDrawing';
import { TensionChart } from './TensionChart';

export default function Figures({ solution }: { solution: Solution }): ReactNode {
  return (
    <>
      <ElevatorDrawing solution={solution} />
      <TensionChart solution={solution} />
    </>
  );
}
