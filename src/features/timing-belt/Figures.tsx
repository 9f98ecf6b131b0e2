import type { ReactNode } from 'react';
import { q } from '../../core/quantity/quantity';
import type { Solution } from '../../core/calculators/timing-belt/solve';
import { say } from '../../core/worksheet/message';
import { useWriter } from '../../ui/useWriter';
import { SmallWheel, ToothedDrive, type Toothed } from '../toothed/ToothedDrive';
import { outlineOf, pulleyRim, ToothedBelt, type Tooth } from './shapes';

export default function Figures({ solution }: { solution: Solution }): ReactNode {
  const { t } = useWriter();
  const { inputs, pitch, loop, speeds, beltTeeth } = solution;
  const tooth: Tooth = { outline: outlineOf(inputs.profile), pitch, sink: solution.diameterOffset / 2 };
  const toothed: Toothed = {
    driver: { ...solution.driver, speed: speeds?.driver },
    driven: { ...solution.driven, speed: speeds?.driven },
    centreDistance: loop.centreDistance,
    pitch,
    count: beltTeeth,
    teethLabel: (count) => say('figures.teeth', { count }),
    rim: (gear, scale) => pulleyRim(tooth, gear, scale),
    loop: (scene) => <ToothedBelt tooth={tooth} {...scene} />,
  };
  return (
    <>
      <ToothedDrive
        drive={toothed}
        caption={t('figures.beltCaption', { wrap: q(loop.smallWrap, 'angle') })}
      />
      <SmallWheel
        drive={toothed}
        title={t('figures.mesh')}
        caption={t('figures.meshCaption', {
          engaged: solution.teethInMesh,
          teeth: solution.smallTeeth,
          wrap: q(loop.smallWrap, 'angle'),
        })}
      />
    </>
  );
}
