import { fromSi, tidy, toSi } from '../../quantity/units';
import { gtStockBeltTeeth, tension } from '../../tables/timing-belts.json';
import { profiles as htd } from '../../tables/timing-htd.json';
import { profiles as polyurethane } from '../../tables/timing-polyurethane.json';
import { profiles as trapezoidal } from '../../tables/timing-trapezoidal.json';
import { PITCHES } from './names';

type Row<Table> = Table[keyof Table];

/** A tooth profile. Lengths are in m; the rows of the tables keep their own units. A rated profile has one such row. */
export interface Profile {
  name: string;
  pitch: number;
  /** Pitch less outside diameter, where it is known: the cords run above the pulley's teeth. */
  diameterOffset?: number;
  /** The standard widths, and the teeth of stock belts and pulleys. Empty where none are listed. */
  widths: number[];
  stockBelts: number[];
  stockPulleys: number[];
  htd?: Row<typeof htd>;
  trapezoidal?: Row<typeof trapezoidal>;
  polyurethane?: Row<typeof polyurethane>;
  tension?: Row<typeof tension>;
  /** kg/m for each mm of width. Polyurethane belts have theirs by width instead. */
  massPerMm?: number;
}

const rowOf = <T>(table: Record<string, T>, name: string): T | undefined => table[name];

function profileOf(name: string, pitchMm: number, offsetMm?: number): Profile {
  const rows = {
    htd: rowOf(htd, name),
    trapezoidal: rowOf(trapezoidal, name),
    polyurethane: rowOf(polyurethane, name),
  };
  const rated = rows.htd ?? rows.trapezoidal ?? rows.polyurethane;
  const gtBelts = rowOf(gtStockBeltTeeth, name);
  // 3M and 5M share the tensions of GT2 belts, which take their masses from the HTD belt of equal pitch.
  const tensions = rowOf(tension, name === '3M' || name === '5M' ? `GT2-${pitchMm}` : name);
  return {
    name,
    pitch: toSi(pitchMm, 'mm'),
    diameterOffset: offsetMm && toSi(offsetMm, 'mm'),
    widths: ((rated ?? tensions)?.widthsMm ?? []).map((width) => toSi(width, 'mm')),
    stockBelts: rated?.stockBeltTeeth ?? gtBelts ?? [],
    stockPulleys: rated?.stockPulleyTeeth ?? [],
    ...rows,
    tension: tensions,
    massPerMm:
      (gtBelts ? rowOf(htd, `${pitchMm}M`) : rows.htd)?.kgPerMPerMm ?? rows.trapezoidal?.makerKgPerMPerMm,
  };
}

export const PROFILES = PITCHES.map(({ name, pitchMm, offsetMm }) => profileOf(name, pitchMm, offsetMm));

/** What a pick tries: the rated profiles that have stock pulleys. */
export const STOCK_PROFILES = PROFILES.filter(({ stockPulleys }) => stockPulleys.length > 0);

export const profileNamed = (name: string | undefined): Profile | undefined =>
  PROFILES.find((profile) => profile.name === (name === 'GT3' ? 'GT2-3' : name));

export const profileOfPitch = (pitch: number): Profile => {
  const millimetres = tidy(fromSi(pitch, 'mm'));
  return profileOf(`${millimetres} mm`, millimetres);
};

export const isRated = (profile: Profile): boolean =>
  !!(profile.htd ?? profile.trapezoidal ?? profile.polyurethane);

/** The standard width within 1 % of this one, if there is one: 3/8 in is the tables' 9.5 mm. */
export const standardWidthOf = ({ widths }: Profile, width: number): number | undefined =>
  widths.find((standard) => Math.abs(width / standard - 1) < 0.01);
