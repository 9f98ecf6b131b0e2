import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/conveyor/solve';
import { Voided } from '../../ui/report/Voided';
import type { PartProps } from '../../ui/view';
import { Pointing } from './pointer';
import { ProfileFigure } from './ProfileFigure';
import { TensionDiagram } from './TensionDiagram';

export default function Figures({ solution, report }: PartProps<Solution>): ReactNode {
  return (
    <div className="figure-wide figure-pair">
      <Pointing conveyor={solution.conveyor}>
        <ProfileFigure solution={solution} />
        <Voided report={report} of="maxTension" />
        <TensionDiagram solution={solution} />
      </Pointing>
    </div>
  );
}
