import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/timing-belt/solve';
import { useWriter } from '../../ui/useWriter';
import { SmallWheel } from '../toothed/ToothedDrive';
import { drawnDrive } from './drawnDrive';

export default function Mesh({ solution }: { solution: Solution }): ReactNode {
  const { t } = useWriter();
  const caption = t('figures.meshCaption', { engaged: solution.teethInMesh, teeth: solution.smallTeeth });
  return <SmallWheel drive={drawnDrive(solution)} title={t('figures.mesh')} caption={caption} />;
}
