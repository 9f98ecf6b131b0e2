import type { UnitSystem } from '../quantity/quantity';
import { hash } from './dice';
import { dataOf } from './exercise';
import type { ProblemKind } from './kind';

/** Every kind has at least this many different problems. */
export const MOST_VARIANTS = 100;

/**
 * The seeds of one kind's variants in a numbered set, no two with the same data. They do not depend on the other kinds
 * on the sheet, and a longer list starts with the shorter one, so a latecomer's sheet can be added.
 */
export function variantSeeds(kind: ProblemKind, set: number, variants: number, units?: UnitSystem): number[] {
  const byData = new Map<string, number>();
  for (let turn = 0; byData.size < variants; turn++) {
    if (turn > 100 * MOST_VARIANTS) throw new RangeError(`${kind.id} has too few different problems`);
    const seed = hash(`set ${set} ${turn}`);
    const data = JSON.stringify(dataOf(kind, seed, units));
    if (!byData.has(data)) byData.set(data, seed);
  }
  return [...byData.values()];
}
