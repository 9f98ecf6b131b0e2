import { fromSi } from '../../../quantity/units';
import { interpolate } from '../../../tables/lookup';
import { lengthFactors, sections as ratings } from '../../../tables/ratings/inch-v-belts.json';
import type { Section } from '../v-belt/method';
import { inchRating, type InchRating } from './inchRating';
import { inchSizes, type GrooveType, type SectionName } from './inchSizes';

export { GROOVE_TYPES, grooveUsed, inchBelt, roundedPulley, SECTION_NAMES } from './inchSizes';

/** A section in a kind of groove, with its ratings; undefined if that groove is not made for it. */
export function inchSection(name: SectionName, wanted: GrooveType): Section<InchRating> | undefined {
  const sizes = inchSizes(name, wanted);
  if (!sizes) return undefined;
  const { designation, factor } = lengthFactors[sizes.profile as 'A' | 'B' | 'C' | 'D'];
  return {
    ...sizes,
    rate: (small, speed, ratio) =>
      inchRating(ratings[name].rating, fromSi(small.pitch, 'in'), fromSi(speed, 'rpm'), ratio),
    lengthFactor: ({ size }) => interpolate(designation, factor, size),
  };
}
