import { fromSi, tidy, toSi } from '../../quantity/units';
import { chains as ratings } from '../../tables/chain-ratings.json';
import { chains } from '../../tables/roller-chains.json';

interface RatingRow {
  plateConstant: number;
  rollerConstant: number;
  cautiousPlateConstant?: number;
  bearingAreaMm2?: number;
  transversePitchMm?: number;
  /** Of two and three strands. */
  breakingKn?: number[];
}

export const RATINGS: Record<string, RatingRow> = ratings;

/** One strand of a chain, in SI. Of a chain that no table lists, only the pitch is known. */
export interface Chain {
  name: string;
  /** Its name in the other standard, if both have it. */
  otherName?: string;
  /** The listed chain whose figures stand in for its own. */
  standIn?: string;
  pitch: number;
  rollerDiameter?: number;
  innerWidth?: number;
  mass?: number;
  breakingLoad?: number;
  /** In the table's own units. */
  constants?: RatingRow;
  /** The ISO B series, whose ratings are estimates. */
  british?: boolean;
}

function chainOf(row: (typeof chains)[number], name: string, otherName?: string): Chain {
  return {
    name,
    otherName,
    pitch: toSi(row.pitchMm, 'mm'),
    rollerDiameter: toSi(row.rollerMm, 'mm'),
    innerWidth: toSi(row.innerWidthMm, 'mm'),
    mass: row.kgPerM,
    breakingLoad: toSi(row.breakingKn, 'kN'),
    constants: RATINGS[row.iso],
    british: row.iso.endsWith('B'),
  };
}

const ANSI_CHAINS = chains.flatMap((row) => (row.ansi ? [chainOf(row, row.ansi, row.iso)] : []));
const ISO_CHAINS = chains.map((row) => chainOf(row, row.iso, row.ansi ?? undefined));

/** 25H is a 25 with thicker plates. */
const HEAVY_CHAINS = ANSI_CHAINS.filter(({ name }) => name === '25').map((chain): Chain => ({
  ...chain,
  name: '25H',
  otherName: undefined,
  standIn: chain.name,
}));

/** Bicycle, motorcycle and kart chains, with their pitches in mm. */
const VEHICLE_CHAINS = Object.entries({
  219: 7.774,
  410: 12.7,
  420: 12.7,
  428: 12.7,
  520: 15.875,
  525: 15.875,
  530: 15.875,
  T8F: 8,
}).map(([name, pitch]): Chain => ({ name, pitch: toSi(pitch, 'mm') }));

/** A chain that both standards have is here under each name, so that it keeps the one that the user knows. */
export const CHAINS = [...ANSI_CHAINS, ...ISO_CHAINS, ...HEAVY_CHAINS, ...VEHICLE_CHAINS];

export const chainOfPitch = (pitch: number): Chain => ({ name: `${tidy(fromSi(pitch, 'mm'))} mm`, pitch });

/** What a pick tries, by rising pitch. The light 41 is left out. */
export const SERIES = {
  ansi: ANSI_CHAINS.filter(({ name }) => name !== '41'),
  'iso-b': ISO_CHAINS.filter(({ british, constants }) => british && constants),
};

export const seriesOf = ({ british }: Chain): Chain[] => SERIES[british ? 'iso-b' : 'ansi'];

/** `#35` for 35, and names that include the strands, such as `08B-2`. */
export const CHAIN_ALIASES = Object.fromEntries(
  CHAINS.flatMap(({ name }) => [name, `${name}-1`, `${name}-2`, `${name}-3`]).flatMap((name) => [
    [name, name],
    [`#${name}`, name],
  ]),
);

/** The breaking load of the whole chain, N. B chains of several strands bear less than their sum; A chains add fully. */
export function breakingLoadOf({ breakingLoad, constants }: Chain, strands: number): number | undefined {
  const listed = Math.min(strands, 3);
  const load = constants?.breakingKn?.[listed - 2];
  return load ? (toSi(load, 'kN') * strands) / listed : breakingLoad && strands * breakingLoad;
}

/** No table gives the breaking load of this many strands. */
export const isBreakingLoadEstimated = ({ british, constants }: Chain, strands: number): boolean =>
  !!british && strands > (constants ? 3 : 1);
