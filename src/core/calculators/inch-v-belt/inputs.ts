import type words from '../../../../locales/en/inch-v-belt.json';
import { choice, names, number, optional, text, withDefault, type Read } from '../../design/fields';
import { sharedInputs } from '../families/v-belt/inputs';
import { GROOVE_TYPES, INCH_NAMES, NARROW_NAMES } from '../families/sections/names';

declare module '../../worksheet/message' {
  interface Texts {
    'inch-v-belt': typeof words;
  }
}

export const inputs = {
  ...sharedInputs,
  /** With `shigley` the whole method is that book's, and the diameters are pitch diameters. */
  ratings: withDefault(choice(['standard', 'shigley']), 'standard'),
  designFactor: optional(number(1, 5)),
  family: withDefault(choice(['classical', 'narrow']), 'classical'),
  section: optional(names([...INCH_NAMES, 'E', ...NARROW_NAMES])),
  /** `75`, or with its section: `A75`, `5V1000`. */
  designation: optional(text()),
  groove: withDefault(choice(GROOVE_TYPES), 'standard'),
  largePulley: withDefault(choice(['grooved', 'flat']), 'grooved'),
  /** `exact` is rounded for the order alone, `rounded` throughout, and `made` not at all. */
  largeSize: withDefault(choice(['exact', 'rounded', 'made']), 'exact'),
  lengthBasis: withDefault(choice(['datum', 'pitch']), 'datum'),
};

export type Inputs = Read<typeof inputs>;
