import { findPath } from '../../core/calculators/belt-path/findPath';
import { inputs, pulleyFields, type Pulley } from '../../core/calculators/belt-path/inputs';
import { solve, type Solution } from '../../core/calculators/belt-path/solve';
import type { Path, Spot } from '../../core/calculators/belt-path/trace';
import { isRecord, LIMITS, type Entries } from '../../core/design/design';
import { readingOf } from '../../core/design/readEntry';
import { readInputs } from '../../core/design/readInputs';
import { fromSi, type Unit } from '../../core/quantity/units';
import { isProblem } from '../../core/worksheet/findings';
import type { NumericField } from '../../ui/form/entryText';

/** As much as can be drawn of a design that may be half typed, or impossible. */
export interface Scene {
  rows: Entries[];
  /** By row; undefined for a row that cannot be read. */
  pulleys: (Pulley | undefined)[];
  /** The belt round the pulleys where they were put. */
  path?: Path;
  solution?: Solution;
}

export const rowsOf = (entry: unknown): Entries[] =>
  Array.isArray(entry) ? entry.map((row) => (isRecord(row) ? row : {})) : [];

export function sceneOf(entries: Entries): Scene {
  const rows = rowsOf(entries.pulleys);
  const pulleys = rows.slice(0, LIMITS.rows + 1).map((row) => {
    const { values, problems } = readInputs(row, pulleyFields);
    return problems.length > 0 ? undefined : values;
  });
  const { values, problems } = readInputs(entries, inputs);
  if (problems.some(({ field }) => field.startsWith('pulleys'))) return { rows, pulleys };
  const path = findPath(values.pulleys);
  const solution = problems[0] ?? solve(values);
  return {
    rows,
    pulleys,
    path: isProblem(path) ? undefined : path,
    solution: isProblem(solution) ? undefined : solution,
  };
}

/** The unit that a pulley's cell was typed in. */
export function unitOf(row: Entries, key: 'x' | 'y' | 'diameter'): Unit {
  const reading = readingOf(row[key], pulleyFields[key] as NumericField);
  return ('value' in reading && reading.unit) || 'mm';
}

/** The power of ten, in a unit, that is nearest below a length in metres. */
export const decadeBelow = (length: number, unit: Unit): number =>
  10 ** Math.floor(Math.log10(fromSi(length, unit)));

/** A length as an entry, rounded to a step given in its unit. */
export const snapped = (length: number, unit: Unit, step: number): string =>
  `${Number((Math.round(fromSi(length, unit) / step) * step).toPrecision(12))} ${unit}`;

/** A row with its centre at a spot, no finer than `grain` metres can be pointed at. */
export function rowAt(row: Entries, spot: Spot, grain: number): Entries {
  const entry = (key: 'x' | 'y'): string =>
    snapped(spot[key], unitOf(row, key), decadeBelow(grain, unitOf(row, key)));
  return { ...row, x: entry('x'), y: entry('y') };
}
