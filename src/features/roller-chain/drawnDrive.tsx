import type { ChainLayout, Sprocket } from '../../core/calculators/roller-chain/layout';
import type { Solution } from '../../core/calculators/roller-chain/solve';
import { say } from '../../core/worksheet/message';
import type { Toothed } from '../toothed/ToothedDrive';
import { Links, sprocketRim } from './shapes';

export const smallSprocket = ({ driver, driven }: ChainLayout): Sprocket =>
  driver.teeth <= driven.teeth ? driver : driven;

/** The chain and sprockets as the drawings take them. */
export function drawnDrive({ drive, inputs }: Solution): Toothed {
  const { chain, layout } = drive;
  const { driver, driven } = layout;
  const small = smallSprocket(layout);
  const toothHeight = (small.tipDiameter - small.pitchDiameter) / 2;
  return {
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
}
