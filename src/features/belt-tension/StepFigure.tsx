import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/belt-tension/solve';
import type { PartProps } from '../../ui/view';
import { PowerCurve } from './PowerCurve';
import { TensionDiagram } from './TensionDiagram';

export default function StepFigure({
  solution,
  figure,
}: PartProps<Solution> & { figure: string }): ReactNode {
  const { loop, grip, beltSpeed, power } = solution;
  if (figure === 'powerCurve') return <PowerCurve grip={grip} beltSpeed={beltSpeed} power={power} />;
  return loop && <TensionDiagram solution={solution} loop={loop} />;
}
