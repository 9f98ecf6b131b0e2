import { atMost } from '../../quantity/compare';
import { GRAVITY, toSi } from '../../quantity/units';
import {
  automaticTakeUpTravelPercent as automatic,
  manualTakeUpTravel as manual,
} from '../../tables/conveyors.json';
import { at, interpolate, type Interpolation } from '../../tables/lookup';
import type { Station } from './route';
import type { CaseTensions, Tensions } from './tensions';
import { sum, type Loop } from './walk';

export const LONGEST_MANUAL = at(manual.lengthM, -1);
export const LONGEST_AUTOMATIC = at(automatic.lengthM, -1);

/** The start allowance up to which a dry conveyor takes the shorter travel. */
const GENTLE_START = 1.5;

export interface TakeUp {
  /** Automatic: left out if the moving parts alone outweigh the pull. */
  counterweight?: number;
  /** Manual: the tension to set with the belt at rest. */
  restTension?: number;
  /** Left out beyond the tables. */
  travel?: number;
  leastTravel?: number;
  column: 'manual' | 'dry150' | 'dry200' | 'wetOrHot';
  /** In cm for a manual take-up, and in per cent of the length for an automatic one. */
  lookup?: Interpolation;
}

/** The first row of each table is for that length or less. */
const byLength = (lengths: number[], values: number[], length: number): Interpolation | undefined =>
  interpolate(lengths, values, Math.max(length, at(lengths, 0)));

function meanTension(route: Station[], tensions: number[], length: number): number {
  const areas = route.slice(1).map(({ distance }, before) => {
    const stretch = Math.abs(distance - at(route, before).distance);
    return (stretch * (at(tensions, before) + at(tensions, before + 1))) / 2;
  });
  return sum(areas) / (2 * length);
}

/**
 * A screw holds the belt's length, and so its mean tension. That of full load gives the tensions shown; another
 * case raises it only as far as its own grip and sag need, since any more would overload the belt unseen.
 */
function restTensionOf({ conveyor, route }: Loop, { cases, full, takeUpTension }: Tensions): number {
  const meanOf = ({ tensions }: CaseTensions): number =>
    meanTension(route, tensions, conveyor.profile.length);
  const spareOf = ({ forGrip, forSag }: CaseTensions): number => takeUpTension - Math.max(forGrip, forSag);
  return Math.max(meanOf(full), ...cases.map((each) => meanOf(each) - spareOf(each)));
}

function manualTakeUp(loop: Loop, tensions: Tensions): TakeUp {
  const { length } = loop.conveyor.profile;
  const lookup = byLength(manual.lengthM, manual.normalCm, length);
  const least = byLength(manual.lengthM, manual.leastCm, length);
  return {
    restTension: restTensionOf(loop, tensions),
    travel: lookup && toSi(lookup.y, 'cm'),
    leastTravel: least && toSi(least.y, 'cm'),
    column: 'manual',
    lookup,
  };
}

export function takeUpOf(loop: Loop, tensions: Tensions, startAllowance: number | undefined): TakeUp {
  const { inputs, profile } = loop.conveyor;
  if (inputs.takeUp === 'manual') return manualTakeUp(loop, tensions);
  const dry = startAllowance !== undefined && atMost(startAllowance, GENTLE_START) ? 'dry150' : 'dry200';
  const column = inputs.wetOrHot ? 'wetOrHot' : dry;
  const lookup = byLength(automatic.lengthM, automatic[column], profile.length);
  const pull = 2 * tensions.takeUpTension + inputs.takeUpFriction - inputs.takeUpWeight;
  return {
    counterweight: pull < 0 ? undefined : pull / (inputs.takeUpAdvantage * GRAVITY),
    travel: lookup && toSi(lookup.y, '%') * profile.length,
    column,
    lookup,
  };
}
