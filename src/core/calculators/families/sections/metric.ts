import { atLeast, atMost } from '../../../quantity/compare';
import { fromSi } from '../../../quantity/units';
import { at, extrapolate } from '../../../tables/lookup';
import { sections as ratings } from '../../../tables/ratings/metric-v-belts.json';
import type { Section } from '../v-belt/method';
import { metricRating, type MetricRating } from './metricRating';
import { metricSizes, SECTION_NAMES, type MetricSizes, type SectionName } from './metricSizes';

export { metricBelt, SECTION_NAMES } from './metricSizes';

export type MetricSection = MetricSizes & Section<MetricRating>;

function withRatings(name: SectionName): MetricSection {
  const sizes = metricSizes(name);
  const table = ratings[name];
  const [shortest, longest] = [at(sizes.belts, 0).size, at(sizes.belts, -1).size];
  return {
    ...sizes,
    rate: (small, speed, ratio) =>
      metricRating(name, table, fromSi(small.datum, 'mm'), fromSi(speed, 'rpm'), ratio),
    lengthFactor: ({ size }) =>
      atLeast(size, shortest) && atMost(size, longest)
        ? extrapolate(table.lengthFactor.length, table.lengthFactor.factor, size)
        : undefined,
  };
}

export const SECTIONS: MetricSection[] = SECTION_NAMES.map(withRatings);
