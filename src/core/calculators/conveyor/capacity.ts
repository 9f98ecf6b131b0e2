import { atMost } from '../../quantity/compare';
import { fromSi, toSi } from '../../quantity/units';
import { byWidth } from '../../tables/conveyor-components.json';
import { inclineCapacity } from '../../tables/conveyors.json';
import { at, bandUpTo, interpolate, type Interpolation } from '../../tables/lookup';
import type { Duty } from './duty';

export const EDGE_MARGIN = toSi(50, 'mm');
export const WIDE_MARGIN = toSi(250, 'mm');
export const STEEPEST_LISTED = toSi(at(inclineCapacity.degrees, -1), 'deg');

/** The load on a set of idlers. */
export interface Section {
  /** Measured along the belt: all that the load covers, and the part on the centre roll. */
  covered: number;
  flat: number;
  /** The straight width of the load's top. */
  top: number;
  area: number;
}

export interface Capacity {
  section: Section;
  /** Left out where the conveyor is steeper than the table. */
  incline?: Interpolation;
  /** kg/s; left out without a density or an incline factor. */
  maxCapacity?: number;
}

/** The load's cross-section, in m and m², angles in rad: a trapezium under a parabola, as in ISO 5048. Two rolls have no centre roll. */
export function sectionOf(covered: number, centreRoll: number, trough: number, surcharge: number): Section {
  const flat = Math.min(centreRoll, covered);
  const top = flat + (covered - flat) * Math.cos(trough);
  const area =
    ((flat + top) * (covered - flat) * Math.sin(trough)) / 4 + (top ** 2 * Math.tan(surcharge)) / 6;
  return { covered, flat, top, area };
}

/** The usual length of one roll of a set, m, at the next listed width. */
export function rollLengthAt(width: number, rollSet: keyof typeof byWidth.rollLengthMm): number | undefined {
  const row = bandUpTo(byWidth.widthMm, fromSi(width, 'mm'));
  return row < 0 ? undefined : toSi(at(byWidth.rollLengthMm[rollSet], row), 'mm');
}

/** The width of belt that lies level, m. */
export function centreRollAt({ given: { rollSet, centreRoll } }: Duty, width: number): number | undefined {
  if (rollSet === 'threeRoll') return centreRoll ?? rollLengthAt(width, rollSet);
  return rollSet === 'flat' ? width : 0;
}

/** Above 2 m, ISO 5048 leaves a fixed margin. Files that give their own centre roll keep the earlier, wider one. */
export const hasFixedMargin = ({ given, refined }: Duty, width: number): boolean =>
  !atMost(width, 2) && (refined || given.rollSet !== 'threeRoll' || given.centreRoll === undefined);

/** Undefined if the centre roll is not known. The steepest flight, rising or falling, sets the limit. */
export function capacityOf(duty: Duty, width: number, speed: number): Capacity | undefined {
  const { profile, troughAngle, surchargeAngle, density } = duty;
  const centreRoll = centreRollAt(duty, width);
  if (centreRoll === undefined) return undefined;
  const covered = hasFixedMargin(duty, width) ? width - WIDE_MARGIN : 0.9 * width - EDGE_MARGIN;
  const section = sectionOf(covered, centreRoll, troughAngle, surchargeAngle);
  const degrees = fromSi(Math.atan(profile.steepestSlope), 'deg');
  const incline = interpolate(inclineCapacity.degrees, inclineCapacity.factor, degrees);
  return { section, incline, maxCapacity: density && incline && section.area * incline.y * density * speed };
}
