import type { Entries } from '../../../design/design';
import { atLeast } from '../../../quantity/compare';
import { written } from '../../../quantity/quantity';
import { polyamide } from '../../../tables/flat-belts.json';

export const POLYAMIDE_TYPES = Object.keys(polyamide);

/** The preferred numbers R20 of ISO 3. */
const R20 = [
  100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900,
];

/** Flat pulleys, m: R20 from 20 to 2000 mm. */
export const FLAT_DIAMETERS = [10_000, 1000, 100]
  .flatMap((divisor) => R20.map((size) => size / divisor))
  .filter((diameter) => diameter >= 0.02 && diameter <= 2);

/** The centres are at least 0.7 (d + D): the usual minimum for V-belts, taken here for flat belts too. */
export const hasRoom = ([first, second]: [number, number], centreDistance: number): boolean =>
  atLeast(centreDistance, 0.7 * (first + second));

/** The inputs of a flat belt whose width is left to be picked. Metres. */
export const flatEntries = (
  material: string,
  [driver, driven]: [number, number],
  distance: number,
): Entries => ({
  material,
  driverDiameter: written(driver, 'mm'),
  drivenDiameter: written(driven, 'mm'),
  centreDistance: written(distance, 'mm'),
});
