import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/belt-tension/solve';
import type { PartProps } from '../../ui/view';
import { HeldPowerCurve } from './HeldPowerCurve';
import { RunningDrive } from './RunningDrive';
import { TensionDiagram } from './TensionDiagram';

export default function Figures({ solution }: PartProps<Solution>): ReactNode {
  const { loop, values } = solution;
  const { d_1, n_1, n_2 } = values;
  return (
    <>
      {loop && d_1 && (
        <RunningDrive inputs={{ driverDiameter: d_1, driverSpeed: n_1 }} drivenSpeed={n_2} loop={loop} />
      )}
      {loop && <TensionDiagram solution={solution} loop={loop} />}
      <HeldPowerCurve solution={solution} />
    </>
  );
}
