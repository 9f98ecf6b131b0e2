import { at, between, bracket, interpolate, type Interpolation } from '../../../tables/lookup';

/** Linear across the columns, then across the rows. Undefined off the table, and beside an empty cell. */
export function interpolateGrid(
  [rows, row]: [axis: readonly number[], value: number],
  [columns, column]: [axis: readonly number[], value: number],
  cells: readonly (readonly (number | null)[])[],
): Interpolation | undefined {
  const pair = bracket(rows, row);
  if (!pair) return undefined;
  const [low, high] = pair.map((index) => interpolate(columns, at(cells, index), column));
  return low && high && between(row, at(rows, pair[0]), low.y, at(rows, pair[1]), high.y);
}
