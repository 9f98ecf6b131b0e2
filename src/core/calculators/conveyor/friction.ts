import { q } from '../../quantity/quantity';
import { GRAVITY, toSi } from '../../quantity/units';
import { idlers, lengthCoefficient, temperatureFactor } from '../../tables/conveyors.json';
import { at, interpolate, type Interpolation } from '../../tables/lookup';
import { invalid, type Problem } from '../../worksheet/findings';
import { MILD_WEATHER, type Conveyor } from './conveyor';
import { flexureOf, type Flexure } from './flexure';
import type { Flight } from './profile';
import { isItemised } from './method';

/** CEMA: the share of the weight on an idler that its bearings resist, and the return run's friction factor. */
export const BEARING_FRICTION = 0.00068;
export const RETURN_FRICTION = 0.015;

/** The carry run of one flight, loaded or empty. The factors are CEMA's. */
export interface Carry {
  force: number;
  idlerResistance?: number;
  flexureFactor?: number;
  flexure?: Flexure;
}

export interface FlightFriction {
  loaded: Carry;
  empty: Carry;
  returning: number;
}

/** The friction of idlers, belt and load along the flights, N. */
export interface Friction {
  flights: FlightFriction[];
  /** CEMA: K_t, and a_i, the force to turn one idler. */
  temperatureFactor?: number;
  idlerForce?: number;
  /** ISO: C. */
  lengthCoefficient?: number;
  /** The cells behind K_t or C, unless the user gave the value. */
  lookup?: Interpolation;
}

function cemaFriction(conveyor: Conveyor): Friction | Problem {
  const { inputs, overrides, profile, beltMass } = conveyor;
  const { celsius, factor } = temperatureFactor;
  const lookup =
    overrides.temperatureFactor === undefined
      ? interpolate(celsius, factor, Math.min(inputs.temperature ?? MILD_WEATHER, at(celsius, -1)))
      : undefined;
  const cold = overrides.temperatureFactor ?? lookup?.y;
  if (cold === undefined) {
    return invalid('temperatureFactor', 'problems.tooCold', { coldest: q(at(celsius, 0), 'temperature') });
  }
  const classic = inputs.method === 'cema-classic';
  const idlerForce = toSi(idlers[inputs.idler][classic ? 'classicLbf' : 'cema5Lbf'], 'lbf');

  const carry = ({ length, slope }: Flight, loadMass: number): Carry => {
    const mass = beltMass + loadMass;
    const idlerResistance =
      overrides.idlerResistance ?? BEARING_FRICTION * GRAVITY * mass + idlerForce / conveyor.carrySpacing;
    const flexure = flexureOf(profile.length, mass, slope, classic);
    const flexureFactor = overrides.flexureFactor ?? flexure.factor;
    const ofBelt = cold * (idlerResistance + flexureFactor * GRAVITY * beltMass);
    return {
      force: length * (ofBelt + flexureFactor * GRAVITY * loadMass),
      idlerResistance,
      flexureFactor,
      flexure: overrides.flexureFactor === undefined ? flexure : undefined,
    };
  };
  const flights = profile.flights.map((flight) => ({
    loaded: carry(flight, conveyor.loadMass),
    empty: carry(flight, 0),
    returning: RETURN_FRICTION * flight.length * cold * GRAVITY * beltMass,
  }));
  return { flights, temperatureFactor: cold, idlerForce, lookup };
}

function isoFriction({ inputs, overrides, profile, beltMass, loadMass }: Conveyor): Friction | Problem {
  const { carryIdlerMass, returnIdlerMass, frictionFactor } = inputs;
  if (carryIdlerMass === undefined) return invalid('carryIdlerMass', 'problems.needsIdlerMass');
  if (returnIdlerMass === undefined) return invalid('returnIdlerMass', 'problems.needsIdlerMass');
  const along = ({ length, horizontalRun }: Flight, idlerMass: number, mass: number): number =>
    frictionFactor * GRAVITY * (length * idlerMass + mass * horizontalRun);
  const flights = profile.flights.map((flight) => ({
    loaded: { force: along(flight, carryIdlerMass, beltMass + loadMass) },
    empty: { force: along(flight, carryIdlerMass, beltMass) },
    returning: along(flight, returnIdlerMass, beltMass),
  }));
  if (isItemised(inputs)) return { flights };
  const { lengthM, factor } = lengthCoefficient;
  const lookup =
    overrides.lengthCoefficient === undefined ? interpolate(lengthM, factor, profile.length) : undefined;
  const coefficient = overrides.lengthCoefficient ?? lookup?.y;
  if (coefficient === undefined) {
    return invalid('lengthCoefficient', 'problems.pastTheLengths', {
      shortest: q(at(lengthM, 0), 'distance'),
      longest: q(at(lengthM, -1), 'distance'),
    });
  }
  return { flights, lengthCoefficient: coefficient, lookup };
}

export const frictionOf = (conveyor: Conveyor): Friction | Problem =>
  conveyor.inputs.method === 'iso-5048' ? isoFriction(conveyor) : cemaFriction(conveyor);
