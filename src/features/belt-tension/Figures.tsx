import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/belt-tension/solve';
import type { PartProps } from '../../ui/view';
import { PowerCurve } from './PowerCurve';
import { RunningDrive } from './RunningDrive';
import { TensionDiagram } from './TensionDiagram';

export default function Figures({ solution }: PartProps<Solution>): ReactNode {
  const { inputs, loop, drivenSpeed, grip, beltSpeed, power } = solution;
  return (
    <>
      {loop && <RunningDrive inputs={inputs} drivenSpeed={drivenSpeed} loop={loop} />}
      {loop && <TensionDiagram solution={solution} loop={loop} />}
      <PowerCurve grip={grip} beltSpeed={beltSpeed} power={power} />
    </>
  );
}
