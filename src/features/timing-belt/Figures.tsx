import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/timing-belt/solve';
import { q } from '../../core/quantity/quantity';
import { useWriter } from '../../ui/useWriter';
import { ToothedDrive } from '../toothed/ToothedDrive';
import { drawnDrive } from './drawnDrive';

export default function Figures({ solution }: { solution: Solution }): ReactNode {
  const { t } = useWriter();
  const caption = t('figures.beltCaption', { wrap: q(solution.loop.smallWrap, 'angle') });
  return <ToothedDrive drive={drawnDrive(solution)} caption={caption} />;
}
