import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/roller-chain/solve';
import { q } from '../../core/quantity/quantity';
import { useWriter } from '../../ui/useWriter';
import { SmallWheel } from '../toothed/ToothedDrive';
import { drawnDrive, smallSprocket } from './drawnDrive';

export default function Details({ solution }: { solution: Solution }): ReactNode {
  const { t } = useWriter();
  const { layout, speedVariation } = solution.drive;
  const small = smallSprocket(layout);
  const caption = t('figures.sprocketCaption', {
    tip: q(small.tipDiameter, 'length'),
    root: q(small.rootDiameter, 'length'),
    variation: q(speedVariation, 'share'),
  });
  return <SmallWheel drive={drawnDrive(solution)} title={t('figures.smallSprocket')} caption={caption} />;
}
