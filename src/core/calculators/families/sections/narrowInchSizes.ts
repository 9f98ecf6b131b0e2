import { same } from '../../../quantity/compare';
import { toSi } from '../../../quantity/units';
import { at, bandUpTo, nearestIndex } from '../../../tables/lookup';
import {
  coggedDesignations,
  maxBeltSpeedFeetPerMinute,
  maxFlexRate,
  profiles,
  sections,
} from '../../../tables/narrow-inch-v-belts.json';
import type { Belt, Pulley, SectionSizes } from '../v-belt/method';
import { NARROW_NAMES as NAMES } from './names';

export type NarrowName = keyof typeof sections;
export type NarrowProfile = keyof typeof profiles;
export const NARROW_NAMES: NarrowName[] = [...NAMES];

export interface NarrowSizes extends SectionSizes {
  name: NarrowName;
  profile: NarrowProfile;
  /** Of the belt itself, m. */
  topWidth: number;
  height: number;
}

const inches = (value: number): number => toSi(value, 'in');

/** The number is ten times the effective length in inches. */
export const narrowBelt = (section: string, size: number): Belt => ({
  name: `${section}${size}`,
  length: inches(size / 10),
  size,
});

/** Whether the maker's range has this sheave, m, with that many grooves or, for 7 and 9, one more. */
export const isStockSheave = (profile: string, outside: number, belts: number): boolean =>
  profiles[profile as NarrowProfile].sheaves.some(
    ({ grooves, diameters }) =>
      grooves.includes(belts === 7 || belts === 9 ? belts + 1 : belts) &&
      diameters.some((diameter) => same(inches(diameter), outside)),
  );

/** 3V to 8V. Their effective length goes with the sheaves' outside diameters, so these serve as the datum. */
export function narrowSizes(name: NarrowName): NarrowSizes {
  const { minDiameter, mass } = sections[name];
  const profile = sections[name].profile as NarrowProfile;
  const table = profiles[profile];
  const { groove, allowance } = table;
  const pitchOffset = inches(table.outsideLessPitch);
  const angleEdges = groove.upToDiameter.map((edge) => edge && inches(edge));
  const diameters = table.sheaves
    .flatMap((sheaves) => sheaves.diameters.filter((diameter) => diameter >= minDiameter))
    .map(inches);
  const pulley = (outside: number): Pulley => ({
    datum: outside,
    pitch: outside - pitchOffset,
    outside,
    groove: {
      angle: toSi(at(groove.angle, bandUpTo(angleEdges, outside)), 'deg'),
      topWidth: inches(groove.topWidth),
      datumWidth: inches(groove.topWidth),
      depth: inches(groove.depth),
      aboveDatum: 0,
      spacing: inches(groove.spacing),
      edge: inches(groove.edge),
    },
  });
  return {
    name,
    profile,
    topWidth: inches(table.topWidth),
    height: inches(table.height),
    mass,
    stiffness: table.stiffness,
    estimatedStiffness: name !== profile,
    maxBeltSpeed: toSi(maxBeltSpeedFeetPerMinute, 'ft/min'),
    maxFlexRate,
    minDiameter: inches(minDiameter),
    testForce: null,
    deflectionCurveOffset: null,
    smallDiameters: diameters,
    belts: (name === '5VX' ? coggedDesignations[name] : table.designations).map((size) =>
      narrowBelt(name, size),
    ),
    narrow: true,
    byOutside: true,
    allowances({ size }) {
      // A belt beyond the table finds no band, −1, and so takes the last.
      const band = bandUpTo(allowance.upToDesignation, size);
      return {
        fitting: toSi(at(allowance.fitting, band), 'mm'),
        takeUp: toSi(at(allowance.takeUp, band), 'mm'),
      };
    },
    pulley,
    partner: (small, ratio) =>
      pulley(
        Math.max(small.datum, at(diameters, nearestIndex(diameters, small.pitch * ratio + pitchOffset))),
      ),
  };
}
