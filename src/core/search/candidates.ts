import type { Entries } from '../design/design';
import { loopAt, touchingDistance } from '../geometry/twoPulleys';
import { atLeast, atMost } from '../quantity/compare';
import type { Limits } from './limits';

/** What the candidates of one section are listed for. In SI. */
export interface Need<Inputs = Entries> {
  section: string;
  /** The design's inputs, as `solve` gets them. */
  inputs: Inputs;
  /** The driver's speed over the wanted driven speed. */
  ratio: number;
  /** The centre distances to try: the wanted one, and others if the limits leave room. */
  distances: number[];
  limits: Limits;
}

const SPREAD = [0.5, 0.7, 0.85, 1.2, 1.5, 2, 3];

export function distancesFor(wanted: number, limits: Limits): number[] {
  const { minCentreDistance: least, maxCentreDistance: most } = limits;
  const nearest = Math.min(Math.max(wanted, least), most);
  const others = SPREAD.map((factor) => factor * nearest);
  return [nearest, ...others.filter((distance) => distance > least && distance < most)];
}

/**
 * Pairs of sizes, driver first: each small wheel with the large ones next below and above the ratio, if they come
 * near enough to the speed. Sizes are in rising order. `pitchOf` gives what the ratio goes by, if not the size itself.
 */
export function pairsFor(
  { ratio, limits }: Pick<Need, 'ratio' | 'limits'>,
  smalls: readonly number[],
  larges: readonly number[] = smalls,
  pitchOf: (size: number) => number = (size) => size,
): [driver: number, driven: number][] {
  return smalls.flatMap((small) => {
    const ideal = pitchOf(small) * Math.max(ratio, 1 / ratio);
    return around(larges, (large) => atLeast(pitchOf(large), ideal))
      .filter((large) => large >= small)
      .map((large): [number, number] => (ratio >= 1 ? [small, large] : [large, small]))
      .filter(([driver, driven]) =>
        atMost(Math.abs((ratio * pitchOf(driver)) / pitchOf(driven) - 1), limits.maxSpeedError),
      );
  });
}

/** The stock lengths next below and above each distance, for wheels of these diameters. Metres, in rising order. */
export function lengthsFor(
  { distances }: Pick<Need, 'distances'>,
  first: number,
  second: number,
  lengths: readonly number[],
): number[] {
  const [small, large] = [Math.min(first, second), Math.max(first, second)];
  const near = distances
    .filter((distance) => distance > touchingDistance(small, large))
    .flatMap((distance) => {
      const wanted = loopAt(small, large, distance).length;
      return around(lengths, (length) => atLeast(length, wanted));
    });
  return [...new Set(near)];
}

/** The first size that `reaches`, and the one before it. */
function around(sizes: readonly number[], reaches: (size: number) => boolean): number[] {
  const index = sizes.findIndex(reaches);
  return index < 0 ? sizes.slice(-1) : sizes.slice(Math.max(0, index - 1), index + 1);
}
