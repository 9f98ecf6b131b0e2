import { isBlank, isRecord, type Design } from '../design/design';
import { list, names, optional, quantity, withDefault, type Field, type Schema } from '../design/fields';
import { readInputs } from '../design/readInputs';
import { atLeast, atMost } from '../quantity/compare';
import { q } from '../quantity/quantity';
import { invalid, type Problem } from '../worksheet/findings';
import type { Catalogue } from './catalogue';
import type { Figures } from './rows';
import { MAX_CENTRE_SHIFT, MAX_SPEED_ERROR } from './tolerances';

export type Aim = 'fewest-belts' | 'most-compact' | 'narrowest' | 'lowest-shaft-load' | 'closest-speed';

/** Each option's index is the number of owned pulleys that a drive must use. */
export const OWNED_USES = ['optional', 'one', 'both'] as const;

export type SearchedDesign = Design & { search?: unknown };

export interface OwnedPulley {
  diameter: number;
  /** Left out, it is taken to suit any section. */
  section: string | undefined;
  /** Left out, it is taken to have enough. */
  grooves: number | undefined;
}

/** A design's `search` key, in SI. */
export interface Wishes {
  aim: Aim;
  maxSpeedError: number;
  maxBelts?: number;
  maxWidth?: number | undefined;
  minCentreDistance: number | undefined;
  maxCentreDistance: number | undefined;
  maxPulley: number | undefined;
  sections: string[] | undefined;
  ownedPulleys?: OwnedPulley[] | undefined;
  useOwned?: (typeof OWNED_USES)[number];
}

export type WishFields = { [Key in keyof Wishes]: Field<Wishes[Key]> };
export type OwnWishFields = Pick<WishFields, 'aim' | 'maxBelts' | 'maxWidth' | 'ownedPulleys' | 'useOwned'>;

const distance = optional(quantity('length', '10 mm', '50000 mm'));

/** No limit may be looser than the check of the same figure, since every drive found passes its checks. */
export function wishFields({ sectionNames, wishes }: Catalogue): WishFields & Schema {
  const { aim, maxBelts, ...others } = wishes;
  const mostError = `${100 * MAX_SPEED_ERROR} %` as const;
  return {
    aim,
    maxSpeedError: withDefault(quantity('share', '0 %', mostError), mostError),
    ...(maxBelts && { maxBelts }),
    minCentreDistance: distance,
    maxCentreDistance: distance,
    maxPulley: optional(quantity('length', '10 mm', '20000 mm')),
    sections: optional(list(names(sectionNames))),
    ...others,
  };
}

/** The values are whole only if there are no problems. */
export function readWishes(
  search: unknown,
  fields: WishFields & Schema,
): { values: Wishes; problems: Problem[]; unknown: string[] } {
  const { problems, unknown, ...read } = readInputs<Schema>(isRecord(search) ? search : {}, fields);
  const values = read.values as unknown as Wishes;
  if (!isRecord(search) && !isBlank(search)) problems.push(invalid('search', 'problems.notRecord'));
  const { minCentreDistance: least, maxCentreDistance: most } = values;
  if (least && most && !atLeast(most, least)) {
    problems.push(invalid('maxCentreDistance', 'problems.rangeReversed', { least: q(least, 'length') }));
  }
  return { values, problems, unknown };
}

/** What a drive must keep to, with every default filled in. */
export interface Limits {
  maxSpeedError: number;
  maxBelts: number;
  maxWidth: number;
  minCentreDistance: number;
  maxCentreDistance: number;
  maxPulley: number;
  sections: readonly string[];
  /** How many of the two pulleys must be the user's own. */
  useOwned: number;
}

/** Leaves only the checks to hold a drive back. */
export const noLimits = ({ sectionNames, wishes }: Catalogue): Limits => ({
  maxSpeedError: MAX_SPEED_ERROR,
  maxBelts: Number(wishes.maxBelts?.fallback ?? 1),
  maxWidth: Infinity,
  minCentreDistance: 0,
  maxCentreDistance: Infinity,
  maxPulley: Infinity,
  sections: sectionNames,
  useOwned: 0,
});

/** An open end of the centre range lies a tenth beyond the wanted distance, or beyond the other end. */
export function limitsOf(catalogue: Catalogue, wishes: Wishes, wanted: number): Limits {
  const { minCentreDistance: least, maxCentreDistance: most } = wishes;
  return {
    maxSpeedError: wishes.maxSpeedError,
    maxBelts: wishes.maxBelts ?? 1,
    maxWidth: wishes.maxWidth ?? Infinity,
    minCentreDistance: least ?? (1 - MAX_CENTRE_SHIFT) * Math.min(wanted, most ?? wanted),
    maxCentreDistance: most ?? (1 + MAX_CENTRE_SHIFT) * Math.max(wanted, least ?? wanted),
    maxPulley: wishes.maxPulley ?? Infinity,
    sections: wishes.sections ?? catalogue.sectionNames,
    useOwned: wishes.ownedPulleys ? OWNED_USES.indexOf(wishes.useOwned ?? 'optional') : 0,
  };
}

export const isWithin = (figures: Figures, limits: Limits): boolean =>
  atMost(Math.abs(figures.speedError), limits.maxSpeedError) &&
  figures.beltCount <= limits.maxBelts &&
  atMost(figures.width, limits.maxWidth) &&
  atLeast(figures.centreDistance, limits.minCentreDistance) &&
  atMost(figures.centreDistance, limits.maxCentreDistance) &&
  atMost(figures.largeDiameter, limits.maxPulley) &&
  limits.sections.includes(figures.section) &&
  figures.owned.length >= limits.useOwned;
