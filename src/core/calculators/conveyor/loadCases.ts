import type { Flight } from './profile';

/** ISO 5048 takes a friction factor of 0.012 for a belt that its load may drive, against 0.020. */
export const LOW_FRICTION = 0.6;

export type Loading = 'full' | 'empty' | 'rising' | 'falling';

export interface LoadCase {
  name: Loading | 'fullLowFriction' | 'fallingLowFriction';
  /** By flight. */
  loaded: boolean[];
  /** Multiplies every resistance. */
  frictionScale: number;
}

/** The full case comes first. A part load that is no different from full or empty is left out. */
export function loadCasesOf(flights: Flight[]): LoadCase[] {
  const where = (name: Loading, isLoaded: (flight: Flight) => boolean): LoadCase => ({
    name,
    loaded: flights.map(isLoaded),
    frictionScale: 1,
  });
  const isPartial = ({ loaded }: LoadCase): boolean => loaded.includes(true) && loaded.includes(false);
  const full = where('full', () => true);
  const falling = where('falling', ({ lift }) => lift < 0);
  const slippery: LoadCase[] = [
    { ...full, name: 'fullLowFriction', frictionScale: LOW_FRICTION },
    { ...falling, name: 'fallingLowFriction', frictionScale: LOW_FRICTION },
  ];
  return [
    full,
    where('empty', () => false),
    ...[where('rising', ({ lift }) => lift > 0), falling].filter(isPartial),
    ...(falling.loaded.includes(true) ? slippery.slice(0, isPartial(falling) ? 2 : 1) : []),
  ];
}
