import {
  loopAt,
  loopOfLength,
  overlapProblem,
  shortBeltProblem,
  touchingDistance,
  type Layout,
  type Loop,
} from '../../geometry/twoPulleys';
import { atMost } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { invalid, type Problem } from '../../worksheet/findings';
import type { Inputs } from './inputs';
import { nearestBelt, type Section, type StockBelt } from './sections';

/** Two pulleys as the belt meets them. Metres. */
export interface Pulleys {
  /** The diameters as they were entered. */
  entered: [driver: number, driven: number];
  /** What is taken off each radius. */
  offset: number;
  driver: number;
  driven: number;
  layout: Layout;
  /** The centre distance at which the rims touch, and the belt length there. */
  touching: number;
  shortest: number;
}

export function pulleysOf(entered: Pulleys['entered'], inputs: Inputs, section?: Section): Pulleys | Problem {
  const { pitchOffset, layout } = inputs;
  const standard = section?.pitchOffset ?? 0;
  const overRims = pitchOffset !== undefined || inputs.measured === 'outside';
  const offset = pitchOffset ?? (overRims ? standard : 0);
  const small = Math.min(...entered);
  if (atMost(small, 2 * offset)) {
    if (pitchOffset !== undefined)
      return invalid('pitchOffset', 'problems.offsetTooLarge', { most: q(small / 2, 'length') });
    const field = small === entered[0] ? 'driverDiameter' : 'drivenDiameter';
    return invalid(field, 'problems.insideTheGroove', { least: q(2 * offset, 'length') });
  }
  const [driver, driven] = [entered[0] - 2 * offset, entered[1] - 2 * offset];
  // Datum diameters lie below the rims, which meet first.
  const touching = touchingDistance(...entered) + (overRims ? 0 : 2 * standard);
  return {
    entered,
    offset,
    driver,
    driven,
    layout,
    touching,
    shortest: loopAt(driver, driven, touching, layout).length,
  };
}

export const loopWithDistance = (
  { driver, driven, layout, touching }: Pulleys,
  distance: number,
): Loop | Problem => overlapProblem(distance, touching) ?? loopAt(driver, driven, distance, layout);

export const loopWithLength = (
  { driver, driven, layout, shortest }: Pulleys,
  length: number,
): Loop | Problem => shortBeltProblem(length, shortest) ?? loopOfLength(driver, driven, length, layout);

/** The shop formula: the first two terms of the exact length's series in g/C. */
export function approximateLength({ small, large, centreDistance, layout }: Loop): number {
  const gap = layout === 'open' ? large - small : large + small;
  return 2 * centreDistance + (Math.PI * (large + small)) / 2 + gap ** 2 / (4 * centreDistance);
}

export interface FittedBelt extends StockBelt {
  centreDistance: number;
  /** How much further apart the shafts go than they are. */
  shift: number;
}

export interface Stock {
  nearest: FittedBelt;
  /** It and its neighbours, by rising length. */
  listed: FittedBelt[];
}

const NEIGHBOURS = 2;

/** Undefined if none of the belts is long enough to keep the rims apart. */
export function stockFor(belts: StockBelt[], pulleys: Pulleys, loop: Loop): Stock | undefined {
  const clear = belts.filter(({ length }) => !atMost(length, pulleys.shortest));
  const nearest = nearestBelt(clear, loop.length);
  if (!nearest) return undefined;
  const fit = (belt: StockBelt): FittedBelt => {
    const { centreDistance } = loopOfLength(loop.small, loop.large, belt.length, loop.layout);
    return { ...belt, centreDistance, shift: centreDistance - loop.centreDistance };
  };
  const index = clear.indexOf(nearest);
  return {
    nearest: fit(nearest),
    listed: clear.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS + 1).map(fit),
  };
}
