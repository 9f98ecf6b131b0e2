import { atLeast, atMost } from '../../quantity/compare';
import { flexureFactor as table } from '../../tables/conveyors.json';
import { at, between, bracket, type Interpolation } from '../../tables/lookup';

const LENGTHS = table.blocks.map(({ upToLength }) => upToLength);

/** CEMA's tables end at this conveyor length, m, and this slope. */
export const LONGEST = at(LENGTHS, -1);
export const STEEPEST = at(table.slopePercent, -1) / 100;

/** One block of the table, read across the slopes (in per cent) in one or two rows, then between the rows. */
export interface BlockReading {
  upToLength: number;
  rows: { mass: number; bySlope: Interpolation }[];
  byMass: Interpolation;
}

export interface Flexure {
  factor: number;
  blocks: BlockReading[];
  byLength: Interpolation;
  /** The edge of the table stood in for a mass, slope or length beyond it. */
  heldAtEdge: boolean;
}

const isOn = (axis: number[], x: number): boolean => atLeast(x, at(axis, 0)) && atMost(x, at(axis, -1));

/** The one or two entries that x is read from: off the axis, its nearer end. */
function neighbours(axis: number[], x: number): number[] {
  return [...new Set(bracket(axis, x) ?? [x < at(axis, 0) ? 0 : axis.length - 1])];
}

const across = (x: number, cells: (readonly [number, number])[]): Interpolation =>
  between(x, ...at(cells, 0), ...at(cells, -1));

function readBlock(index: number, mass: number, slopePercent: number): BlockReading {
  const block = at(table.blocks, index);
  const columns = neighbours(table.slopePercent, slopePercent);
  const rows = neighbours(block.mass, mass).map((row) => ({
    mass: at(block.mass, row),
    bySlope: across(
      slopePercent,
      columns.map((column) => [at(table.slopePercent, column), at(at(block.factor, row), column)]),
    ),
  }));
  const cells = rows.map((row) => [row.mass, row.bySlope.y] as const);
  return { upToLength: block.upToLength, rows, byMass: across(mass, cells) };
}

/**
 * K_y, for belt and load of `mass` kg/m on a conveyor of `length` m. A falling flight reads the level column.
 * The classic method takes the block whose band holds the length; the 5th edition reads between blocks.
 */
export function flexureOf(length: number, mass: number, slope: number, classic: boolean): Flexure {
  const slopePercent = 100 * Math.max(0, slope);
  const indices = neighbours(LENGTHS, length).slice(classic ? -1 : 0);
  const blocks = indices.map((index) => readBlock(index, mass, slopePercent));
  const byLength = across(
    length,
    blocks.map(({ upToLength, byMass }) => [upToLength, byMass.y]),
  );
  const onTable =
    atMost(length, LONGEST) &&
    atMost(slope, STEEPEST) &&
    indices.every((index) => isOn(at(table.blocks, index).mass, mass));
  return { factor: byLength.y, blocks, byLength, heldAtEdge: !onTable };
}
