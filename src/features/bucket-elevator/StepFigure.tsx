import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/bucket-elevator/solve';
import type { PartProps } from '../../ui/view';
import { TensionChart } from './TensionChart';

export default function StepFigure({ solution }: PartProps<Solution>): ReactNode {
  return <TensionChart solution={solution} />;
}
