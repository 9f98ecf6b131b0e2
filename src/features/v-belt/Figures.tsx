import type { ReactNode } from 'react';
import { DriveDrawing } from './DriveDrawing';
import StepFigure, { type ChartProps } from './StepFigure';

export default function Figures({ solution, curves }: ChartProps): ReactNode {
  return (
    <>
      <DriveDrawing solution={solution} captioned />
      {solution.job.inputs.power !== undefined && <StepFigure solution={solution} figure="section-chart" />}
      <StepFigure solution={solution} curves={curves} figure="arc-factor" />
    </>
  );
}
