import { atLeast } from '../../../quantity/compare';
import { toSi } from '../../../quantity/units';
import { at } from '../../../tables/lookup';
import { friction, life as CONSTANTS } from '../../../tables/shigley-v-belts.json';
import type { Drive } from '../../families/v-belt/drive';
import type { SideTensions } from '../../families/v-belt/method';
import { SLOWEST } from './rating';

export const constantsOf = (section: string): (typeof CONSTANTS)['A'] =>
  CONSTANTS[section as keyof typeof CONSTANTS];

/** K_c is the centrifugal tension at this belt speed, m/s. */
export const CENTRIFUGAL_SPEED = toSi(1000, 'ft/min');

const tensionRatioAt = (wrap: number): number => Math.exp(friction * wrap);

/** One belt's tensions less the centrifugal part, N, for a pull in N and a wrap in rad. Shigley, eqs. 17-23 and 17-24. */
export function sideTensions(pull: number, wrap: number): SideTensions {
  const ratio = tensionRatioAt(wrap);
  return { tight: (pull * ratio) / (ratio - 1), slack: pull / (ratio - 1) };
}

/** Of one belt, N. The tight and slack sides include the centrifugal tension; the initial tension does not. */
export interface Tensions {
  tensionRatio: number;
  centrifugal: number;
  pull: number;
  tight: number;
  slack: number;
  initial: number;
}

/** At the design power, W, for a belt of this mass, kg/m. Shigley, eqs. 17-21 to 17-25. */
export function tensionsOf(designPower: number, drive: Drive, beltMass: number): Tensions {
  const { beltCount, beltSpeed, loop } = drive;
  const centrifugal = beltMass * beltSpeed ** 2;
  const pull = designPower / (beltCount * beltSpeed);
  const { tight, slack } = sideTensions(pull, loop.smallWrap);
  return {
    tensionRatio: tensionRatioAt(loop.smallWrap),
    centrifugal,
    pull,
    tight: tight + centrifugal,
    slack: slack + centrifugal,
    initial: (tight + slack) / 2,
  };
}

/** The passes by one pair of constants, K in N, and the most that the pair holds for. */
export interface LifeRange {
  k: number;
  b: number;
  limit: number;
  passes: number;
}

export interface Life {
  /** K_b, N·m. */
  bendingConstant: number;
  /** The tension that stands for the bending, and the peak tension, N, at the small and the large sheave. */
  bending: [number, number];
  peaks: [number, number];
  /** Those that were tried. The last gives the number of passes. */
  ranges: LifeRange[];
  /** The passes that the time is for: the limit of a range where the result lies beyond it. */
  counted: number;
  /** s */
  time: number;
  basis: 'more-than' | 'estimate' | 'extrapolated';
}

/** The constants hold from this many passes. */
const FEWEST_PASSES = 1e8;

/**
 * Belt life from the tight-side tension, N. Shigley, eqs. 17-27 and 17-28, with table 17-17: from 10⁸ passes to
 * 10⁹, or 10¹⁰ for 3V to 8V, on the table's minimum sheave or larger, and from 1000 ft/min.
 */
export function lifeOf(tight: number, { section, small, large, belt, beltSpeed }: Drive): Life {
  const constants = constantsOf(section.name);
  const bendingConstant = toSi(constants.bending, 'lbf*in');
  const bending: Life['bending'] = [bendingConstant / small.pitch, bendingConstant / large.pitch];
  const peaks: Life['peaks'] = [tight + bending[0], tight + bending[1]];

  const ranges: LifeRange[] = [];
  for (const { k: kLbf, b, upToExponent } of constants.ranges) {
    const k = toSi(kLbf, 'lbf');
    const range = {
      k,
      b,
      limit: 10 ** upToExponent,
      passes: 1 / ((peaks[0] / k) ** b + (peaks[1] / k) ** b),
    };
    ranges.push(range);
    if (range.passes <= range.limit) break;
  }
  const { passes, limit } = at(ranges, -1);
  // The two pairs do not quite meet: the second may fall short of the limit that the first has passed.
  const counted = Math.max(ranges.at(-2)?.limit ?? 0, Math.min(passes, limit));

  // The table's minimum for 3V to 8V is that of the catalogues, which measure the outside.
  const size = section.narrow ? small.outside : small.pitch;
  const covered =
    passes >= FEWEST_PASSES && atLeast(size, toSi(constants.minSheave, 'in')) && atLeast(beltSpeed, SLOWEST);
  const basis = !covered ? 'extrapolated' : counted === passes ? 'estimate' : 'more-than';
  return {
    bendingConstant,
    bending,
    peaks,
    ranges,
    counted,
    time: (counted * belt.length) / beltSpeed,
    basis,
  };
}
