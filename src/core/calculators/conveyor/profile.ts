import { atLeast, atMost } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { invalid, type Problem } from '../../worksheet/findings';
import { liftOf, type FlightRow } from './flightRow';

export interface Flight {
  length: number;
  lift: number;
  horizontalRun: number;
  /** Rise over horizontal run; negative on a falling flight. */
  slope: number;
  /** The distance from the tail, along the belt, at which it starts. */
  start: number;
}

export interface Profile {
  flights: Flight[];
  length: number;
  lift: number;
  /** The size of the steepest slope, rising or falling. */
  steepestSlope: number;
}

export function profileOf(rows: FlightRow[]): Profile | Problem {
  const flights: Flight[] = [];
  let [start, height] = [0, 0];
  for (const [index, row] of rows.entries()) {
    if (row.angle !== undefined && row.lift !== 0)
      return invalid(`flights.${index}.angle`, 'problems.liftAndAngle');
    const [length, lift] = [row.length, liftOf(row)];
    if (atLeast(Math.abs(lift), length)) {
      return invalid(`flights.${index}.lift`, 'problems.steeperThanLong', { length: q(length, 'distance') });
    }
    const horizontalRun = Math.sqrt(length ** 2 - lift ** 2);
    flights.push({ length, lift, horizontalRun, slope: lift / horizontalRun, start });
    start += length;
    height += lift;
  }
  return {
    flights,
    length: start,
    // Lifts that cancel must give a level conveyor, not a rounding error.
    lift: Math.abs(height) < 1e-12 * start ? 0 : height,
    steepestSlope: Math.max(...flights.map(({ slope }) => Math.abs(slope))),
  };
}

/** The flight that holds a distance from the tail, and how far along it that is, from 0 to 1. */
export function locate({ flights }: Profile, distance: number): { index: number; share: number } {
  const found = flights.findIndex(({ start, length }) => atMost(distance, start + length));
  const index = found < 0 ? flights.length - 1 : found;
  const { start, length } = at(flights, index);
  return { index, share: Math.min(1, (distance - start) / length) };
}
