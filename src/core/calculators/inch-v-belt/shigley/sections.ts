import { same } from '../../../quantity/compare';
import { q } from '../../../quantity/quantity';
import { toSi } from '../../../quantity/units';
import { at, bandUpTo, between } from '../../../tables/lookup';
import { sections as TABLES } from '../../../tables/shigley-v-belts.json';
import { problem } from '../../../worksheet/findings';
import { inchSizes, type GrooveType } from '../../families/sections/inchSizes';
import { metricSizes } from '../../families/sections/metricSizes';
import { NARROW_SECTIONS, narrowBelt } from '../../families/sections/narrowInch';
import type { Belt, Pulley, Section } from '../../families/v-belt/method';
import type { SectionChart } from '../../families/v-belt/sectionChart';
import { CENTRIFUGAL_SPEED, constantsOf, sideTensions } from './life';
import { FASTEST, SLOWEST, tableRating, type TableRating } from './rating';

/** Its pulleys' datum diameters and its belts' lengths are the book's pitch diameters and pitch lengths. */
export interface ShigleySection extends Section<TableRating> {
  beltNumbered(size: number): Belt;
}

export type LetterName = keyof typeof TABLES;
export const LETTER_NAMES = Object.keys(TABLES) as LetterName[];

const inches = (value: number): number => toSi(value, 'in');

/** Table 17-9 as a chart: the smallest section whose range of power reaches the design's, at any speed. */
export const POWER_RANGES: SectionChart = {
  powerUnit: 'hp',
  boundaries: LETTER_NAMES.slice(1).map((larger, index) => {
    const smaller = at(LETTER_NAMES, index);
    const most = TABLES[smaller].power[1] as number;
    return { smaller, larger, power: [most, most], speed: [1, 30_000] };
  }),
};

/** What the book's method sets for every section. */
const byTheBook = (name: string): Pick<Section, 'mass' | 'maxBeltSpeed' | 'sideTensions' | 'textbook'> => ({
  mass: toSi(constantsOf(name).centrifugal, 'lbf') / CENTRIFUGAL_SPEED ** 2,
  maxBeltSpeed: FASTEST,
  sideTensions,
  textbook: 'Shigley',
});

/** A to E; undefined if that groove is not made for the section. The book has no grooves, so they are borrowed. */
function letterSection(name: LetterName, groove: GrooveType): ShigleySection | undefined {
  const sizes = name === 'E' ? groove === 'standard' && metricSizes(name) : inchSizes(name, groove);
  if (!sizes) return undefined;
  const { minSheave, insideLengths, insideToPitch, rating, lengthFactor } = TABLES[name];
  const beltNumbered = (size: number): Belt => ({
    name: `${name}${size}`,
    length: inches(size + insideToPitch),
    size,
  });
  const belts = insideLengths.map(beltNumbered);
  const pulley = (pitch: number): Pulley => ({ ...sizes.pulley(pitch), pitch });
  return {
    ...sizes,
    ...byTheBook(name),
    ...(name === 'E' && {
      minDiameter: inches(minSheave),
      // From the minimum to twice that, by whole inches.
      smallDiameters: [minSheave, ...Array.from({ length: 22 }, (_, step) => 22 + step)].map(inches),
    }),
    table: name === 'E' ? 'metric-v-belts' : 'inch-v-belts',
    belts,
    stock: belts,
    beltNumbered,
    pulley,
    partner: (small, ratio) => (same(ratio, 1) ? small : pulley(small.pitch * ratio)),
    rate: ({ pitch }, speed) => tableRating(rating, pitch, Math.PI * pitch * speed),
    beyondRatings: ({ pitch }, speed) =>
      problem('outside-rating-table', 'smallDiameter', 'problems.shigleySpeed', {
        diameter: q(pitch, 'length'),
        speed: q(Math.PI * pitch * speed, 'velocity'),
        least: q(SLOWEST, 'velocity'),
        most: q(FASTEST, 'velocity'),
      }),
    lengthFactor({ size }) {
      const factor = lengthFactor.factor[bandUpTo(lengthFactor.upTo, size)];
      return factor === undefined ? undefined : between(size, size, factor, size, factor);
    },
  };
}

/** 3V, 5V or 8V on its pitch line. The book does not rate them, so the user's rating must. */
function narrowSection(section: Section): ShigleySection {
  const { outside, pitch: least } = section.pulley(section.minDiameter);
  const offset = outside - least;
  const onPitch = (sheave: Pulley): Pulley => ({
    ...sheave,
    datum: sheave.pitch,
    groove: { ...sheave.groove, aboveDatum: offset / 2 },
  });
  function beltNumbered(size: number): Belt {
    const belt = narrowBelt(section.name, size);
    return { ...belt, length: belt.length - Math.PI * offset };
  }
  const belts = section.belts.map(({ size }) => beltNumbered(size));
  return {
    ...section,
    ...byTheBook(section.name),
    byOutside: false,
    minDiameter: least,
    smallDiameters: section.smallDiameters.map((diameter) => diameter - offset),
    belts,
    stock: belts,
    beltNumbered,
    pulley: (pitch) => onPitch(section.pulley(pitch + offset)),
    partner: (small, ratio) => onPitch(section.partner({ ...small, datum: small.outside }, ratio)),
    rate: () => undefined,
    beyondRatings: () => undefined,
  };
}

const built: Partial<Record<string, ShigleySection>> = {};

/** Undefined for a cogged section, which the book lacks, and for a groove that is not made. */
export function shigleySection(name: string, groove: GrooveType): ShigleySection | undefined {
  if (name.endsWith('X')) return undefined;
  const narrow = NARROW_SECTIONS.find((section) => section.name === name);
  return (built[`${name} ${groove}`] ??= narrow
    ? narrowSection(narrow)
    : letterSection(name as LetterName, groove));
}
