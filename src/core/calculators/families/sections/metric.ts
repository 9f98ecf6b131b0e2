import { atLeast, atMost } from '../../../quantity/compare';
import { fromSi } from '../../../quantity/units';
import { at, extrapolate } from '../../../tables/lookup';
import { sections as ratings } from '../../../tables/ratings/metric-v-belts.json';
import type { Section } from '../v-belt/method';
import { COGGED_NAMES, coggedSizes } from './coggedSizes';
import { makerRatings } from './makerRating';
import { metricRating, type MetricRating } from './metricRating';
import { metricBelt, metricSizes, SECTION_NAMES, type SectionName } from './metricSizes';
import type { FormulaRating } from './ratingFormula';
import { hasTaperPulleys, taperPulley } from './taperPulleys';

export { COGGED_NAMES } from './coggedSizes';
export { metricBelt, SECTION_NAMES } from './metricSizes';

export type MetricSection = Section<MetricRating | FormulaRating> & { family: string };

const table = 'metric-v-belts';

const stockPulleysOf = (profile: string): Section['stockPulley'] =>
  hasTaperPulleys(profile)
    ? ({ datum }, belts, shaft) => taperPulley(profile, datum, belts, shaft)
    : undefined;

function withStandardRatings(name: SectionName): MetricSection {
  const sizes = metricSizes(name);
  const { lengthFactor } = ratings[name];
  const [shortest, longest] = [at(sizes.belts, 0).size, at(sizes.belts, -1).size];
  return {
    ...sizes,
    table,
    stock: sizes.belts,
    stockPulley: stockPulleysOf(name),
    rate: (small, speed, ratio) =>
      metricRating(name, ratings[name], fromSi(small.datum, 'mm'), fromSi(speed, 'rpm'), ratio),
    lengthFactor: ({ size }) =>
      atLeast(size, shortest) && atMost(size, longest)
        ? extrapolate(lengthFactor.length, lengthFactor.factor, size)
        : undefined,
  };
}

/** The wrapped sections, by the standards' ratings. */
export const SECTIONS: MetricSection[] = SECTION_NAMES.map(withStandardRatings);

/** These have only a maker's rating. */
const COGGED = COGGED_NAMES.map((name): MetricSection => {
  const sizes = coggedSizes(name);
  const rare = sizes.rareSizes.map((size) => metricBelt(name, size));
  const listed = [...sizes.belts, ...rare].sort((a, b) => a.length - b.length);
  return {
    ...sizes,
    table,
    stock: sizes.belts,
    stockPulley: stockPulleysOf(sizes.profile),
    ...makerRatings(name, { ...sizes, belts: listed }),
  };
});

/** Every section, by the ratings that the user chose. */
export const SECTIONS_BY_RATINGS: Record<'standard' | 'optibelt', MetricSection[]> = {
  standard: [...SECTIONS, ...COGGED],
  optibelt: [
    ...SECTIONS.map((section) => ({ ...section, ...makerRatings(section.name as SectionName, section) })),
    ...COGGED,
  ],
};
