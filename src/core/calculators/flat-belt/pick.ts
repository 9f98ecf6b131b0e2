import { atLeast } from '../../quantity/compare';
import { at, nearestIndex } from '../../tables/lookup';
import { polyamide } from '../../tables/flat-belts.json';
import { invalid, isProblem, type Problem } from '../../worksheet/findings';
import { bestDrive, missOf, sortedBy } from '../families/duty/pick';
import type { Given, Overrides, Polyamide } from './inputs';
import { USUAL_SPEED } from './notes';
import { checksOf } from './report';
import { beltOf, type Solution } from './solve';

export const POLYAMIDE_TYPES = Object.keys(polyamide) as Polyamide[];

/** The preferred numbers R20 of ISO 3. */
const R20 = [
  100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900,
];

/** Flat pulleys, m: R20 from 20 to 2000 mm. */
export const DIAMETERS = [10_000, 1000, 100]
  .flatMap((divisor) => R20.map((size) => size / divisor))
  .filter((diameter) => diameter >= 0.02 && diameter <= 2);

type Pair = [driver: number, driven: number];

/** The centres are at least 0.7 (d + D): the usual minimum for V-belts, taken here for flat belts too. */
export const hasRoom = ([first, second]: Pair, centreDistance: number): boolean =>
  atLeast(centreDistance, 0.7 * (first + second));

/** The given pulleys, or else each standard driver that has room with its nearest partner, the nearest to 20 m/s first. */
function pairsOf(given: Given, ratio: number): Pair[] {
  const { driverDiameter, drivenDiameter, driverSpeed, centreDistance = Infinity } = given;
  const nearest = (diameter: number): number => at(DIAMETERS, nearestIndex(DIAMETERS, diameter));
  if (driverDiameter) return [[driverDiameter, drivenDiameter ?? nearest(driverDiameter * ratio)]];
  if (drivenDiameter) return [[nearest(drivenDiameter / ratio), drivenDiameter]];
  const all = DIAMETERS.map((driver): Pair => [driver, nearest(driver * ratio)]);
  const roomy = all.filter((pair) => hasRoom(pair, centreDistance));
  if (roomy.length === 0) return all.slice(0, 1);
  return sortedBy(roomy, ([driver]) => [Math.abs(Math.PI * driver * driverSpeed - USUAL_SPEED)]);
}

const penaltyOf = (solution: Solution): number => missOf(checksOf(solution));

/** With a wanted speed: the narrowest polyamide belt on the first pulleys that pass. Whatever is given is kept. */
export function solve(given: Given, overrides: Overrides): Solution | Problem {
  const { driverDiameter, material, driverSpeed, drivenSpeed } = given;
  // Without a wanted speed the fields demand these two.
  if (!drivenSpeed)
    return driverDiameter && material
      ? beltOf({ ...given, driverDiameter, material }, overrides)
      : invalid('drivenSpeed', 'problems.missing');
  if (!given.power && !(material && (driverDiameter ?? given.drivenDiameter)))
    return invalid('power', 'problems.missing');
  if (!given.centreDistance && !overrides.smallWrap) return invalid('centreDistance', 'problems.missing');

  function narrowestOn([driver, driven]: Pair): Solution | Problem {
    const pulleys = { driverDiameter: driver, drivenDiameter: driven };
    const belts = (material ? [material] : POLYAMIDE_TYPES).map((type) =>
      beltOf({ ...given, ...pulleys, material: type }, overrides, given),
    );
    const narrowestFirst = sortedBy(belts, (belt) => [isProblem(belt) ? Number.MAX_VALUE : belt.wholeWidth]);
    return bestDrive(narrowestFirst, (belt) => belt, penaltyOf);
  }
  return bestDrive(pairsOf(given, driverSpeed / drivenSpeed), narrowestOn, penaltyOf);
}
