import { bisect } from '../../geometry/bisect';
import { loopAt, overlapProblem, touchingDistance, type Layout, type Loop } from '../../geometry/twoPulleys';
import { atLeast, atMost } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { invalid, isProblem, problem, type Problem } from '../../worksheet/findings';
import { say, type Message } from '../../worksheet/message';
import { GIVEN_FOR, taskOf, unusedBy, type Inputs, type Task } from './inputs';

/** Datum diameters, m. */
interface Pair {
  driver: number;
  driven: number;
}

/** One position of the belt. */
export interface PulleyStep extends Pair {
  drivenSpeed: number;
  beltSpeed: number;
  /** Only with a centre distance. */
  loop?: Loop;
}

export interface Solution {
  inputs: Inputs & { driverSpeed: number };
  task: Task;
  steps: PulleyStep[];
}

/** The inputs with datum diameters. Each task reads only those that `solve` has seen to be there. */
type Given = { [K in keyof Inputs]-?: NonNullable<Inputs[K]> };

/** A datum diameter as the user measures it: across the rim, if the datum line's depth is given. */
export const asMeasured = ({ inputs }: Solution, datum: number): number =>
  datum + 2 * (inputs.pitchOffset ?? 0);

/** The least diameter that a field takes, m. */
const SMALLEST = 0.001;

function measuredPairs({ driverDiameters, drivenDiameters, centreDistance }: Given): Pair[] | Problem {
  const [drivers, drivens] = [driverDiameters.length, drivenDiameters.length];
  if (drivers !== drivens) {
    const shorter = drivers < drivens ? 'driverDiameters' : 'drivenDiameters';
    return invalid(shorter, 'problems.unequalSteps', { drivers, drivens });
  }
  const pairs = driverDiameters.map((driver, index) => ({ driver, driven: at(drivenDiameters, index) }));
  const least = Math.max(...pairs.map(({ driver, driven }) => touchingDistance(driver, driven)));
  return (centreDistance !== undefined && overlapProblem(centreDistance, least)) || pairs;
}

/** The belt round a driver and a pulley `ratio` times its size. Rounding must not push them past touching. */
const lengthFor = (driver: number, ratio: number, distance: number, layout: Layout): number =>
  loopAt(driver, driver * ratio, Math.max(distance, touchingDistance(driver, driver * ratio)), layout).length;

/** The driver that touches its partner. */
const largestDriver = (ratio: number, distance: number): number => (2 * distance) / (1 + ratio);

/** The centre distance beyond which every ratio can take the first step's belt without its pulleys touching. */
function leastDistance(first: number, ratios: number[], layout: Layout): number {
  const firstRatio = at(ratios, 0);
  const touching = touchingDistance(first, first * firstRatio);
  // A crossed belt's length depends only on the sum of the diameters, so all its steps touch together.
  if (layout === 'crossed') return touching;
  const fits = (distance: number): boolean => {
    const length = lengthFor(first, firstRatio, distance, layout);
    return ratios.every(
      (ratio) => lengthFor(largestDriver(ratio, distance), ratio, distance, layout) > length,
    );
  };
  return bisect(2 * touching, touching, fits);
}

function designedPairs(inputs: Given): Pair[] | Problem {
  const { driverSpeed, drivenSpeeds, firstDriverDiameter: first, centreDistance, layout } = inputs;
  const ratios = drivenSpeeds.map((speed) => driverSpeed / speed);
  const overlap = overlapProblem(centreDistance, leastDistance(first, ratios, layout));
  if (overlap) return overlap;

  const length = lengthFor(first, at(ratios, 0), centreDistance, layout);
  const pairs = ratios.map((ratio, index) => {
    // At a fixed ratio the length rises with the driver, so there is one root.
    const isShort = (driver: number): boolean => lengthFor(driver, ratio, centreDistance, layout) < length;
    const driver = index === 0 ? first : bisect(0, largestDriver(ratio, centreDistance), isShort);
    return { driver, driven: driver * ratio };
  });
  const tiny = pairs.findIndex(({ driver, driven }) => !atLeast(Math.min(driver, driven), SMALLEST));
  if (tiny < 0) return pairs;
  return problem('size-out-of-range', `drivenSpeeds.${tiny}`, 'problems.tinyPulley', {
    least: q(SMALLEST, 'length'),
  });
}

