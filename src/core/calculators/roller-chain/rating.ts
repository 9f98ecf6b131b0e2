import { fromSi, toSi } from '../../quantity/units';

/** The power that one strand carries, W, limited by fatigue of the link plates and of the rollers. */
export interface Rating {
  linkPlates: number;
  rollers: number;
  power: number;
}

/** Those of ANSI 40 to 240. */
const USUAL_CONSTANTS = { plateConstant: 0.004, rollerConstant: 17 };

/**
 * Rating of one strand, W, from the pitch in m and the small sprocket's teeth and speed in rev/s. The American Chain
 * Association's formulas (hp, inches, rpm), as in Shigley eqs. 17-32 and 17-33; from 11 teeth, without galling.
 */
export function ratingOf(pitch: number, teeth: number, speed: number, constants = USUAL_CONSTANTS): Rating {
  const [p, z, n] = [fromSi(pitch, 'in'), teeth, fromSi(speed, 'rpm')];
  const linkPlates = toSi(constants.plateConstant * z ** 1.08 * n ** 0.9 * p ** (3 - 0.07 * p), 'hp');
  const rollers = toSi((1000 * constants.rollerConstant * z ** 1.5 * p ** 0.8) / n ** 1.5, 'hp');
  return { linkPlates, rollers, power: Math.min(linkPlates, rollers) };
}

/** The speed of the greatest rating, where the formula that rises as n^0.9 meets the one that falls as n^1.5. */
export function peakSpeedOf(pitch: number, teeth: number, constants = USUAL_CONSTANTS): number {
  const { linkPlates, rollers } = ratingOf(pitch, teeth, 1, constants);
  return (rollers / linkPlates) ** (1 / (0.9 + 1.5));
}

/**
 * The small sprocket's speed at which the pins gall, rev/s, from the pitch in m and the pull on one strand in N. The
 * ANSI formula (inches, lbf, rpm) as MITCalc gives it; too generous under 19 mm pitch. `base` is its inner bracket.
 */
export function gallingOf(pitch: number, teeth: number, pull: number): { base: number; speed: number } {
  const p = fromSi(pitch, 'in');
  const base = 82.5 / (7.95 ** p * 1.0278 ** teeth * 1.323 ** (fromSi(pull, 'lbf') / 1000));
  // Far beyond the breaking load the formula vanishes.
  if (base < 1e-9) return { base: 0, speed: 0 };
  return { base, speed: toSi(1000 * base ** (1 / (1.59 * Math.log10(p) + 1.873)), 'rpm') };
}
