import type { ReactNode } from 'react';
import { rimOf } from '../../core/calculators/roller-chain/fitting';
import { bySize } from '../../core/calculators/roller-chain/layout';
import type { Solution } from '../../core/calculators/roller-chain/solve';
import { q } from '../../core/quantity/quantity';
import { useWriter } from '../../ui/useWriter';
import { SmallWheel } from '../toothed/ToothedDrive';
import { drawnDrive } from './drawnDrive';
import { RimSection } from './RimSection';

export default function Details({ solution }: { solution: Solution }): ReactNode {
  const { t } = useWriter();
  const { drive } = solution;
  const { form } = bySize(drive.layout)[0];
  const rim = rimOf(drive);
  const variation = q(drive.speedVariation, 'share');
  const caption = form
    ? t('figures.sprocketCaption', {
        tip: q(form.tipDiameter, 'length'),
        root: q(form.rootDiameter, 'length'),
        variation,
      })
    : t('figures.sketchCaption', { variation });
  return (
    <>
      <SmallWheel drive={drawnDrive(solution)} title={t('figures.smallSprocket')} caption={caption} />
      {form && rim?.widthOverTeeth && <RimSection form={form} rim={rim} strands={drive.strands} />}
    </>
  );
}
