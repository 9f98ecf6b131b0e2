import { profiles } from '../../tables/timing-belts.json';

/** Profiles whose pitch in mm is in their name, and whose pulleys' outside diameters no table here gives. */
const OTHER_PITCHES = { '2M': 2, '20M': 20, S2M: 2, S3M: 3, S5M: 5, S8M: 8, T20: 20, AT3: 3, AT20: 20 };

const FAMILIES = [/^[A-Z]+$/, /^\d/, /^GT/, /^T/, /^AT/, /^S/];
const familyOf = (name: string): number => FAMILIES.findIndex((family) => family.test(name));

/** Every profile, by family and pitch. The form needs only these, and not the rating tables. */
export const PITCHES = [
  ...Object.entries(profiles).map(([name, row]) => ({
    name,
    pitchMm: row.pitchMm,
    offsetMm: row.pitchMinusOutsideDiameterMm,
  })),
  ...Object.entries(OTHER_PITCHES).map(([name, pitchMm]) => ({ name, pitchMm, offsetMm: undefined })),
].sort((a, b) => familyOf(a.name) - familyOf(b.name) || a.pitchMm - b.pitchMm);

/** GT3 keeps its name, so that a note can say how it was read: Gates makes GT3 belts in several pitches. */
export const PROFILE_ALIASES: Record<string, string> = {
  GT2: 'GT2-2',
  GT3: 'GT3',
  GT5: 'GT2-5',
  'T2,5': 'T2.5',
  ...Object.fromEntries([
    ...[2, 3, 5].flatMap((pitch) =>
      [`${pitch}GT`, `${pitch}MGT`, `GT3-${pitch}`].map((name) => [name, `GT2-${pitch}`]),
    ),
    ...[3, 5, 8, 14, 20].flatMap((pitch) =>
      ['HTD', 'HTD ', 'HTD-'].map((start) => [`${start}${pitch}M`, `${pitch}M`]),
    ),
  ]),
};
