/** ISO 5048's secondary resistances, item by item. */
import { GRAVITY } from '../../quantity/units';
import type { Inputs } from './inputs';

/** Friction of the load on the belt and on the skirtboards: the cautious ends of ISO's 0.5 to 0.7. */
export const ON_BELT = 0.5;
export const ON_SKIRTS = 0.7;
/** N/m: the part of a fabric belt's resistance to bending that does not depend on its tension. */
export const BENDING = 140;

export const skirtWidthOf = ({ skirtWidth, beltWidth }: Inputs): number => skirtWidth ?? (2 * beltWidth) / 3;

/** The length over which the load comes up to the belt's speed, m. */
export const accelerationLength = ({ beltSpeed, feedSpeed }: Inputs, gain: number): number =>
  (gain * (beltSpeed + feedSpeed)) / (2 * GRAVITY * ON_BELT);

/** The load's friction on the skirtboards over that length, N. */
export function feedSkirtsOf(inputs: Inputs, gain: number, density: number): number {
  const { capacity, beltSpeed, feedSpeed } = inputs;
  const swept = ((beltSpeed + feedSpeed) / 2) * skirtWidthOf(inputs);
  return (ON_SKIRTS * capacity ** 2 * GRAVITY * accelerationLength(inputs, gain)) / (density * swept ** 2);
}

/** A pulley under a fabric belt, in SI: the mean tension round it, the belt's thickness, and its own sizes and load. */
export interface PulleyRun {
  tension: number;
  thickness: number;
  diameter: number;
  shaft: number;
  load: number;
}

export type PulleyDrags = Record<'head' | 'tail', PulleyRun & { force: number }>;

/** Bending the belt round a pulley, and turning its bearings, N. */
export const pulleyDragOf = (
  { tension, thickness, diameter, shaft, load }: PulleyRun,
  width: number,
): number => (9 * (BENDING * width + 0.01 * tension) * thickness + 0.005 * shaft * load) / diameter;
