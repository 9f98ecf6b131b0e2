import { cogged } from '../../../tables/metric-v-belts.json';
import { cogged as stockLists } from '../../../tables/stock-lengths.json';
import { metricBelt, metricSizes, type MetricSizes, type SectionName } from './metricSizes';
import { COGGED_NAMES as NAMES } from './names';
import { commonSizes } from './stockSizes';

export type CoggedName = keyof typeof cogged;
export const COGGED_NAMES: CoggedName[] = [...NAMES];

export type CoggedSizes = Omit<MetricSizes, 'name'> & { name: CoggedName; rareSizes: number[] };

/** XPZ to XPC: the sizes and grooves of SPZ to SPC, but lighter, on smaller pulleys, and in lengths of their own. */
export function coggedSizes(name: CoggedName): CoggedSizes {
  const { profile, mass, smallerDiameters } = cogged[name];
  return {
    ...metricSizes(profile as SectionName, smallerDiameters),
    name,
    family: 'cogged',
    mass,
    estimatedStiffness: true,
    testForce: null,
    deflectionCurveOffset: null,
    belts: commonSizes(stockLists[name]).map((size) => metricBelt(name, size)),
    rareSizes: stockLists[name].rare,
  };
}