/** The driven steps that go with an existing cone, on the belt of its first step. */
function matedPairs(given: Given): Pair[] | Problem {
  const { driverDiameters, firstDrivenDiameter, centreDistance, layout, pitchOffset = 0 } = given;
  const lengthOf = (driver: number, driven: number, distance = centreDistance): number =>
    lengthFor(driver, driven / driver, distance, layout);
  const first = at(driverDiameters, 0);
  const touching = touchingDistance(first, firstDrivenDiameter);
  const firstOverlap = overlapProblem(centreDistance, touching);
  if (firstOverlap) return firstOverlap;

  const length = lengthOf(first, firstDrivenDiameter);
  const hasMate = (driver: number): boolean =>
    atMost(lengthOf(driver, Math.min(SMALLEST, firstDrivenDiameter)), length);
  const tooLarge = driverDiameters.findIndex((driver) => !hasMate(driver));
  if (tooLarge >= 0) {
    const most = bisect(first, at(driverDiameters, tooLarge), hasMate) + 2 * pitchOffset;
    return problem('size-out-of-range', `driverDiameters.${tooLarge}`, 'problems.noMate', {
      most: q(most, 'length'),
    });
  }
  const fits = (distance: number): boolean =>
    driverDiameters.every(
      (driver) =>
        lengthOf(driver, 2 * distance - driver, distance) > lengthOf(first, firstDrivenDiameter, distance),
    );
  const least =
    layout === 'crossed' || fits(centreDistance)
      ? touching
      : bisect(4 * centreDistance, centreDistance, fits);
  return (
    overlapProblem(centreDistance, least) ??
    driverDiameters.map((driver, index) => {
      // With one pulley fixed the length rises with the other, so there is one root.
      const isShort = (driven: number): boolean => lengthOf(driver, driven) < length;
      return {
        driver,
        driven: index === 0 ? firstDrivenDiameter : bisect(0, 2 * centreDistance - driver, isShort),
      };
    })
  );
}

const PAIRS = { speeds: measuredPairs, diameters: designedPairs, mates: matedPairs };

function missingFrom(inputs: Inputs, task: Task): Problem | undefined {
  const needed = [
    'driverSpeed',
    ...GIVEN_FOR[task],
    ...(task === 'speeds' ? [] : (['centreDistance'] as const)),
  ] as const;
  const missing = needed.filter((key) => !inputs[key]);
  const nameOf = (key: (typeof needed)[number]): Message =>
    key === 'driverSpeed' || key === 'firstDriverDiameter' || key === 'firstDrivenDiameter'
      ? say(`fields.${key}`)
      : say(`results.${key}`);
  return missing[0] && invalid(missing[0], 'page.enter', { fields: missing.map(nameOf) });
}

function onDatumLine(inputs: Inputs): Given | Problem {
  const {
    driverDiameters = [],
    drivenDiameters = [],
    firstDriverDiameter,
    firstDrivenDiameter,
    pitchOffset = 0,
  } = inputs;
  const small = Math.min(
    ...driverDiameters,
    ...drivenDiameters,
    firstDriverDiameter ?? firstDrivenDiameter ?? Infinity,
  );
  if (atMost(small, 2 * pitchOffset))
    return invalid('pitchOffset', 'problems.offsetTooLarge', { most: q(small / 2, 'length') });
  const datum = (rim: number): number => rim - 2 * pitchOffset;
  return {
    ...inputs,
    driverDiameters: driverDiameters.map(datum),
    drivenDiameters: drivenDiameters.map(datum),
    firstDriverDiameter: firstDriverDiameter && datum(firstDriverDiameter),
    firstDrivenDiameter: firstDrivenDiameter && datum(firstDrivenDiameter),
  } as Given;
}

export function solve(inputs: Inputs): Solution | Problem {
  const task = taskOf(inputs);
  const surplus = unusedBy(task).find((key) => inputs[key]);
  if (surplus) return invalid(surplus, 'problems.bothWays', { task: say(`options.find.${task}`) });
  const given = missingFrom(inputs, task) ?? onDatumLine(inputs);
  if (isProblem(given)) return given;
  const pairs = PAIRS[task](given);
  if (isProblem(pairs)) return pairs;

  const { driverSpeed, layout } = given;
  const { centreDistance, pitchOffset = 0 } = inputs;
  // Rims stand proud of the datum line, and touch sooner.
  const widest = Math.max(...pairs.map(({ driver, driven }) => touchingDistance(driver, driven)));
  const rimsTouch =
    pitchOffset > 0 && centreDistance && overlapProblem(centreDistance, widest + 2 * pitchOffset);
  if (rimsTouch) return rimsTouch;
  const steps = pairs.map(({ driver, driven }) => ({
    driver,
    driven,
    drivenSpeed: (driverSpeed * driver) / driven,
    beltSpeed: Math.PI * driver * driverSpeed,
    loop: centreDistance === undefined ? undefined : loopAt(driver, driven, centreDistance, layout),
  }));
  return { inputs: { ...inputs, driverSpeed }, task, steps };
}
