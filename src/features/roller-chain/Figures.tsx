import type { ReactNode } from 'react';
import { q } from '../../core/quantity/quantity';
import { designationOf } from '../../core/calculators/roller-chain/report';
import type { Solution } from '../../core/calculators/roller-chain/solve';
import { say } from '../../core/worksheet/message';
import { useWriter } from '../../ui/useWriter';
import { SmallWheel, ToothedDrive, type Toothed } from '../toothed/ToothedDrive';
import { RatingChart } from './RatingChart';
import { Links, sprocketRim } from './shapes';

export default function Figures({ solution: { drive, inputs } }: { solution: Solution }): ReactNode {
  const { t } = useWriter();
  const { chain, layout } = drive;
  const { driver, driven } = layout;
  const small = driver.teeth <= driven.teeth ? driver : driven;
  const toothHeight = (small.tipDiameter - small.pitchDiameter) / 2;
  const toothed: Toothed = {
    driver: { ...driver, speed: inputs.driverSpeed },
    driven: { ...driven, speed: drive.drivenSpeed },
    centreDistance: layout.centreDistance,
    pitch: chain.pitch,
    count: layout.links,
    teethLabel: (count) => say('figures.teeth', { count }),
    rim: (gear, scale) =>
      sprocketRim(gear, (chain.rollerDiameter * scale) / 2, gear.radius + toothHeight * scale),
    loop: (scene) => <Links chain={chain} {...scene} />,
  };
  return (
    <>
      <ToothedDrive
        drive={toothed}
        caption={t('figures.chainCaption', {
          chain: designationOf(drive),
          links: layout.links,
          wrap: q(layout.smallWrap, 'angle'),
        })}
      />
      <SmallWheel
        drive={toothed}
        title={t('figures.smallSprocket')}
        caption={t('figures.sprocketCaption', {
          tip: q(small.tipDiameter, 'length'),
          root: q(small.rootDiameter, 'length'),
          variation: q(drive.speedVariation, 'share'),
        })}
      />
      {drive.rating && <RatingChart drive={drive} />}
    </>
  );
}
