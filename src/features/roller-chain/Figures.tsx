import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/roller-chain/solve';
import { q } from '../../core/quantity/quantity';
import { useWriter } from '../../ui/useWriter';
import { ToothedDrive } from '../toothed/ToothedDrive';
import { drawnDrive } from './drawnDrive';
import { RatingChart } from './RatingChart';

export default function Figures({ solution }: { solution: Solution }): ReactNode {
  const { t } = useWriter();
  const { drive } = solution;
  const caption = t('figures.chainCaption', { wrap: q(drive.layout.smallWrap, 'angle') });
  return (
    <>
      <ToothedDrive drive={drawnDrive(solution)} caption={caption} />
      {drive.rating && <RatingChart drive={drive} />}
    </>
  );
}
