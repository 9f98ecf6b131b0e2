import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/speed-train/solve';
import type { PartProps } from '../../ui/view';
import { partCount, TrainFigure } from './TrainFigure';

/** The rest of a train that is too long for the overview. */
export default function Details({ solution }: PartProps<Solution>): ReactNode {
  return Array.from({ length: partCount(solution) - 1 }, (_, index) => (
    <TrainFigure key={index} solution={solution} part={index + 1} />
  ));
}
