import { isBlank, isRecord, type Design } from '../../../../design/design';
import {
  choice,
  count,
  list,
  names,
  optional,
  quantity,
  record,
  withDefault,
  type Field,
} from '../../../../design/fields';
import { readInputs } from '../../../../design/readInputs';
import { atLeast } from '../../../../quantity/compare';
import { q } from '../../../../quantity/quantity';
import { invalid, type Problem } from '../../../../worksheet/findings';
import { MAX_BELTS, MAX_CENTRE_SHIFT, MAX_SPEED_ERROR } from '../checks';
import { sharedInputs } from '../inputs';
import type { Catalogue } from './catalogue';

export const AIMS = ['fewest-belts', 'most-compact', 'lowest-shaft-load', 'closest-speed'] as const;
export type Aim = (typeof AIMS)[number];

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
  maxBelts: number;
  minCentreDistance: number | undefined;
  maxCentreDistance: number | undefined;
  maxPulley: number | undefined;
  sections: string[] | undefined;
  ownedPulleys: OwnedPulley[] | undefined;
  useOwned: (typeof OWNED_USES)[number];
}

export type WishFields = { [Key in keyof Wishes]: Field<Wishes[Key]> };

/** No limit may be looser than the check of the same figure, since every drive found passes its checks. */
export const wishFields = ({ sectionNames, profiles }: Catalogue): WishFields => ({
  aim: withDefault(choice(AIMS), 'fewest-belts'),
  maxSpeedError: withDefault(
    quantity('share', '0 %', `${100 * MAX_SPEED_ERROR} %`),
    `${100 * MAX_SPEED_ERROR} %`,
  ),
  maxBelts: withDefault(count(1, MAX_BELTS), MAX_BELTS),
  minCentreDistance: sharedInputs.centreDistance,
  maxCentreDistance: sharedInputs.centreDistance,
  maxPulley: sharedInputs.largeDiameter,
  sections: optional(list(names(sectionNames))),
  ownedPulleys: optional(
    list(
      record({
        diameter: quantity('length', '10 mm', '20000 mm'),
        section: optional(names(profiles)),
        grooves: optional(count(1, 100)),
      }),
    ),
  ),
  useOwned: withDefault(choice(OWNED_USES), 'optional'),
});

/** The values are whole only if there are no problems. */
export function readWishes(
  search: unknown,
  fields: WishFields,
): { values: Wishes; problems: Problem[]; unknown: string[] } {
  const { values, problems, unknown } = readInputs(isRecord(search) ? search : {}, fields);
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
  minCentreDistance: number;
  maxCentreDistance: number;
  maxPulley: number;
  sections: readonly string[];
  /** How many of the two pulleys must be the user's own. */
  useOwned: number;
}

/** Leaves only the checks to hold a drive back. */
export const noLimits = ({ sectionNames }: Catalogue): Limits => ({
  maxSpeedError: MAX_SPEED_ERROR,
  maxBelts: MAX_BELTS,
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
    maxBelts: wishes.maxBelts,
    minCentreDistance: least ?? (1 - MAX_CENTRE_SHIFT) * Math.min(wanted, most ?? wanted),
    maxCentreDistance: most ?? (1 + MAX_CENTRE_SHIFT) * Math.max(wanted, least ?? wanted),
    maxPulley: wishes.maxPulley ?? Infinity,
    sections: wishes.sections ?? catalogue.sectionNames,
    useOwned: wishes.ownedPulleys ? OWNED_USES.indexOf(wishes.useOwned) : 0,
  };
}
