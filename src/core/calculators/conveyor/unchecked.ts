import { q } from '../../quantity/quantity';
import { assumption, unchecked, type Assumption, type Unchecked } from '../../worksheet/findings';
import { say, type TextKey } from '../../worksheet/message';
import { STEEPEST_LISTED } from './capacity';
import { topSpeedOf } from './checks';
import { MILD_WEATHER } from './conveyor';
import { isItemised } from './method';
import type { Solution } from './solve';
import { topSpeedAt } from './widthAndSpeed';

/** The same unmade check, for a cause that has a text of its own. */
const because = (entry: Unchecked, key: TextKey): Unchecked => ({
  ...entry,
  message: say(key, entry.message.params),
});

function capacityUnchecked({ conveyor, capacity }: Solution): Unchecked | undefined {
  if (!capacity) return because(unchecked('over-capacity', 'centreRoll'), 'unchecked.no-centre-roll');
  if (!capacity.incline) {
    const tooSteep = unchecked('over-capacity', undefined, { angle: q(STEEPEST_LISTED, 'angle') });
    return because(tooSteep, 'unchecked.no-incline-factor');
  }
  return conveyor.density === undefined ? unchecked('over-capacity', 'density') : undefined;
}

function slopeUnchecked({ conveyor: { inputs, profile, maxIncline } }: Solution): Unchecked | undefined {
  if (maxIncline !== undefined || profile.steepestSlope === 0) return undefined;
  const params = { angle: q(Math.atan(profile.steepestSlope), 'angle', 'slope') };
  return inputs.material === undefined
    ? unchecked('too-steep', 'material', params)
    : because(unchecked('too-steep', undefined, params), 'unchecked.no-slope-limit');
}

function speedUnchecked(solution: Solution): Unchecked | undefined {
  if (topSpeedOf(solution) !== undefined) return undefined;
  return topSpeedAt(solution.conveyor.inputs.beltWidth, 'D') === undefined
    ? because(unchecked('belt-speed'), 'unchecked.narrow-belt')
    : unchecked('belt-speed', 'density');
}

/** What decides a conveyor's design and could not be checked, the gravest first. */
export function uncheckedOf(solution: Solution): Unchecked[] {
  const { conveyor, tensions, belt, rating, motion } = solution;
  const { inputs } = conveyor;
  const runsAway = tensions.cases.some(({ effectiveTension }) => effectiveTension < 0);
  const unrated = belt.ratedTension === undefined;
  const ratingField = belt.plies === undefined ? 'plies' : 'plyRating';
  // A standard belt is picked strong enough, so only the user's own belt, or none at all, leaves a doubt.
  const strengthInDoubt = (belt.order ?? belt.beltRating) === undefined || inputs.plyRating !== undefined;
  return [
    runsAway && inputs.brakeForce === undefined && unchecked('brake-too-weak', 'brakeForce'),
    unrated && strengthInDoubt && unchecked('belt-too-weak', ratingField),
    capacityUnchecked(solution),
    slopeUnchecked(solution),
    (!rating || !motion.start) && unchecked('start-too-fast', rating ? 'startTime' : ratingField),
    !motion.start && unchecked('slips-at-start', 'startTime'),
    speedUnchecked(solution),
    inputs.method === 'iso-5048' &&
      !isItemised(inputs) &&
      solution.itemisedTension === undefined &&
      unchecked('secondary-resistance', 'density'),
  ].filter((each) => !!each);
}

/** The empty fields whose defaults give a smaller motor or a weaker belt than the real conveyor may need. */
export function assumptionsOf({ conveyor: { inputs, overrides }, weighed }: Solution): Assumption[] {
  const cema = inputs.method !== 'iso-5048';
  const noAccessories = inputs.scrapers === undefined && !inputs.skirtLength && !inputs.otherResistance;
  return [
    inputs.lumpSize === undefined && assumption('lumpSize'),
    inputs.rotatingMass === undefined && assumption('rotatingMass'),
    noAccessories && assumption('scrapers'),
    cema &&
      (inputs.temperature ?? overrides.temperatureFactor) === undefined &&
      assumption('temperature', { temperature: q(MILD_WEATHER, 'temperature') }),
    inputs.carcass === 'steelCord' && inputs.beltMass === undefined && !weighed && assumption('beltMass'),
  ].filter((each) => !!each);
}
