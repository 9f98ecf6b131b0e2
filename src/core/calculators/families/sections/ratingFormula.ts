import { roundHalfUp } from '../../../quantity/compare';
import { toSi } from '../../../quantity/units';
import { at, bandFrom } from '../../../tables/lookup';
import type { Rating } from '../v-belt/method';

/** The working of a rating, in the formula's own units: inches and hp, or mm and kW. Only `power` is in W. */
export interface FormulaRating extends Rating {
  unit: 'hp' | 'kW';
  constants: number[];
  /** The small pulley's diameter. */
  p: number;
  /** Thousands of rpm. */
  r: number;
  x: number;
  /** Power per unit of x. */
  bracket: number;
  band: RatioBand;
  addition: number;
}

/** A speed ratio factor, for hp; an addition per 1000 rpm, for kW. */
export interface RatioBand {
  from: number;
  factor: number;
}

export function ratioBandOf(table: { fromRatio: number[]; factor: number[] }, ratio: number): RatioBand {
  const band = bandFrom(table.fromRatio, roundHalfUp(ratio, 2));
  return { from: at(table.fromRatio, band), factor: at(table.factor, band) };
}

/**
 * The RMA rating formula (Machinery's Handbook 26), for a small pulley of pitch diameter `p` inches. A maker's
 * tables in mm and kW are fitted to the same form, but state their addition for the ratio outright.
 */
export function formulaRating(
  unit: FormulaRating['unit'],
  constants: number[],
  p: number,
  rpm: number,
  band: RatioBand,
): FormulaRating {
  const [k1, k2, k3, k4] = constants as [number, number, number, number];
  const r = rpm / 1000;
  const x = p * r;
  const bracket = k1 - k2 / p - k3 * x ** 2 - k4 * Math.log10(x);
  const addition = unit === 'hp' ? k2 * r * (1 - 1 / band.factor) : band.factor * r;
  return { power: toSi(x * bracket + addition, unit), unit, constants, p, r, x, bracket, band, addition };
}
