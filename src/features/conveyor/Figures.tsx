import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/conveyor/solve';
import type { PartProps } from '../../ui/view';
import { CrossSection } from './CrossSection';
import { Pointing } from './pointer';
import { ProfileFigure } from './ProfileFigure';
import { ResistanceBars } from './ResistanceBars';
import { TensionBand } from './TensionBand';
import { TensionDiagram } from './TensionDiagram';

export default function Figures({ solution }: PartProps<Solution>): ReactNode {
  const { conveyor, capacity, tensions } = solution;
  return (
    <>
      <div className="figure-wide figure-pair">
        <Pointing conveyor={conveyor}>
          <ProfileFigure solution={solution} />
          <TensionDiagram solution={solution} />
        </Pointing>
      </div>
      <TensionBand solution={solution} />
      <ResistanceBars walk={tensions.full} />
      {capacity && <CrossSection conveyor={conveyor} capacity={capacity} />}
    </>
  );
}
