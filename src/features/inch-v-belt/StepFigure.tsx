import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/inch-v-belt/solve';
import type { PartProps } from '../../ui/view';
import SharedStepFigure from '../v-belt/StepFigure';
import { RatingChart } from './RatingChart';
import { TensionChart } from './TensionChart';
import { useArcCurves } from './useArcCurves';

export default function StepFigure({
  solution,
  figure,
}: PartProps<Solution> & { figure: string }): ReactNode {
  const curves = useArcCurves();
  const { tensions, life } = solution.shigley ?? {};
  if (figure === 'rating-table') return solution.drive.rating && <RatingChart drive={solution.drive} />;
  if (figure === 'belt-tension')
    return tensions && life && <TensionChart {...{ solution, tensions, life }} />;
  return <SharedStepFigure {...{ solution, curves, figure }} />;
}
