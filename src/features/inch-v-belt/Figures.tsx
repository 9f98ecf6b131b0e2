import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/inch-v-belt/solve';
import type { PartProps } from '../../ui/view';
import { DriveDrawing } from '../v-belt/DriveDrawing';
import SharedFigures from '../v-belt/Figures';
import StepFigure from './StepFigure';
import { useArcCurves } from './useArcCurves';

export default function Figures(props: PartProps<Solution>): ReactNode {
  const { solution } = props;
  const curves = useArcCurves();
  if (!solution.shigley) return <SharedFigures {...{ solution, curves }} />;
  return (
    <>
      <DriveDrawing solution={solution} captioned />
      <StepFigure {...props} figure="rating-table" />
      <StepFigure {...props} figure="belt-tension" />
    </>
  );
}
