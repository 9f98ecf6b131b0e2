import { fromSi, toSi } from '../../quantity/units';
import { inclineCapacity } from '../../tables/conveyors.json';
import { at, interpolate, type Interpolation } from '../../tables/lookup';
import type { Conveyor } from './conveyor';

export const EDGE_MARGIN = toSi(50, 'mm');
export const STEEPEST_LISTED = toSi(at(inclineCapacity.degrees, -1), 'deg');

/** The load on a trough of three rolls. */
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

/** The load's cross-section, in m and m², angles in rad: a trapezium under a parabola, as in ISO 5048. For three rolls. */
export function sectionOf(covered: number, centreRoll: number, trough: number, surcharge: number): Section {
  const flat = Math.min(centreRoll, covered);
  const top = flat + (covered - flat) * Math.cos(trough);
  const area =
    ((flat + top) * (covered - flat) * Math.sin(trough)) / 4 + (top ** 2 * Math.tan(surcharge)) / 6;
  return { covered, flat, top, area };
}

/** Undefined if the centre roll is not known. The steepest flight, rising or falling, sets the limit. */
export function capacityOf(conveyor: Conveyor): Capacity | undefined {
  const { inputs, profile, centreRoll, surchargeAngle, density } = conveyor;
  if (centreRoll === undefined) return undefined;
  const section = sectionOf(
    0.9 * inputs.beltWidth - EDGE_MARGIN,
    centreRoll,
    inputs.troughAngle,
    surchargeAngle,
  );
  const degrees = fromSi(Math.atan(profile.steepestSlope), 'deg');
  const incline = interpolate(inclineCapacity.degrees, inclineCapacity.factor, degrees);
  return {
    section,
    incline,
    maxCapacity: density && incline && section.area * incline.y * density * inputs.beltSpeed,
  };
}
