import { atLeast, atMost } from '../../quantity/compare';
import { at } from '../../tables/lookup';
import type { Conveyor } from './conveyor';
import { locate } from './profile';

export type Run = 'carry' | 'return';

export interface Place {
  run: Run;
  /** From the tail, along the belt. */
  distance: number;
}

export type Passing = 'drive' | 'loading' | 'discharge' | 'headPulley' | 'bendPulleys' | 'tailPulley';

/** A place on the loop, with what the belt has passed since the station before. */
export type Station = Place & ({ past: Passing } | { past: 'flight'; flight: number; share: number });

/**
 * The loop in the direction of travel. The first station is where the belt leaves the drive, and the last
 * is where it comes back to it. Every layout is only another order of the same stations.
 */
export function routeOf({ inputs, profile }: Conveyor): Station[] {
  const { drivePosition, driveDistance = 0 } = inputs;
  const { flights, length } = profile;
  const point = (past: Passing, run: Run, distance: number): Station => ({ past, run, distance });
  const along = (run: Run, flight: number, distance: number, share = 1): Station[] =>
    share > 1e-12 ? [{ past: 'flight', run, flight, distance, share }] : [];

  const drive = locate(profile, driveDistance);
  const returning = flights.toReversed().flatMap(({ start }, fromHead) => {
    const index = flights.length - 1 - fromHead;
    if (drivePosition !== 'return' || index !== drive.index) return along('return', index, start);
    return [
      ...along('return', index, driveDistance, 1 - drive.share),
      point('drive', 'return', driveDistance),
      ...along('return', index, start, drive.share),
    ];
  });
  const fromTail = [
    point('loading', 'carry', 0),
    ...flights.flatMap((flight, index) => along('carry', index, flight.start + flight.length)),
    point('discharge', 'carry', length),
    point('headPulley', 'carry', length),
    ...(drivePosition === 'head' ? [point('drive', 'return', length)] : []),
    point('bendPulleys', 'return', length),
    ...returning,
    point('tailPulley', 'return', 0),
    ...(drivePosition === 'tail' ? [point('drive', 'carry', 0)] : []),
  ];
  const first = fromTail.findIndex(({ past }) => past === 'drive');
  return [...fromTail.slice(first), ...fromTail.slice(0, first)];
}

export const indexPast = (route: Station[], past: Passing): number =>
  route.findIndex((station) => station.past === past);

/** Reads values held by station at a place along a flight, inside what acts at the ends of its run. */
export function valueAt(route: Station[], values: number[], { run, distance }: Place): number {
  const index = route.findIndex((station, each) => {
    if (station.past !== 'flight' || station.run !== run) return false;
    const ends = [at(route, each - 1).distance, station.distance];
    return atLeast(distance, Math.min(...ends)) && atMost(distance, Math.max(...ends));
  });
  const [from, to] = [at(route, index - 1).distance, at(route, index).distance];
  const before = at(values, index - 1);
  return before + ((at(values, index) - before) * (distance - from)) / (to - from);
}
