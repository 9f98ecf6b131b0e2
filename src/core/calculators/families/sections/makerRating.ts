import { atLeast, atMost } from '../../../quantity/compare';
import { fromSi, toSi } from '../../../quantity/units';
import { at } from '../../../tables/lookup';
import { additionFromRatio, arcFactor, lengthFactors, sections } from '../../../tables/maker-ratings.json';
import type { Section, SectionSizes } from '../v-belt/method';
import { lengthFactorOf } from './lengthFactor';
import { formulaRating, ratioBandOf, type FormulaRating } from './ratingFormula';

type MakerRatings = Pick<
  Section<FormulaRating>,
  'maker' | 'arcCurve' | 'ratedRange' | 'rate' | 'lengthFactor'
>;

/**
 * Optibelt's rating of the belt `name`, with that maker's own factors, for a section of these sizes. It holds only
 * within the printed table's diameters, speeds and belt speed.
 */
export function makerRatings(
  name: keyof typeof sections,
  { belts, minDiameter }: SectionSizes,
): MakerRatings {
  const { line, rating, addition, diameter, speed, maxBeltSpeed, profile } = sections[name];
  const { length, factor } = lengthFactors[profile as keyof typeof lengthFactors];
  const stocked = [at(belts, 0), at(belts, -1)].map((belt) => fromSi(belt.length, 'mm'));
  const constants = rating.map((k, index) => (index === 2 ? k / 1e9 : k));
  const additions = { fromRatio: additionFromRatio, factor: addition };
  // The least inch sheaves, 2.2 and 4.4 in, count as the table's 56 and 112 mm.
  const [least, most] = [Math.min(minDiameter, toSi(at(diameter, 0), 'mm')), toSi(at(diameter, 1), 'mm')];
  const [slowest, fastest] = [toSi(at(speed, 0), 'rpm'), toSi(at(speed, 1), 'rpm')];
  return {
    maker: line,
    arcCurve: arcFactor,
    ratedRange: { diameter: [least, most], speed: [slowest, fastest] },
    rate({ datum, pitch }, n, ratio) {
      if (!atLeast(datum, least) || !atMost(datum, most) || !atLeast(n, slowest) || !atMost(n, fastest))
        return undefined;
      if (!atMost(Math.PI * pitch * n, maxBeltSpeed)) return undefined;
      const mm = Math.max(fromSi(datum, 'mm'), at(diameter, 0));
      return formulaRating('kW', constants, mm, fromSi(n, 'rpm'), ratioBandOf(additions, ratio));
    },
    lengthFactor: (belt) => lengthFactorOf(length, factor, fromSi(belt.length, 'mm'), stocked),
  };
}
