import { loopAt, loopOfLength, overlapProblem, touchingDistance, type Loop } from '../../geometry/twoPulleys';
import { atMost, roundDown, roundHalfUp } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { invalid, isProblem, problem, type Problem } from '../../worksheet/findings';
import type { Teeth } from '../families/duty/wheels';
import type { Inputs } from './inputs';
import type { Profile } from './profiles';

/** How far a stock belt may move the shafts from the wanted distance. */
export const CENTRE_TOLERANCE = 0.1;

export interface Pulley {
  teeth: number;
  pitchDiameter: number;
  outsideDiameter?: number;
}

/** A belt of `count` teeth, and where it puts the shafts. */
export interface Fit {
  count: number;
  centreDistance: number;
}

export interface Layout {
  pitch: number;
  driver: Pulley;
  driven: Pulley;
  /** The shortest belt that keeps the pulleys apart. */
  fewest: number;
  /** At the wanted centre distance, if one was given. */
  wanted?: { loop: Loop; teethNeeded: number; beltTeeth: number };
  chosen: 'given' | 'stock' | 'nearest' | 'raised' | 'usual';
  beltTeeth: number;
  loop: Loop;
}

type Wheels = Pick<Layout, 'pitch' | 'driver' | 'driven' | 'fewest'>;

const loopOf = ({ driver, driven, pitch }: Wheels, count: number): Loop =>
  loopOfLength(driver.pitchDiameter, driven.pitchDiameter, count * pitch);

export const fitOf = (wheels: Wheels, count: number): Fit => ({
  count,
  centreDistance: loopOf(wheels, count).centreDistance,
});

/** The stock belts next under and over this many teeth, where they fit. */
export function stockBeside(
  wheels: Wheels,
  { stockBelts }: Profile,
  teeth: number,
): { shorter?: Fit; longer?: Fit } {
  const [shorter, longer] = [
    stockBelts.findLast((count) => count < teeth && count >= wheels.fewest),
    stockBelts.find((count) => count > teeth),
  ].map((count) => (count ? fitOf(wheels, count) : undefined));
  return { shorter, longer };
}

function nearestStock(
  wheels: Wheels,
  profile: Profile,
  teethNeeded: number,
  distance: number,
): Fit | undefined {
  // The offset keeps a belt of exactly the needed teeth among the two.
  const { shorter, longer } = stockBeside(wheels, profile, teethNeeded + 1e-6);
  if (!shorter || !longer) return shorter ?? longer;
  return distance - shorter.centreDistance < longer.centreDistance - distance - 1e-9 ? shorter : longer;
}

/** The teeth of the belt that was given, by number or by length. A length may be a quarter of a tooth off. */
function givenTeeth({ beltTeeth, length }: Inputs, pitch: number): { count?: number } | Problem {
  if (length === undefined) return { count: beltTeeth };
  const count = roundHalfUp(length / pitch, 0);
  if (Math.abs(length / pitch - count) > 0.25) {
    const under = roundDown(length / pitch);
    return invalid('length', 'problems.notWholeTeeth', {
      shorter: q(under * pitch, 'length', 'exact'),
      longer: q((under + 1) * pitch, 'length', 'exact'),
    });
  }
  if (beltTeeth && beltTeeth !== count)
    return problem('contradiction', 'beltTeeth', 'problems.otherTeeth', { teeth: count });
  return { count };
}

export function layoutOf(profile: Profile, pair: Teeth, inputs: Inputs): Layout | Problem {
  const { pitch, diameterOffset } = profile;
  function pulleyOf(teeth: number): Pulley {
    const pitchDiameter = (teeth * pitch) / Math.PI;
    return { teeth, pitchDiameter, outsideDiameter: diameterOffset && pitchDiameter - diameterOffset };
  }
  const [driver, driven] = [pulleyOf(pair.driverTeeth), pulleyOf(pair.drivenTeeth)];
  const diameters = [driver.pitchDiameter, driven.pitchDiameter] as const;
  const touching = touchingDistance(...diameters);
  const fewest = roundDown(loopAt(...diameters, touching).length / pitch) + 1;
  const wheels = { pitch, driver, driven, fewest };

  const given = givenTeeth(inputs, pitch);
  if (isProblem(given)) return given;
  const { centreDistance } = inputs;
  if (!centreDistance && given.count === undefined && !inputs.drivenSpeed)
    return invalid('centreDistance', 'problems.distanceOrTeeth');
  // With no distance given, the shafts stand the sum of the diameters apart.
  const distance = centreDistance ?? 2 * touching;
  const overlap = overlapProblem(distance, touching);
  if (overlap) return overlap;

  const loop = loopAt(...diameters, distance);
  const teethNeeded = loop.length / pitch;
  const nearest = roundHalfUp(teethNeeded, 0);
  const fit =
    inputs.power || inputs.drivenSpeed ? nearestStock(wheels, profile, teethNeeded, distance) : undefined;
  const stock =
    fit && atMost(Math.abs(fit.centreDistance / distance - 1), CENTRE_TOLERANCE) ? fit.count : undefined;
  const picked = stock ?? Math.max(nearest, fewest);
  const beltTeeth = given.count ?? picked;
  if (beltTeeth < fewest) {
    return inputs.length
      ? problem('belt-too-short', 'length', 'problems.beltTooShort', {
          least: q((fewest - 1) * pitch, 'length'),
        })
      : problem('belt-too-short', 'beltTeeth', 'problems.tooFewTeeth', { least: fewest });
  }
  const how = stock ? 'stock' : nearest < fewest ? 'raised' : 'nearest';
  return {
    ...wheels,
    wanted: centreDistance ? { loop, teethNeeded, beltTeeth: picked } : undefined,
    chosen: given.count ? 'given' : centreDistance ? how : 'usual',
    beltTeeth,
    loop: loopOf(wheels, beltTeeth),
  };
}
