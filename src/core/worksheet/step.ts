import { q, type Amount, type Measure } from '../quantity/quantity';
import type { Interpolation, TableId } from '../tables/lookup';
import type { Message, Value } from './message';

/** One line on the blackboard: symbol = formula = formula with numbers = result. */
export interface FormulaLine {
  symbol: string;
  /** Left out for a value that is only stated. */
  formula?: string;
  /** The symbol's own value and those the formula uses. They come from `solve`, never from the formula. */
  values: Symbols;
  /** The formula takes its numbers in set units, and its result is read in the unit shown. */
  empirical?: boolean;
  /** Its masses stand for their weights, as in a text that works in kgf, so the formula has no g. */
  byWeight?: boolean;
}

export type Symbols = Record<string, Amount | undefined>;

/** The table cells that a step used. */
export interface Lookup {
  /** Left out for a table of the step's own working. */
  table?: TableId;
  head: Value[];
  rows: Value[][];
}

export interface Step {
  name: Message;
  text?: Message;
  lookup?: Lookup;
  lines?: FormulaLine[];
  /** `yours`: the user overrode the value. */
  mark?: 'yours' | 'estimate';
  /** What a course text prints instead, and why. */
  course?: Message;
  /** Explains a result that the chosen course does not ask for. Such steps come last. */
  beyondCourse?: boolean;
  /** Names the chart or drawing that this step reads, for the page to show beside it. */
  figure?: string;
}

/** Reads `v = π*d*n`, or a lone `v`, against the symbols. The grammar is in docs/architecture.md. */
export function line(source: string, values: Symbols): FormulaLine {
  const [symbol = '', formula] = source.split(' = ');
  return { symbol, formula, values };
}

export const empirical = (source: string, values: Symbols): FormulaLine => ({
  ...line(source, values),
  empirical: true,
});

/** Binds one set of symbols for many lines. */
export const linesWith =
  (values: Symbols) =>
  (...sources: string[]): FormulaLine[] =>
    sources.map((source) => line(source, values));

/** One axis of a table: its symbol and, unless it is a plain number, its measure. */
export interface Axis {
  symbol: string;
  as?: Measure;
  /** Turns the table's own figures into SI. */
  scale?: number;
}

const amountOn = ({ as, scale = 1 }: Axis, value: number): Amount => (as ? q(value * scale, as) : value);

/** The straight line between two cells, or just the cell where x is on an entry. */
export function interpolationLine(found: Interpolation, x: Axis, y: Axis): FormulaLine {
  const formula = ` = y_1 + (${x.symbol} - x_1)/(x_2 - x_1)*(y_2 - y_1)`;
  return line(y.symbol + (found.x1 === found.x2 ? '' : formula), {
    [x.symbol]: amountOn(x, found.x),
    [y.symbol]: amountOn(y, found.y),
    x_1: amountOn(x, found.x1),
    x_2: amountOn(x, found.x2),
    y_1: amountOn(y, found.y1),
    y_2: amountOn(y, found.y2),
  });
}

/** The cells and the line of a look-up in a table of one variable. */
export function interpolated(
  table: TableId,
  head: [Value, Value],
  found: Interpolation,
  x: Axis,
  y: Axis,
): { lookup: Lookup; lines: FormulaLine[] } {
  const rows = [[amountOn(x, found.x1), amountOn(y, found.y1)]];
  if (found.x1 !== found.x2) rows.push([amountOn(x, found.x2), amountOn(y, found.y2)]);
  return { lookup: { table, head, rows }, lines: [interpolationLine(found, x, y)] };
}

/** The step for a looked-up value that the user replaced. */
export const overridden = (name: Message, symbol: string, value: Amount): Step => ({
  name,
  mark: 'yours',
  lines: [line(symbol, { [symbol]: value })],
});
