import type { Loop } from '../../geometry/twoPulleys';
import { atLeast, atMost } from '../../quantity/compare';
import { fromSi, toSi } from '../../quantity/units';
import { at, bandFrom, interpolate, type Interpolation } from '../../tables/lookup';
import { addOnShare, arcFactor } from '../../tables/ribbed-belts.json';
import type { Overrides } from './inputs';
import { pitchDiameter, type Section } from './sections';

/** What one rib carries. Powers in W. */
export interface Rating {
  basic: number;
  /** The step of the ratio's table, and what it adds. Left out where the basic rating is the user's. */
  addition?: { fromRatio: number; ninths: number; power: number };
  arc: Interpolation;
  lengthFactor: number;
  perRib: number;
  /** The diameter or the speed is beyond the values that the formula was fitted to. */
  extrapolated: boolean;
  /** The length factor is another section's, or is read outside its table. */
  lengthEstimated: boolean;
}

export type Unrated = 'noSection' | 'noPower' | 'noArcFactor';

/** The rating formula's diameter, mm, and x, that diameter times thousands of rpm. `speed` is in rev/s. */
export function ratingTerms(addMm: number, small: number, speed: number): { d: number; x: number } {
  const d = fromSi(small, 'mm') + addMm;
  return { d, x: (d * fromSi(speed, 'rpm')) / 1000 };
}

/** The length, mm, that the factor is read at: a belt longer than the table's last gains no more. */
export const factorLength = ({ lengthFactor }: Section, length: number): number =>
  Math.min(fromSi(length, 'mm'), at(lengthFactor.spanMm, 1));

function tablePowers(
  section: Section,
  loop: Loop,
  speed: number,
): Pick<Rating, 'basic' | 'addition'> | undefined {
  if (!section.rating) return undefined;
  const { diameterAddMm, c1, c2, c3Billionths, c4, fullAddOnKwPer1000Rpm } = section.rating;
  const { d, x } = ratingTerms(diameterAddMm, loop.small, speed);
  const step = bandFrom(
    addOnShare.fromRatio,
    pitchDiameter(section, loop.large) / pitchDiameter(section, loop.small),
  );
  const ninths = at(addOnShare.ninths, step);
  const power = toSi((((fullAddOnKwPer1000Rpm * fromSi(speed, 'rpm')) / 1000) * ninths) / 9, 'kW');
  return {
    basic: toSi(x * (c1 - c2 / d - c3Billionths * 1e-9 * x ** 2 - c4 * Math.log10(x)), 'kW'),
    addition: { fromRatio: at(addOnShare.fromRatio, step), ninths, power },
  };
}

/**
 * The rating of one rib, with the small pulley at `speed`, rev/s. A fit to JB/T 5983-2017, with the arc and length
 * factors of its 1992 edition. For wraps from 83°, and up to each section's `checkedTo` diameter and speed.
 */
export function ratingOf(
  section: Section,
  loop: Loop,
  speed: number,
  overrides: Overrides,
): Rating | Unrated {
  const powers = overrides.basicRating ? { basic: overrides.basicRating } : tablePowers(section, loop, speed);
  if (!powers) return 'noSection';
  if (powers.basic <= 0) return 'noPower';
  const arc = interpolate(arcFactor.wrapDeg, arcFactor.factor, fromSi(loop.smallWrap, 'deg'));
  if (!arc) return 'noArcFactor';

  const { slope, referenceLengthMm, spanMm } = section.lengthFactor;
  const { lengthFactor = 1 + slope * Math.log10(factorLength(section, loop.length) / referenceLengthMm) } =
    overrides;
  const length = fromSi(loop.length, 'mm');
  const fitted = powers.addition && section.rating;
  return {
    ...powers,
    arc,
    lengthFactor,
    perRib: (powers.basic + (powers.addition?.power ?? 0)) * arc.y * lengthFactor,
    extrapolated:
      !!fitted &&
      !(
        atMost(fromSi(loop.small, 'mm'), fitted.checkedToDiameterMm) &&
        atMost(fromSi(speed, 'rpm'), fitted.checkedToRpm)
      ),
    lengthEstimated:
      !overrides.lengthFactor &&
      (section.borrowsLengthFactor || !atLeast(length, at(spanMm, 0)) || !atMost(length, at(spanMm, 1))),
  };
}
