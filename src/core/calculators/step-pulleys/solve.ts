import { bisect } from '../../geometry/bisect';
import { loopAt, overlapProblem, touchingDistance, type Layout, type Loop } from '../../geometry/twoPulleys';
import { atLeast } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { invalid, isProblem, problem, type Problem } from '../../worksheet/findings';
import { say } from '../../worksheet/message';
import { GIVEN_FOR, taskOf, type Inputs, type Task } from './inputs';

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
  inputs: Inputs;
  task: Task;
  steps: PulleyStep[];
}

/** The least diameter that a field takes, m. */
const SMALLEST = 0.001;

function measuredPairs({ driverDiameters, drivenDiameters, centreDistance }: Inputs): Pair[] | Problem {
  if (!driverDiameters) return invalid('driverDiameters', 'problems.noDiameters');
  if (!drivenDiameters) return invalid('drivenDiameters', 'problems.noDiameters');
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

function designedPairs(inputs: Inputs): Pair[] | Problem {
  const { driverSpeed, drivenSpeeds, firstDriverDiameter: first, centreDistance, layout } = inputs;
  if (!drivenSpeeds) return invalid('drivenSpeeds', 'problems.noSpeeds');
  if (first === undefined) return invalid('firstDriverDiameter', 'problems.missing');
  if (centreDistance === undefined) return invalid('centreDistance', 'problems.needsDistance');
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

export function solve(inputs: Inputs): Solution | Problem {
  const task = taskOf(inputs);
  const surplus = GIVEN_FOR[task === 'speeds' ? 'diameters' : 'speeds'].find((key) => inputs[key]);
  if (surplus) return invalid(surplus, 'problems.bothWays', { task: say(`options.find.${task}`) });
  const pairs = task === 'speeds' ? measuredPairs(inputs) : designedPairs(inputs);
  if (isProblem(pairs)) return pairs;

  const { driverSpeed, centreDistance, layout } = inputs;
  const steps = pairs.map(({ driver, driven }) => ({
    driver,
    driven,
    drivenSpeed: (driverSpeed * driver) / driven,
    beltSpeed: Math.PI * driver * driverSpeed,
    loop: centreDistance === undefined ? undefined : loopAt(driver, driven, centreDistance, layout),
  }));
  return { inputs, task, steps };
}
