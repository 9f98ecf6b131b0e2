import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/belt-tension/solve';
import type { PartProps } from '../../ui/view';
import { HeldPowerCurve } from './HeldPowerCurve';
import { TensionDiagram } from './TensionDiagram';

export default function StepFigure({
  solution,
  figure,
}: PartProps<Solution> & { figure: string }): ReactNode {
  const { loop } = solution;
  if (figure === 'powerCurve') return <HeldPowerCurve solution={solution} />;
  return loop && <TensionDiagram solution={solution} loop={loop} />;
}
