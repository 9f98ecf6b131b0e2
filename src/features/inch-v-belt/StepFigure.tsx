import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/inch-v-belt/solve';
import type { PartProps } from '../../ui/view';
import SharedStepFigure from '../v-belt/StepFigure';
import { useArcCurves } from './useArcCurves';

export default function StepFigure({
  solution,
  figure,
}: PartProps<Solution> & { figure: string }): ReactNode {
  return <SharedStepFigure solution={solution} curves={useArcCurves()} figure={figure} />;
}
