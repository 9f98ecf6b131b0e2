import type text from '../../../../locales/en/metric-v-belt.json';
import { choice, names, optional, withDefault, type Read } from '../../design/fields';
import { beltLength, sharedInputs } from '../families/v-belt/inputs';
import { SECTION_NAMES } from '../families/sections/metric';

declare module '../../worksheet/message' {
  interface Texts {
    'metric-v-belt': typeof text;
  }
}

export const inputs = {
  ...sharedInputs,
  family: withDefault(choice(['narrow', 'classical']), 'narrow'),
  section: optional(names(SECTION_NAMES)),
  length: beltLength,
};

export type Inputs = Read<typeof inputs>;
