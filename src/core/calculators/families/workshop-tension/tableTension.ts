import { atLeast, atMost } from '../../../quantity/compare';
import { fromSi } from '../../../quantity/units';
import { at } from '../../../tables/lookup';
import { bando, label, optibelt, stiffness } from '../../../tables/workshop-tension.json';
import { TENSION_TABLES, type TensionTable } from './names';

/** The tables' names, the same in every language. */
export const MAKERS: Record<TensionTable, string> = {
  optibelt: 'Optibelt',
  label: 'ContiTech',
  bando: 'Bando',
};

export interface TensionQuery {
  /** Such as SPZ, XPA, A, BX, 3VX or 4L. */
  section: string;
  /** How the belt is named: `13x1250` is metric and `A49` inch. It decides which table comes first. */
  system: 'metric' | 'inch';
  /** Datum diameter of the small pulley, m. */
  smallDiameter: number;
  /** Of the small pulley, rev/s. Without it the label table gives its slower row. */
  smallSpeed?: number;
  /** Comes first if it covers the belt. */
  preferred?: TensionTable;
}

/** One table's static tension in one span of one fully loaded belt, N. */
export interface TableFigure {
  table: TensionTable;
  maker: string;
  /** The section whose row was read: 3V stands for SPZ where a table lacks it. */
  section: string;
  newBelt: number;
  runIn: number;
  /** The least that the table accepts in a run-in belt. */
  least: number;
  /** Y in the deflection force (T + Y)/16, N. */
  stiffness: number;
}

export interface TableTension extends TableFigure {
  /** Every table that covers the belt, this one first. */
  all: TableFigure[];
  /** The least and the greatest figure of those tables. */
  range: Record<'newBelt' | 'runIn', [least: number, most: number]>;
}

type Row = (number | null)[];
type Tensions = (number | null | undefined)[];

const ROWS: Record<TensionTable, Partial<Record<string, Row[]>>> = { optibelt, label, bando };

/** Narrow sections that run in the same groove, metric and inch. */
const TWINS: Partial<Record<string, string>> = { SPZ: '3V', SPB: '5V', '3V': 'SPZ', '5V': 'SPB' };

/** The rows of a diameter, in inches. One in a gap takes the range below; one outside all ranges has none. */
function rowsAt(rows: Row[], inches: number): Row[] {
  const found = rows.findLast(([from]) => atLeast(inches, from ?? 0));
  return found && atMost(inches, at(rows, -1)[1] ?? Infinity)
    ? rows.filter(([from]) => from === found[0])
    : [];
}

/** New, run-in and, if the table has one, the least tension. */
function read(table: TensionTable, rows: Row[], cogged: boolean, query: TensionQuery): Tensions | undefined {
  const { smallDiameter, smallSpeed } = query;
  const pair = (row: Row | undefined): Tensions | undefined => (cogged ? row?.slice(-2) : row?.slice(-4, -2));
  if (table === 'optibelt')
    return pair(rows.find(([upTo]) => atMost(fromSi(smallDiameter, 'mm'), upTo ?? 0)));
  const found = rowsAt(rows, fromSi(smallDiameter, 'in'));
  if (table === 'bando') return found[0]?.slice(2);
  if (smallSpeed === undefined) return pair(found[0]);
  const rpm = Math.round(fromSi(smallSpeed, 'rpm'));
  return pair(found.find(([, , from, to]) => rpm >= (from ?? 0) && rpm <= (to ?? 0)));
}

/** A maker's tension from the section and the small pulley alone; undefined if no table covers them. */
export function tableTension(query: TensionQuery): TableTension | undefined {
  const plain = query.section.replace(/^XP/, 'SP').replace(/X$/, '');
  const labelFirst = query.system === 'inch' && /^([A-D]|[35]V)$/.test(plain);
  const usual: TensionTable[] = labelFirst ? ['label', 'bando', 'optibelt'] : [...TENSION_TABLES];
  const order = new Set(query.preferred ? [query.preferred, ...usual] : usual);
  const all = [...order].flatMap((table): TableFigure[] => {
    const section = Object.hasOwn(ROWS[table], plain) ? plain : (TWINS[plain] ?? '');
    const rows = ROWS[table][section];
    const [newBelt, runIn, least] = (rows && read(table, rows, plain !== query.section, query)) ?? [];
    if (!newBelt || !runIn) return [];
    // The inch tables print forces, which come back only with the term that their tensions were derived with.
    const term = stiffness[(table === 'optibelt' ? plain : section) as keyof typeof stiffness];
    return [{ table, maker: MAKERS[table], section, newBelt, runIn, least: least ?? runIn, stiffness: term }];
  });
  const rangeOf = (key: 'newBelt' | 'runIn'): [number, number] => {
    const figures = all.map((figure) => figure[key]);
    return [Math.min(...figures), Math.max(...figures)];
  };
  return all[0] && { ...all[0], all, range: { newBelt: rangeOf('newBelt'), runIn: rangeOf('runIn') } };
}
