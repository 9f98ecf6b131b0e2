import { liftOf, type FlightRow } from './flightRow';

const TRENDS = ['level', 'rising', 'falling'] as const;
const CURVES = ['straight', 'concave', 'convex'] as const;

export interface Layout {
  trend: (typeof TRENDS)[number];
  curve: (typeof CURVES)[number];
}

/** The lifts of each layout's flights, as shares of its height. A concave belt bends upwards. */
const LIFTS: Record<Layout['trend'], Record<Layout['curve'], number[]>> = {
  level: { straight: [0], concave: [-1, 1], convex: [1, -1] },
  rising: { straight: [1], concave: [0, 1], convex: [1, 0] },
  falling: { straight: [-1], concave: [-1, 0], convex: [0, -1] },
};

/** The handbook's layout of that name, over a length and a height in any one unit. */
export function flightsFor({ trend, curve }: Layout, length: number, height: number): FlightRow[] {
  const lifts = LIFTS[trend][curve];
  return lifts.map((share) => ({ length: length / lifts.length, lift: share * height }));
}

/** The length and height that a preset takes over from a profile. A level or very steep one gives a tenth. */
export function extentOf(flights: FlightRow[]): { length: number; height: number } {
  let [length, level, lowest, highest] = [0, 0, 0, 0];
  for (const flight of flights) {
    length += flight.length;
    level += liftOf(flight);
    [lowest, highest] = [Math.min(lowest, level), Math.max(highest, level)];
  }
  const height = highest - lowest;
  return { length, height: height > 0 && height < length / 2 ? height : length / 10 };
}

/** The layout that a profile has, if it is one of them. */
export function layoutOf(flights: FlightRow[]): Layout | undefined {
  const signs = flights.map((flight) => Math.sign(liftOf(flight))).join();
  return LAYOUTS.find(({ trend, curve }) => LIFTS[trend][curve].join() === signs);
}

export const LAYOUTS: Layout[] = TRENDS.flatMap((trend) => CURVES.map((curve) => ({ trend, curve })));
