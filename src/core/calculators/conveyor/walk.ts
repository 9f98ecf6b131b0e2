import { GRAVITY } from '../../quantity/units';
import { at } from '../../tables/lookup';
import { sumOfPulleys, type Accessories } from './accessories';
import type { Conveyor } from './conveyor';
import type { Drives } from './drive';
import type { Carry, Friction } from './friction';
import type { LoadCase } from './loadCases';
import type { Passing, Run, Station } from './route';

/** All that a walk needs, whatever the load case. */
export interface Loop extends Drives {
  conveyor: Conveyor;
  friction: Friction;
  accessories: Accessories;
  route: Station[];
}

/** What makes up the effective tension, N. The belt's own weight cancels round the loop. */
export interface Resistances {
  carryFriction: number;
  returnFriction: number;
  secondaryResistance: number;
  liftForce: number;
  feedResistance: number;
  feedSkirtResistance: number;
  skirtResistance: number;
  scraperResistance: number;
  ploughResistance: number;
  tripperResistance: number;
  otherResistance: number;
  pulleyResistance: number;
}

export interface Walk {
  resistances: Resistances;
  effectiveTension: number;
  /** By station, the tension gained since the belt left the drive. */
  gains: number[];
  /** The least tension on leaving the drive that keeps the sag within its limit everywhere. */
  sagNeed: number;
}

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** The tension at which a belt of `mass` kg/m sags by the allowed share of its idler spacing. */
export function sagTensionOf(conveyor: Conveyor, run: Run, loaded: boolean): number {
  const spacing = run === 'carry' ? conveyor.carrySpacing : conveyor.returnSpacing;
  return (spacing * GRAVITY * massOn(conveyor, run, loaded)) / (8 * conveyor.inputs.sag);
}

export const massOn = ({ beltMass, loadMass }: Conveyor, run: Run, loaded: boolean): number =>
  beltMass + (run === 'carry' && loaded ? loadMass : 0);

export const carryIn = ({ flights }: Friction, { loaded }: LoadCase): Carry[] =>
  flights.map((flight, index) => (loaded[index] ? flight.loaded : flight.empty));

function resistancesOf({ conveyor, friction, accessories }: Loop, loadCase: LoadCase): Resistances {
  const { loaded, frictionScale: scale } = loadCase;
  const { profile, loadMass } = conveyor;
  const carryFriction = scale * sum(carryIn(friction, loadCase).map(({ force }) => force));
  const returnFriction = scale * sum(friction.flights.map(({ returning }) => returning));
  const lifted = loaded.includes(false)
    ? sum(profile.flights.map(({ lift }, index) => (loaded[index] ? lift : 0)))
    : profile.lift;
  return {
    carryFriction,
    returnFriction,
    secondaryResistance: ((friction.lengthCoefficient ?? 1) - 1) * (carryFriction + returnFriction),
    liftForce: lifted * GRAVITY * loadMass,
    feedResistance: loaded.includes(true) ? scale * accessories.feed : 0,
    feedSkirtResistance: loaded.includes(true) ? scale * accessories.feedSkirts : 0,
    skirtResistance: scale * accessories.skirts,
    scraperResistance: scale * accessories.scrapers,
    ploughResistance: scale * accessories.plough,
    tripperResistance: scale * accessories.tripper,
    otherResistance: scale * accessories.other,
    pulleyResistance: scale * sumOfPulleys(accessories.pulleys),
  };
}

/** Adds each resistance and weight in the direction of travel, from where the belt leaves the drive. */
export function walkRound(loop: Loop, loadCase: LoadCase): Walk {
  const { conveyor, friction, accessories, route, drives } = loop;
  const { loaded, frictionScale: scale } = loadCase;
  const parts = resistancesOf(loop, loadCase);
  const carry = carryIn(friction, loadCase);
  const effectiveTension = sum(Object.values(parts));
  const atPoint: Partial<Record<Passing, number>> = {
    secondDrive: -(drives[1]?.share ?? 0) * effectiveTension,
    loading:
      parts.secondaryResistance + parts.feedResistance + parts.feedSkirtResistance + parts.skirtResistance,
    discharge:
      parts.scraperResistance + parts.ploughResistance + parts.tripperResistance + parts.otherResistance,
  };
  const { head, bends, tail } = accessories.pulleys;
  const atPulley: Partial<Record<Passing, number>> = {
    headPulley: head,
    bendPulleys: bends,
    tailPulley: tail,
  };

  function along(run: Run, flight: number): number {
    const weight =
      at(conveyor.profile.flights, flight).lift * GRAVITY * massOn(conveyor, run, at(loaded, flight));
    return run === 'carry'
      ? scale * at(carry, flight).force + weight
      : scale * at(friction.flights, flight).returning - weight;
  }

  // The pulley figures are pessimistic, so they are kept apart and not trusted to hold the belt tight.
  let [trusted, pulleys, sagNeed] = [0, 0, -Infinity];
  const gains = route.map((station) => {
    const before = trusted;
    const { run, past } = station;
    if (past === 'flight') trusted += station.share * along(run, station.flight);
    else {
      trusted += atPoint[past] ?? 0;
      pulleys += scale * (atPulley[past] ?? 0);
    }
    if (past === 'flight' || past === 'loading') {
      const limit = sagTensionOf(conveyor, run, at(loaded, past === 'flight' ? station.flight : 0));
      sagNeed = Math.max(sagNeed, limit - Math.min(before, trusted));
    }
    return trusted + pulleys;
  });
  return { resistances: parts, effectiveTension, gains, sagNeed };
}
