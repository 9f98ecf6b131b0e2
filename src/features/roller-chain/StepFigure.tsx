import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/roller-chain/solve';
import { RatingChart } from './RatingChart';

export default function StepFigure({ solution }: { solution: Solution }): ReactNode {
  return <RatingChart drive={solution.drive} />;
}
