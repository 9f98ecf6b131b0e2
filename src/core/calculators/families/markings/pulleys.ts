import {
  loopAt,
  loopOfLength,
  overlapProblem,
  shortBeltProblem,
  touchingDistance,
  type Layout,
  type Loop,
} from '../../../geometry/twoPulleys';
import { atMost } from '../../../quantity/compare';
import { q } from '../../../quantity/quantity';
import { invalid, type Problem } from '../../../worksheet/findings';

/** Two pulleys as the belt meets them. Metres. */
export interface Pulleys {
  /** The diameters as they were entered. */
  entered: [driver: number, driven: number];
  /** What is taken off each radius. */
  offset: number;
  driver: number;
  driven: number;
  layout: Layout;
  /** The centre distance at which the rims touch, and the belt length there. */
  touching: number;
  shortest: number;
}

interface Measuring {
  layout: Layout;
  /** `outside`: across the rims. */
  measured: 'outside' | 'as-entered';
  /** Replaces the section's own. */
  pitchOffset?: number;
}

export function pulleysOf(
  entered: Pulleys['entered'],
  inputs: Measuring,
  section?: { pitchOffset: number },
): Pulleys | Problem {
  const { pitchOffset, layout } = inputs;
  const standard = section?.pitchOffset ?? 0;
  const overRims = pitchOffset !== undefined || inputs.measured === 'outside';
  const offset = pitchOffset ?? (overRims ? standard : 0);
  const small = Math.min(...entered);
  if (atMost(small, 2 * offset)) {
    if (pitchOffset !== undefined)
      return invalid('pitchOffset', 'problems.offsetTooLarge', { most: q(small / 2, 'length') });
    const field = small === entered[0] ? 'driverDiameter' : 'drivenDiameter';
    return invalid(field, 'problems.insideTheGroove', { least: q(2 * offset, 'length') });
  }
  const [driver, driven] = [entered[0] - 2 * offset, entered[1] - 2 * offset];
  // Datum diameters lie below the rims, which meet first.
  const touching = touchingDistance(...entered) + (overRims ? 0 : 2 * standard);
  return {
    entered,
    offset,
    driver,
    driven,
    layout,
    touching,
    shortest: loopAt(driver, driven, touching, layout).length,
  };
}

export const loopWithDistance = (
  { driver, driven, layout, touching }: Pulleys,
  distance: number,
): Loop | Problem => overlapProblem(distance, touching) ?? loopAt(driver, driven, distance, layout);

export const loopWithLength = (
  { driver, driven, layout, shortest }: Pulleys,
  length: number,
): Loop | Problem => shortBeltProblem(length, shortest) ?? loopOfLength(driver, driven, length, layout);
