import { drawnRollerOf } from '../../core/calculators/roller-chain/layout';
import type { Solution } from '../../core/calculators/roller-chain/solve';
import { toothFormOf } from '../../core/geometry/sprocket';
import { say } from '../../core/worksheet/message';
import type { Toothed } from '../toothed/ToothedDrive';
import { Links, sprocketRim } from './shapes';

/** The chain and sprockets as the drawings take them. */
export function drawnDrive({ drive }: Solution): Toothed {
  const { chain, layout } = drive;
  const { driver, driven } = layout;
  return {
    driver: { ...driver, speed: drive.speeds?.driver },
    driven: { ...driven, speed: drive.speeds?.driven },
    centreDistance: layout.centreDistance,
    pitch: chain.pitch,
    count: layout.links,
    teethLabel: (count) => say('figures.teeth', { count }),
    rim: (gear, scale) =>
      sprocketRim(gear, toothFormOf(chain.pitch, drawnRollerOf(chain), gear.teeth), scale),
    loop: (scene) => <Links chain={chain} {...scene} />,
  };
}
