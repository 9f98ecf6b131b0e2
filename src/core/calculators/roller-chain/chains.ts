import { toSi } from '../../quantity/units';
import { chains } from '../../tables/roller-chains.json';

/** One strand of a chain, in SI. */
export interface Chain {
  name: string;
  /** Its name in the other standard, if both have it. */
  otherName?: string;
  pitch: number;
  rollerDiameter: number;
  breakingLoad: number;
  /** The rating formulas hold for ANSI 40 to 240, but not for the light 41. */
  rated: boolean;
}

function chainOf(row: (typeof chains)[number], name: string, otherName?: string): Chain {
  return {
    name,
    otherName,
    pitch: toSi(row.pitchMm, 'mm'),
    rollerDiameter: toSi(row.rollerMm, 'mm'),
    breakingLoad: toSi(row.breakingKn, 'kN'),
    rated: Number(row.ansi) >= 40 && row.ansi !== '41',
  };
}

const ANSI_CHAINS = chains.flatMap((row) => (row.ansi ? [chainOf(row, row.ansi, row.iso)] : []));
const ISO_CHAINS = chains.map((row) => chainOf(row, row.iso, row.ansi ?? undefined));

/** A chain that both standards have is here under each name, so that it keeps the one that the user knows. */
export const CHAINS = [...ANSI_CHAINS, ...ISO_CHAINS];

/** What the automatic pick tries, by rising pitch. */
export const RATED_CHAINS = ANSI_CHAINS.filter(({ rated }) => rated);
