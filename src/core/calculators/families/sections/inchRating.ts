import { roundHalfUp } from '../../../quantity/compare';
import { toSi } from '../../../quantity/units';
import { speedRatioFactor } from '../../../tables/ratings/inch-v-belts.json';
import { at, bandFrom } from '../../../tables/lookup';
import type { Rating } from '../v-belt/method';

/** The working of a rating, in the formula's own units: inches, 1000 rpm and hp. Only `power` is in W. */
export interface InchRating extends Rating {
  constants: number[];
  p: number;
  r: number;
  x: number;
  /** hp per unit of x. */
  bracket: number;
  addition: number;
}

export function ratioBand(ratio: number): { from: number; factor: number } {
  const band = bandFrom(speedRatioFactor.fromRatio, roundHalfUp(ratio, 2));
  return { from: at(speedRatioFactor.fromRatio, band), factor: at(speedRatioFactor.factor, band) };
}

/** The RMA rating formula, for a small pulley of pitch diameter `p` inches (Machinery's Handbook 26). */
export function inchRating(constants: number[], p: number, rpm: number, ratio: number): InchRating {
  const [k1, k2, k3, k4] = constants as [number, number, number, number];
  const r = rpm / 1000;
  const x = p * r;
  const bracket = k1 - k2 / p - k3 * x ** 2 - k4 * Math.log10(x);
  const addition = k2 * r * (1 - 1 / ratioBand(ratio).factor);
  return { power: toSi(x * bracket + addition, 'hp'), constants, p, r, x, bracket, addition };
}
