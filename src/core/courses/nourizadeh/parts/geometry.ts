import type text from '../../../../../locales/en/course-nourizadeh.json';
import type { Layout } from '../../../geometry/twoPulleys';

declare module '../../../worksheet/message' {
  interface Texts {
    'course-nourizadeh': typeof text;
  }
}

/** A loop's symbols, as one calculator has them. */
export interface LoopNames {
  d: string;
  D: string;
  C: string;
}

const gapOf = ({ d, D }: LoopNames, layout: Layout): string => `(${D} ${layout === 'open' ? '-' : '+'} ${d})`;

/** The wrap on one pulley, straight from the diameters. Only an open belt's small wrap is under a half turn. */
export const wrap = (symbol: string, names: LoopNames, layout: Layout, side: 'small' | 'large'): string =>
  `${symbol} = π ${layout === 'open' && side === 'small' ? '-' : '+'} 2*asin(${gapOf(names, layout)}/(2*${names.C}))`;

/** One free span: half of the root in the text's exact length. */
export const span = (names: LoopNames, layout: Layout): string =>
  `l = sqrt(4*${names.C}^2 - ${gapOf(names, layout)}^2)/2`;

/** Equations 4 (open) and 5 (crossed). */
export const approximate = (symbol: string, names: LoopNames, layout: Layout): string =>
  `${symbol} = 2*${names.C} + π/2*(${names.D} + ${names.d}) + ${gapOf(names, layout)}^2/(4*${names.C})`;

/** Equation 6, which inverts equation 4, for a belt of the given length. */
export const distance = (symbol: string, { d, D }: LoopNames, length: string): string[] => [
  `K = 4*${length} - 2*π*(${D} + ${d})`,
  `${symbol} = (K + sqrt(K^2 - 32*(${D} - ${d})^2))/16`,
];
