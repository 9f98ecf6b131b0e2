import { atLeast, atMost } from '../../quantity/compare';
import { at } from '../../tables/lookup';
import type { Conveyor } from './conveyor';
import type { Drive } from './drive';
import { locate } from './profile';

export type Run = 'carry' | 'return';

export interface Place {
  run: Run;
  /** From the tail, along the belt. */
  distance: number;
}

export type Passing =
  'drive' | 'secondDrive' | 'loading' | 'discharge' | 'headPulley' | 'bendPulleys' | 'tailPulley';

/** A place on the loop, with what the belt has passed since the station before. */
export type Station = Place & ({ past: Passing } | { past: 'flight'; flight: number; share: number });

/**
 * The loop in the direction of travel. The first station is where the belt leaves the first drive, and the last
 * is where it comes back to it. Every layout is only another order of the same stations.
 */
export function routeOf({ profile }: Conveyor, drives: Drive[]): Station[] {
  const { flights, length } = profile;
  const point = (past: Passing, run: Run, distance: number): Station => ({ past, run, distance });
  const along = (run: Run, flight: number, distance: number, share = 1): Station[] =>
    share > 1e-12 ? [{ past: 'flight', run, flight, distance, share }] : [];

  const drivesAt = (position: Drive['position'], run: Run): Station[] =>
    drives.flatMap((drive, index) =>
      drive.position === position ? point(index === 0 ? 'drive' : 'secondDrive', run, drive.distance) : [],
    );

  const onReturn = drivesAt('return', 'return')
    .sort((a, b) => b.distance - a.distance)
    .map((station) => ({ station, ...locate(profile, station.distance) }));
  const returning = flights.toReversed().flatMap(({ start }, fromHead) => {
    const index = flights.length - 1 - fromHead;
    const stations: Station[] = [];
    let ahead = 1;
    for (const { station, share } of onReturn.filter((drive) => drive.index === index)) {
      stations.push(...along('return', index, station.distance, ahead - share), station);
      ahead = share;
    }
    return [...stations, ...along('return', index, start, ahead)];
  });
  const fromTail = [
    point('loading', 'carry', 0),
    ...flights.flatMap((flight, index) => along('carry', index, flight.start + flight.length)),
    point('discharge', 'carry', length),
    point('headPulley', 'carry', length),
    ...drivesAt('head', 'return'),
    point('bendPulleys', 'return', length),
    ...returning,
    point('tailPulley', 'return', 0),
    ...drivesAt('tail', 'carry'),
  ];
  const first = fromTail.findIndex(({ past }) => past === 'drive');
  return [...fromTail.slice(first), ...fromTail.slice(0, first)];
}

export const indexPast = (route: Station[], past: Passing): number =>
  route.findIndex((station) => station.past === past);

/** The stations on which the belt arrives at a drive, given by its number, and leaves it. */
export function sidesOf(route: Station[], drive: number): [arriving: number, leaving: number] {
  const leaving = drive === 0 ? 0 : indexPast(route, 'secondDrive');
  return [leaving - 1, leaving];
}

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
