import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/conveyor/solve';
import { Voided } from '../../ui/report/Voided';
import type { PartProps } from '../../ui/view';
import { CrossSection } from './CrossSection';
import { MethodComparison } from './MethodComparison';
import { ResistanceBars } from './ResistanceBars';

export default function Details({ solution, report }: PartProps<Solution>): ReactNode {
  const { conveyor, capacity, tensions } = solution;
  return (
    <>
      <ResistanceBars walk={tensions.full} />
      <Voided report={report} of="maxCapacity" />
      {capacity && <CrossSection conveyor={conveyor} capacity={capacity} />}
      <Voided report={report} of="maxTension" />
      <MethodComparison solution={solution} />
    </>
  );
}
