import { toSi } from '../../quantity/units';
import { sections } from '../../tables/ribbed-belts.json';

export type SectionName = keyof typeof sections;
export const SECTION_NAMES = Object.keys(sections) as SectionName[];

/** Lengths are in metres. The rating's and the length factor's constants are as the table has them. */
export interface Section {
  name: SectionName;
  ribPitch: number;
  /** From the effective line out to the pitch line. */
  offset: number;
  edge: number;
  height: number;
  leastDiameter: number;
  /** kg/m. */
  ribMass: number;
  /** Rising. PH has neither rib counts nor diameters. */
  ribCounts: number[];
  diameters: number[];
  lengths: number[];
  rating: (typeof sections)[SectionName]['rating'];
  lengthFactor: typeof sections.PL.lengthFactor;
  /** The length factor is that of PL, for want of its own. */
  borrowsLengthFactor: boolean;
}

const mm = (value: number): number => toSi(value, 'mm');

export const SECTIONS = Object.fromEntries(
  SECTION_NAMES.map((name): [SectionName, Section] => {
    const row = sections[name];
    return [
      name,
      {
        name,
        ribPitch: mm(row.ribPitchMm),
        offset: mm(row.effectiveLineOffsetMm),
        edge: mm(row.leastEdgeMm),
        height: mm(row.heightMm),
        leastDiameter: mm(row.leastDiameterMm),
        ribMass: row.kgPerMPerRib,
        ribCounts: row.ribCounts,
        diameters: row.diametersMm.map(mm),
        lengths: row.stockLengthsMm.map(mm),
        rating: row.rating,
        lengthFactor: row.lengthFactor ?? sections.PL.lengthFactor,
        borrowsLengthFactor: !row.lengthFactor,
      },
    ];
  }),
) as Record<SectionName, Section>;

export const RATED_SECTIONS = Object.values(SECTIONS).filter(({ rating }) => rating);

/** The diameter that sets the ratio and the belt speed. */
export const pitchDiameter = ({ offset }: Section, effective: number): number => effective + 2 * offset;
