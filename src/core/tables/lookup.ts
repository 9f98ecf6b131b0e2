import { atLeast, atMost, same } from '../quantity/compare';

/** The name of a JSON file in this folder. */
export type TableId =
  | 'belt-markings'
  | 'bulk-materials'
  | 'chain-ratings'
  | 'conveyor-components'
  | 'conveyors'
  | 'flat-belts'
  | 'inch-v-belts'
  | 'narrow-inch-v-belts'
  | 'maker-ratings'
  | 'shigley-v-belts'
  | 'stock-lengths'
  | 'taper-pulleys'
  | 'motors'
  | 'metric-v-belts'
  | 'ribbed-belts'
  | 'roller-chains'
  | 'section-charts'
  | 'service-factors'
  | 'service-factors-toothed'
  | 'timing-trapezoidal'
  | 'timing-htd'
  | 'timing-polyurethane'
  | 'timing-belts'
  | 'workshop-tension';

/** An entry that must exist. A miss is a fault in the program, not in the input. */
export function at<T>(list: readonly T[], index: number): T {
  const entry = list.at(index);
  if (entry === undefined) throw new RangeError(`No entry ${index} among ${list.length}`);
  return entry;
}

/** The indices either side of x on a rising axis: the same twice on an entry, undefined off the axis. */
export function bracket(axis: readonly number[], x: number): [number, number] | undefined {
  const high = axis.findIndex((entry) => atLeast(entry, x));
  if (high < 0) return undefined;
  if (same(at(axis, high), x)) return [high, high];
  return high === 0 ? undefined : [high - 1, high];
}

/** A value read off a straight line, with the two cells that it came from. */
export interface Interpolation {
  x: number;
  y: number;
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

export function between(x: number, x1: number, y1: number, x2: number, y2: number): Interpolation {
  return { x, y: x1 === x2 ? y1 : y1 + ((y2 - y1) * (x - x1)) / (x2 - x1), x1, y1, x2, y2 };
}

/** Undefined off the table, and beside an empty cell. */
export function interpolate(
  xs: readonly number[],
  ys: readonly (number | null)[],
  x: number,
): Interpolation | undefined {
  const pair = bracket(xs, x);
  if (!pair) return undefined;
  const [y1, y2] = [at(ys, pair[0]), at(ys, pair[1])];
  return y1 === null || y2 === null ? undefined : between(x, at(xs, pair[0]), y1, at(xs, pair[1]), y2);
}

/** Like `interpolate`, but the end segments continue beyond the table. */
export function extrapolate(xs: readonly number[], ys: readonly number[], x: number): Interpolation {
  const end = x < at(xs, 0) ? 0 : xs.length - 2;
  return interpolate(xs, ys, x) ?? between(x, at(xs, end), at(ys, end), at(xs, end + 1), at(ys, end + 1));
}

/** The first band whose upper edge holds x (null is an open edge), or −1. */
export const bandUpTo = (edges: readonly (number | null)[], x: number): number =>
  edges.findIndex((edge) => edge === null || atMost(x, edge));

/** The last band whose lower edge x reaches, or −1. */
export const bandFrom = (edges: readonly number[], x: number): number =>
  edges.findLastIndex((edge) => atLeast(x, edge));

/** The index of the entry of a rising list that is nearest to x, the larger on a tie. */
export function nearestIndex(list: readonly number[], x: number): number {
  const high = list.findIndex((entry) => entry >= x);
  if (high <= 0) return high === 0 ? 0 : list.length - 1;
  return atLeast(x, (at(list, high - 1) + at(list, high)) / 2) ? high : high - 1;
}
