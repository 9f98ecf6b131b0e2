import type text from '../../../../locales/en/metric-v-belt.json';
import { choice, names, optional, withDefault, type Read } from '../../design/fields';
import { beltLength, sharedInputs } from '../families/v-belt/inputs';
import { COGGED_NAMES, METRIC_NAMES } from '../families/sections/names';

declare module '../../worksheet/message' {
  interface Texts {
    'metric-v-belt': typeof text;
  }
}

export const inputs = {
  ...sharedInputs,
  family: withDefault(choice(['narrow', 'cogged', 'classical']), 'narrow'),
  section: optional(names([...METRIC_NAMES, ...COGGED_NAMES])),
  /** Cogged belts have only the maker's. */
  ratings: withDefault(choice(['standard', 'optibelt']), 'standard'),
  length: beltLength,
  arcReading: withDefault(choice(['interpolated', 'two-decimals']), 'interpolated'),
};

export type Inputs = Read<typeof inputs>;
