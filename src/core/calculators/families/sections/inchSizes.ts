import { atMost, roundHalfUp, same } from '../../../quantity/compare';
import { fromSi, toSi } from '../../../quantity/units';
import {
  grooves,
  maxBeltSpeedMetresPerSecond,
  maxFlexRate,
  profiles,
  sections,
} from '../../../tables/inch-v-belts.json';
import { at, bandFrom } from '../../../tables/lookup';
import type { Belt, Pulley, SectionSizes } from '../v-belt/method';
import { GROOVE_TYPES, INCH_NAMES } from './names';

export type SectionName = keyof typeof sections;
export const SECTION_NAMES: SectionName[] = [...INCH_NAMES];

export { GROOVE_TYPES };
export type GrooveType = (typeof GROOVE_TYPES)[number];

type GrooveRow = (typeof grooves)[number];

const inches = (value: number): number => toSi(value, 'in');
const profileOf = (name: string): (typeof profiles)['A'] => profiles[name.charAt(0) as 'A' | 'B' | 'C' | 'D'];

/** Section A has no deep groove; the combination groove serves for it. */
export const grooveUsed = (profile: string, wanted: GrooveType): GrooveType =>
  profile === 'A' && wanted === 'deep' ? 'combination' : wanted;

/** A number between stock sizes is as much over its datum length as the stock size below it. */
export function inchBelt(section: string, size: number): Belt {
  const { designations, datumLengths } = profileOf(section);
  const stock = Math.max(0, bandFrom(designations, size));
  return {
    name: `${section}${size}`,
    length: inches(at(datumLengths, stock) + size - at(designations, stock)),
    size,
  };
}

/** A section's stock belts, by rising length. Section E has them too, though it has no rating. */
export const inchBelts = (section: string): Belt[] =>
  profileOf(section).designations.map((size) => inchBelt(section, size));

/** Datum minus inside length, m; undefined for a section that is not sold in inch sizes. */
export const insideToDatumOf = (section: string): number | undefined =>
  Object.hasOwn(profiles, section) ? inches(profileOf(section).insideToDatum) : undefined;

function pulleyIn(row: GrooveRow, datum: number): Pulley {
  return {
    datum,
    pitch: datum + inches(row.twoHd - row.twoAp),
    outside: datum + inches(row.twoHd),
    groove: {
      angle: toSi(row.angle, 'deg'),
      topWidth: inches(row.topWidth),
      datumWidth: inches(row.datumWidth),
      depth: inches(row.minDepth),
      aboveDatum: inches(row.twoHd / 2),
      spacing: inches(row.spacing),
      edge: inches(row.edge),
    },
  };
}

/** Inch pulleys are listed in steps of this datum diameter, in inches. */
const DIAMETER_STEP = 0.2;

/** The large pulley in the nearest listed size, but never smaller than the small one. */
export function roundedPulley(section: SectionSizes, small: Pulley, large: Pulley): Pulley {
  const steps = roundHalfUp(fromSi(large.datum, 'in') / DIAMETER_STEP, 0);
  return section.pulley(Math.max(small.datum, inches(steps * DIAMETER_STEP)));
}

/** A section in a kind of groove; undefined if that groove is not made for it. */
export function inchSizes(name: SectionName, wanted: GrooveType): SectionSizes | undefined {
  const table = sections[name];
  const type = grooveUsed(table.profile, wanted);
  const rows = grooves.filter((row) => row.type === type && row.profile === table.profile);
  const least = type === 'combination' ? table.minDatumDiameterCombination : table.minDatumDiameter;
  if (rows.length === 0 || least === null) return undefined;

  // Combination grooves are banded by outside diameter, the others by datum diameter.
  const firstFit = (datumIn: (row: GrooveRow) => number): Pulley => {
    const fits = (row: GrooveRow): boolean =>
      atMost(
        datumIn(row) + (type === 'combination' ? inches(row.twoHd) : 0),
        inches(row.upToDiameter ?? Infinity),
      );
    const row = at(rows, rows.findIndex(fits));
    return pulleyIn(row, datumIn(row));
  };
  return {
    name,
    profile: table.profile,
    mass: table.mass,
    stiffness: table.stiffness,
    maxBeltSpeed: maxBeltSpeedMetresPerSecond,
    maxFlexRate,
    minDiameter: inches(least),
    testForce: null,
    deflectionCurveOffset: null,
    // From the minimum to three times that, by 0.2 in.
    smallDiameters: Array.from({ length: Math.round(10 * least) + 1 }, (_, step) =>
      inches(least + DIAMETER_STEP * step),
    ),
    belts: inchBelts(name),
    pulley: (datum) => firstFit(() => datum),
    partner: (small, ratio) =>
      same(ratio, 1) ? small : firstFit((row) => small.pitch * ratio - inches(row.twoHd - row.twoAp)),
  };
}
