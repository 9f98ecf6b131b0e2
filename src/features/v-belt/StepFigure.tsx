import type { ReactNode } from 'react';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import { useWriter } from '../../ui/useWriter';
import { ArcFactorChart, type ArcCurve } from './ArcFactorChart';
import { SectionChart } from './SectionChart';

export interface ChartProps {
  solution: VBeltSolution;
  /** The arc factor's curves, where the method has more than one. */
  curves?: ArcCurve[];
}

/** One of the two charts, by the name that a step gives it. */
export default function StepFigure({ solution, curves, figure }: ChartProps & { figure: string }): ReactNode {
  const { t } = useWriter();
  const { job, drive, method } = solution;
  if (figure === 'section-chart') return <SectionChart chart={method.chart} job={job} />;
  const { maker, byOutside, arcCurve = method.arcCurve } = drive.section;
  const only = [{ label: maker ?? t('results.arcFactor'), factor: arcCurve.factor }];
  return <ArcFactorChart x={arcCurve.x} curves={byOutside ? only : (curves ?? only)} drive={drive} />;
}
