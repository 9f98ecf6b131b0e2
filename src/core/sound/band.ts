/** The frequencies that count as right, Hz. */
export type Band = readonly [least: number, most: number];
export type Zone = 'slack' | 'right' | 'tight';

/** The share by which a tension may miss its figure. It is Beltwright's own allowance, not a maker's. */
export const TENSION_ALLOWANCE = 0.1;

/** The band round one frequency or between two. Tension goes with the square of the frequency. */
export const bandAround = (least: number, most = least): Band => [
  least * Math.sqrt(1 - TENSION_ALLOWANCE),
  most * Math.sqrt(1 + TENSION_ALLOWANCE),
];

export function zoneOf(frequency: number, [least, most]: Band): Zone {
  if (frequency < least) return 'slack';
  return frequency > most ? 'tight' : 'right';
}

/**
 * Where a frequency stands on a dial, from 0 to 1. The band is the middle third, and the ends are half of its least
 * tension and twice its greatest.
 */
export function dialPosition(frequency: number, [least, most]: Band): number {
  if (frequency < least) return Math.max(0, 1 + 2 * Math.log2(frequency / least)) / 3;
  if (frequency > most) return Math.min(3, 2 + 2 * Math.log2(frequency / most)) / 3;
  return most > least ? (1 + (frequency - least) / (most - least)) / 3 : 0.5;
}
