import { same } from '../../../quantity/compare';
import { at } from '../../../tables/lookup';
import type { LoadCase } from '../loadCases';
import { movingMassOf, surgeOf } from '../motion';
import { indexPast } from '../route';
import type { Running } from '../solve';
import { atTakeUp } from '../tensions';
import { walkRound } from '../walk';
import { radiiOf, type Extremes, type Radii, type Trough } from './bends';

/** A change of slope on the carry run. */
export interface Curve extends Extremes, Radii {
  /** The flight that begins here. */
  flight: number;
  concave: boolean;
  /** The change of slope, rad. */
  turn: number;
  /** Left out where no radius works. */
  radius?: number;
  /** What the arc takes of each flight beside it. */
  tangent?: number;
}

/** The tensions by station while running and, if its time is known, while starting. */
function statesOf(running: Running, loadCase: LoadCase, tensions: number[]): number[][] {
  const { startTime, beltSpeed } = running.conveyor.inputs;
  if (startTime === undefined) return [tensions];
  const force = (movingMassOf(running, loadCase) * beltSpeed) / startTime;
  const surge = surgeOf(running, running.tensions.site, loadCase);
  return [tensions, tensions.map((tension, station) => tension + force * at(surge, station))];
}

/** An empty belt lifts most readily off a concave curve when the load has come just up to it. */
function loadedUpTo(running: Running, flight: number): number[][] {
  const { conveyor, route, tensions } = running;
  const loadCase: LoadCase = {
    name: 'full',
    loaded: conveyor.profile.flights.map((_, index) => index < flight),
    frictionScale: 1,
  };
  const { gains } = walkRound(running, loadCase);
  const level = tensions.takeUpTension - atTakeUp(route, gains, tensions.site);
  return statesOf(
    running,
    loadCase,
    gains.map((gain) => level + gain),
  );
}

export function curvesOf(running: Running, trough: Trough): Curve[] {
  const { conveyor, route, tensions } = running;
  const { profile, inputs, beltMass } = conveyor;
  if (profile.flights.length === 1) return [];
  const states = tensions.cases.flatMap((each) => statesOf(running, each, each.tensions));
  const loading = indexPast(route, 'loading');
  return profile.flights.flatMap(({ slope }, flight) => {
    const before = profile.flights[flight - 1]?.slope ?? slope;
    const concave = slope > before;
    // A flat belt bends over a crest as it does round a pulley.
    if (same(slope, before) || (!concave && trough.depth === 0)) return [];
    const here = (state: number[]): number => at(state, loading + flight) / trough.width;
    const extremes = {
      high: Math.max(...[...states, ...(concave ? loadedUpTo(running, flight) : [])].map(here)),
      low: Math.min(...states.map(here)),
    };
    const { byHandbook, strain } = radiiOf(trough, concave, extremes, beltMass);
    const radius = inputs.ownCurveRules
      ? strain && Math.max(byHandbook, strain.byStress, strain.bySlack)
      : byHandbook;
    const turn = Math.abs(Math.atan(slope) - Math.atan(before));
    return {
      flight,
      concave,
      turn,
      ...extremes,
      byHandbook,
      strain,
      radius,
      tangent: radius && radius * Math.tan(turn / 2),
    };
  });
}
