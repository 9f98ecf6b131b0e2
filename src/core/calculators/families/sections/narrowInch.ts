import { atLeast, atMost } from '../../../quantity/compare';
import { fromSi, toSi } from '../../../quantity/units';
import { interpolate } from '../../../tables/lookup';
import { sections as ratings, speedRatioFactor } from '../../../tables/ratings/narrow-inch-v-belts.json';
import type { InchSection } from './inch';
import { makerRatings } from './makerRating';
import { NARROW_NAMES, narrowSizes, type NarrowName } from './narrowInchSizes';
import { formulaRating, ratioBandOf } from './ratingFormula';

export { NARROW_NAMES, narrowBelt } from './narrowInchSizes';

function withRatings(name: NarrowName): InchSection {
  const sizes = narrowSizes(name);
  const section = { ...sizes, table: 'narrow-inch-v-belts' as const, stock: sizes.belts };
  if (name === '3VX' || name === '5VX')
    return { ...section, ...makerRatings(name === '3VX' ? 'XPZ' : 'XPB', sizes) };

  const { rating, maxDiameter, maxSpeed, lengthFactor } = ratings[name];
  const [most, fastest] = [toSi(maxDiameter, 'in'), toSi(maxSpeed, 'rpm')];
  const designations = sizes.belts.map(({ size }) => size);
  return {
    ...section,
    speedRatioFactor,
    ratedRange: { diameter: [sizes.minDiameter, most], speed: [0, fastest] },
    rate: ({ outside, pitch }, speed, ratio) =>
      atLeast(outside, sizes.minDiameter) && atMost(outside, most) && atMost(speed, fastest)
        ? formulaRating(
            'hp',
            rating,
            fromSi(pitch, 'in'),
            fromSi(speed, 'rpm'),
            ratioBandOf(speedRatioFactor, ratio),
          )
        : undefined,
    lengthFactor: ({ size }) => interpolate(designations, lengthFactor, size),
  };
}

/** 3V, 5V and 8V by the fitted formula, and 3VX and 5VX by a maker's ratings. */
export const NARROW_SECTIONS: InchSection[] = NARROW_NAMES.map(withRatings);
