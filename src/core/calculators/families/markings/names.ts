import { coggedMass, sizes } from '../../../tables/belt-markings.json';
import { COGGED_NAMES, METRIC_NAMES, NARROW_NAMES } from '../sections/names';

/** Every V-belt section that a marking can name. */
export const SECTION_NAMES: string[] = [
  ...METRIC_NAMES,
  ...Object.keys(coggedMass),
  ...COGGED_NAMES,
  ...NARROW_NAMES,
  ...Object.keys(sizes),
];
