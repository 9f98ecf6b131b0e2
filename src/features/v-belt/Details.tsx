import type { ReactNode } from 'react';
import { hasCount, hasTension } from '../../core/calculators/families/v-belt/drive';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import { Voided } from '../../ui/report/Voided';
import type { PartProps } from '../../ui/view';
import { GrooveDrawing } from './GrooveDrawing';
import { ShaftForces } from './ShaftForces';

export default function Details({ solution, report }: PartProps<VBeltSolution>): ReactNode {
  const { job, drive } = solution;
  if (!hasTension(job, drive)) return hasCount(job, drive) && <GrooveDrawing drive={drive} />;
  return (
    <>
      <Voided report={report} of="dynamicShaftLoad" />
      <ShaftForces solution={solution} />
      <GrooveDrawing drive={drive} />
    </>
  );
}
