import { atMost } from '../../quantity/compare';
import { toSi } from '../../quantity/units';
import { crownMm } from '../../tables/flat-belts.json';
import { at, bandUpTo } from '../../tables/lookup';

/** How much higher the middle of a rim stands than its edges, and the band of diameters that it is for. Metres. */
export interface Crown {
  height: number;
  upToDiameter: number;
}

const EDGES = crownMm.upToDiameter.map((edge) => toSi(edge, 'mm'));
const NARROW = toSi(250, 'mm');

export const LARGEST_CROWNED = at(EDGES, -1);

/** Undefined for a pulley beyond the table. */
export function crownOf(diameter: number, width: number): Crown | undefined {
  const band = bandUpTo(EDGES, diameter);
  if (band < 0) return undefined;
  const heights = atMost(width, NARROW) ? crownMm.widthUpTo250 : crownMm.wider;
  return { height: toSi(at(heights, band), 'mm'), upToDiameter: at(EDGES, band) };
}
