import { preferredTeeth } from '../../tables/chain-ratings.json';
import { invalid, isProblem, problem, type Problem } from '../../worksheet/findings';
import { isTooSmallFor, likelyMotor } from '../families/duty/likelyMotor';
import { bestDrive, drawbacks, missOf, sortedBy } from '../families/duty/pick';
import {
  largeTeethOf,
  pairsToTry,
  smallTeethOf,
  wheelsProblem,
  type Teeth,
  type WheelSizes,
} from '../families/duty/wheels';
import { chainOfPitch, CHAINS, SERIES, type Chain } from './chains';
import { driveOf, type Drive, type Parts } from './drive';
import { checksOf, exceedsCautiousRating, LEAST_WRAP } from './findings';
import { TEETH_RANGE, type Inputs, type Overrides } from './inputs';

export const PICKED_STRANDS = [1, 2, 3];

export const SPROCKETS: WheelSizes = {
  small: [19, 21, 23, 25, 17, 38, 15, 13, 11],
  stock: preferredTeeth,
  range: TEETH_RANGE,
};

export interface Solution {
  inputs: Inputs;
  overrides: Overrides;
  drive: Drive;
  /** What the inputs fixed, by name or by pitch. */
  given: { chain?: Chain; strands?: number };
}

function givenOf({ chain: designation, pitch, strands }: Inputs): Solution['given'] | Problem {
  const [name, suffix] = designation?.split('-') ?? [];
  const chain = CHAINS.find((each) => each.name === name);
  if (chain && pitch && Math.abs(pitch / chain.pitch - 1) > 0.01)
    return problem('contradiction', 'pitch', 'problems.otherPitch', { chain: chain.name });
  if (suffix && strands && Number(suffix) !== strands)
    return problem('contradiction', 'strands', 'problems.otherStrands', { chain: `${name}-${suffix}` });
  return {
    chain: chain ?? (pitch ? chainOfPitch(pitch) : undefined),
    strands: suffix ? Number(suffix) : strands,
  };
}

/** With only the sprockets to go by, the pick is ANSI 40 to 240 by rising pitch, as saved designs expect. */
export const picksByPitch = ({ series, drivenSpeed }: Inputs): boolean => !series && !drivenSpeed;

/** Lower is better: 17 teeth or more, then preferred sprockets, then 19 to 25 teeth. */
function sprocketRank(pair: Teeth): number {
  const [small, large] = [smallTeethOf(pair), largeTeethOf(pair)];
  return (small < 17 ? 4 : 0) + (preferredTeeth.includes(large) ? 0 : 2) + (small < 19 || small > 25 ? 1 : 0);
}

function partsToTry(given: Solution['given'], inputs: Inputs, overrides: Overrides): Parts[] {
  const byPitch = picksByPitch(inputs);
  const series = SERIES[inputs.series ?? 'ansi'].filter(({ name }) => !byPitch || Number(name) >= 40);
  const pairs = pairsToTry(inputs, SPROCKETS);
  const parts = (given.chain ? [given.chain] : series).flatMap((chain) => {
    // Without a load and a rating there is nothing to pick the strands by.
    const rated = inputs.power && (overrides.ratingPerStrand ?? (inputs.driverSpeed && chain.constants));
    const counts = given.strands ? [given.strands] : rated ? PICKED_STRANDS : [1];
    return counts.flatMap((strands) => pairs.map((pair) => ({ ...pair, chain, strands })));
  });
  if (byPitch) return parts;
  return sortedBy(parts, (each) => [sprocketRank(each), each.strands, each.chain.pitch * largeTeethOf(each)]);
}

export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const given = givenOf(inputs);
  if (isProblem(given)) return given;
  if (overrides.ratingPerStrand !== undefined && !given.chain)
    return invalid('chain', 'problems.ratingNeedsChain');
  if (overrides.strandFactor !== undefined && !given.strands)
    return invalid('strands', 'problems.factorNeedsStrands');
  if (!given.chain && !(inputs.power && inputs.driverSpeed))
    return invalid(inputs.power ? 'driverSpeed' : 'power', 'problems.chainOrDuty');
  const lacking = wheelsProblem(inputs);
  if (lacking) return lacking;
  if (overrides.ratingPerStrand !== undefined && !(inputs.driverTeeth && inputs.drivenTeeth))
    return invalid(inputs.driverTeeth ? 'drivenTeeth' : 'driverTeeth', 'problems.ratingNeedsTeeth');

  // A given sprocket is on its shaft already.
  const motor = inputs.driverTeeth ? undefined : likelyMotor(inputs);
  const drive = bestDrive(
    partsToTry(given, inputs, overrides),
    (parts) => driveOf(parts, inputs, overrides),
    (each: Drive) =>
      missOf(checksOf(each)) *
      drawbacks(
        !picksByPitch(inputs) && each.layout.smallWrap < LEAST_WRAP,
        exceedsCautiousRating(each),
        // The hub lies inside the chain, which is about a pitch high.
        isTooSmallFor(motor, each.layout.driver.pitchDiameter - each.chain.pitch),
      ),
  );
  return isProblem(drive) ? drive : { inputs, overrides, drive, given };
}
