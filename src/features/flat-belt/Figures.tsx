import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/flat-belt/solve';
import { Voided } from '../../ui/report/Voided';
import type { PartProps } from '../../ui/view';
import { PowerCurve } from '../belt-tension/PowerCurve';
import { RunningDrive } from '../belt-tension/RunningDrive';

export default function Figures({ solution, report }: PartProps<Solution>): ReactNode {
  return (
    <>
      <Voided report={report} of="drivenSpeed" />
      {solution.loop && (
        <RunningDrive inputs={solution.inputs} drivenSpeed={solution.drivenSpeed} loop={solution.loop} />
      )}
      <PowerCurve grip={solution.grip} beltSpeed={solution.beltSpeed} power={solution.designPower} />
    </>
  );
}
