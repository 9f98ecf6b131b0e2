import { atLeast } from '../../../quantity/compare';
import { fromSi } from '../../../quantity/units';
import {
  lengthFactors,
  sections as ratings,
  speedRatioFactor,
} from '../../../tables/ratings/inch-v-belts.json';
import { inch as stockLists } from '../../../tables/stock-lengths.json';
import type { Section } from '../v-belt/method';
import { inchBelt, inchSizes, type GrooveType, type SectionName } from './inchSizes';
import { lengthFactorOf } from './lengthFactor';
import { formulaRating, ratioBandOf, type FormulaRating } from './ratingFormula';
import { commonSizes, listedSizes, risingSet } from './stockSizes';

export { grooveUsed, inchBelt, roundedPulley, SECTION_NAMES } from './inchSizes';

export type InchSection = Section<FormulaRating> & { speedRatioFactor?: typeof speedRatioFactor };

function withRatings(name: SectionName, wanted: GrooveType): InchSection | undefined {
  const sizes = inchSizes(name, wanted);
  if (!sizes) return undefined;
  const { designation, factor } = lengthFactors[sizes.profile as 'A' | 'B' | 'C' | 'D'];
  const list = stockLists[name];
  const listed = listedSizes(list);
  const stock = risingSet([...sizes.belts.map(({ size }) => size), ...commonSizes(list)]);
  return {
    ...sizes,
    table: 'inch-v-belts',
    stock: stock.map((size) => inchBelt(name, size)),
    rareSizes: list.rare,
    speedRatioFactor,
    rate: (small, speed, ratio) => ({
      ...formulaRating(
        'hp',
        ratings[name].rating,
        fromSi(small.pitch, 'in'),
        fromSi(speed, 'rpm'),
        ratioBandOf(speedRatioFactor, ratio),
      ),
      belowRange: !atLeast(small.datum, sizes.minDiameter),
    }),
    lengthFactor: ({ size }) => lengthFactorOf(designation, factor, size, listed),
  };
}

const built: Partial<Record<string, InchSection>> = {};

/** A classical section in a kind of groove, with its ratings; undefined if that groove is not made for it. */
export const inchSection = (name: SectionName, wanted: GrooveType): InchSection | undefined =>
  (built[`${name} ${wanted}`] ??= withRatings(name, wanted));
