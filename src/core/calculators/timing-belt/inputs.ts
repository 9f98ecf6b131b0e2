import type text from '../../../../locales/en/timing-belt.json';
import { count, names, number, optional, quantity, type Read } from '../../design/fields';
import { dutyInputs } from '../families/duty/inputs';
import { PITCHES, PROFILE_ALIASES } from './names';

declare module '../../worksheet/message' {
  interface Texts {
    'timing-belt': typeof text;
  }
}

export const TEETH_RANGE = [6, 500] as const;

const teeth = optional(count(...TEETH_RANGE));
const speed = optional(quantity('rotation', '0.1 rpm', '60000 rpm'));

export const inputs = {
  power: optional(quantity('power', '0.1 W', '5000 kW')),
  driverSpeed: speed,
  drivenSpeed: speed,
  centreDistance: optional(quantity('length', '1 mm', '50000 mm')),
  ...dutyInputs,
  profile: optional(
    names(
      PITCHES.map(({ name }) => name),
      PROFILE_ALIASES,
    ),
  ),
  pitch: optional(quantity('length', '0.5 mm', '50 mm')),
  driverTeeth: teeth,
  drivenTeeth: teeth,
  beltTeeth: optional(count(6, 60_000)),
  length: optional(quantity('length', '10 mm', '100000 mm')),
  width: optional(quantity('length', '1 mm', '500 mm')),
  startingTorque: optional(quantity('torque', '0.001 N*m', '100000 N*m')),
};

export const overrides = {
  meshFactor: optional(number(0.01, 1)),
  basicRating: optional(quantity('power', '0.1 W', '5000 kW')),
  beltMass: optional(quantity('linearMass', '0.001 kg/m', '20 kg/m')),
};

export type Inputs = Read<typeof inputs>;
export type Overrides = Read<typeof overrides>;
