import { atLeast, atMost } from '../../../quantity/compare';
import { fromSi, toSi } from '../../../quantity/units';
import { at, between, bracket, interpolate, type Interpolation } from '../../../tables/lookup';
import { arcFactor, beltSpeed as SPEEDS } from '../../../tables/shigley-v-belts.json';
import type { Rating } from '../../families/v-belt/method';

/** A reading of table 17-12, in its own units: inches, ft/min and hp. */
export interface TableRating extends Rating {
  /** The one or two rows that were read, each along the belt speed. */
  rows: { diameter: number; reading: Interpolation }[];
  /** Between those rows, by diameter. */
  across: Interpolation;
}

export interface RatingTable {
  diameter: number[];
  power: (number | null)[][];
}

/** The belt speeds that the method holds for, m/s. */
export const SLOWEST = toSi(at(SPEEDS, 0), 'ft/min');
export const FASTEST = toSi(at(SPEEDS, -1), 'ft/min');

/** One of the book's own problems runs at 5032 ft/min, so the last column is continued this far, as an estimate. */
const MOST_EXCESS = 1.02;

function alongRow(row: (number | null)[], speed: number): Interpolation | undefined {
  const last = at(SPEEDS, -1);
  if (atMost(speed, last)) return interpolate(SPEEDS, row, speed);
  const [y1, y2] = [at(row, -2), at(row, -1)];
  if (y1 === null || y2 === null || speed > MOST_EXCESS * last) return undefined;
  return between(speed, at(SPEEDS, -2), y1, last, y2);
}

/**
 * H_tab of one belt, W, from the small sheave's pitch diameter, m, and the belt speed, m/s. Shigley, table 17-12;
 * 1000 to 5000 ft/min, from the first row up. The last row holds for all larger sheaves.
 */
export function tableRating(table: RatingTable, pitch: number, speed: number): TableRating | undefined {
  const diameter = Math.min(fromSi(pitch, 'in'), at(table.diameter, -1));
  const rows: TableRating['rows'] = [];
  for (const index of new Set(bracket(table.diameter, diameter))) {
    const reading = alongRow(at(table.power, index), fromSi(speed, 'ft/min'));
    if (!reading) return undefined;
    rows.push({ diameter: at(table.diameter, index), reading });
  }
  if (rows.length === 0) return undefined;
  const [low, high] = [at(rows, 0), at(rows, -1)];
  const across = between(diameter, low.diameter, low.reading.y, high.diameter, high.reading.y);
  return { power: toSi(across.y, 'hp'), estimate: !atMost(speed, FASTEST), rows, across };
}

/**
 * K1 of two grooved sheaves from the small wrap, rad. The footnote of Shigley's table 17-13, for 90° to 180°.
 * Undefined outside that range, and at its very end, where it passes 1: the table is read there.
 */
export function arcFactorByFormula(wrap: number): number | undefined {
  const degrees = fromSi(wrap, 'deg');
  const factor = arcFactor.a + arcFactor.b * degrees + (arcFactor.c / 1e6) * degrees ** 2;
  return atLeast(degrees, arcFactor.fromWrap) && factor < 1 ? factor : undefined;
}
