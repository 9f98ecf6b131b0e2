import type { Solution } from '../../core/calculators/timing-belt/solve';
import { say } from '../../core/worksheet/message';
import type { Toothed } from '../toothed/ToothedDrive';
import { outlineOf, pulleyRim, ToothedBelt, type Tooth } from './shapes';

/** The belt and pulleys as the drawings take them. */
export function drawnDrive(solution: Solution): Toothed {
  const { profile, pitch, loop, speeds, beltTeeth } = solution;
  const tooth: Tooth = { outline: outlineOf(profile.name), pitch, sink: (profile.diameterOffset ?? 0) / 2 };
  return {
    driver: { ...solution.driver, speed: speeds?.driver },
    driven: { ...solution.driven, speed: speeds?.driven },
    centreDistance: loop.centreDistance,
    pitch,
    count: beltTeeth,
    teethLabel: (count) => say('figures.teeth', { count }),
    rim: (gear, scale) => pulleyRim(tooth, gear, scale),
    loop: (scene) => <ToothedBelt tooth={tooth} {...scene} />,
  };
}
