import { fromSi, toSi } from '../../quantity/units';

/** The power that one strand carries, W, limited by fatigue of the link plates and of the rollers. */
export interface Rating {
  linkPlates: number;
  rollers: number;
  power: number;
}

/**
 * Rating of one strand, W, from the pitch in m and the small sprocket's teeth and speed in rev/s. The American Chain
 * Association's formulas (hp, inches, rpm), as in Shigley eqs. 17-32 and 17-33; ANSI 40 to 240, without galling.
 */
export function ratingOf(pitch: number, teeth: number, speed: number): Rating {
  const [p, z, n] = [fromSi(pitch, 'in'), teeth, fromSi(speed, 'rpm')];
  const linkPlates = toSi(0.004 * z ** 1.08 * n ** 0.9 * p ** (3 - 0.07 * p), 'hp');
  const rollers = toSi((17000 * z ** 1.5 * p ** 0.8) / n ** 1.5, 'hp');
  return { linkPlates, rollers, power: Math.min(linkPlates, rollers) };
}

/** The speed of the greatest rating, where the formula that rises as n^0.9 meets the one that falls as n^1.5. */
export function peakSpeedOf(pitch: number, teeth: number): number {
  const { linkPlates, rollers } = ratingOf(pitch, teeth, 1);
  return (rollers / linkPlates) ** (1 / (0.9 + 1.5));
}
