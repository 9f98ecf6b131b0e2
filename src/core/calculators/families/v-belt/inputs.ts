import type text from '../../../../../locales/en/v-belt.json';
import {
  choice,
  count,
  fraction,
  names,
  number,
  optional,
  quantity,
  withDefault,
  type Read,
} from '../../../design/fields';
import { unless } from '../../../design/unless';
import { MOTORS } from './motors';
import { DUTIES, MACHINE_NAMES } from './serviceFactor';

declare module '../../../worksheet/message' {
  interface Texts {
    'v-belt': typeof text;
  }
}

const speed = quantity('rotation', '1 rpm', '30000 rpm');
const diameter = optional(quantity('length', '10 mm', '20000 mm'));
export const beltLength = optional(quantity('length', '100 mm', '100000 mm'));

const shaft = optional(quantity('length', '3 mm', '500 mm'));

export const sharedInputs = {
  power: unless(quantity('power', '1 W', '5000 kW'), ['motor'], ['section'], ['designation']),
  driverSpeed: unless(speed, ['motor']),
  drivenSpeed: unless(speed, ['smallDiameter', 'largeDiameter']),
  /** Stands for the power, speed and shaft that are left empty. */
  motor: optional(names([...MOTORS.keys()])),
  driverShaft: shaft,
  drivenShaft: shaft,
  centreDistance: optional(quantity('length', '10 mm', '50000 mm')),
  machine: optional(choice(MACHINE_NAMES)),
  duty: optional(choice(DUTIES)),
  startingTorque: optional(choice(['normal', 'high'])),
  hoursPerDay: optional(number(0, 24)),
  smallDiameter: diameter,
  largeDiameter: diameter,
  beltCount: optional(count(1, 1000)),
  deflectionTest: withDefault(choice(['fixed-deflection', 'fixed-force']), 'fixed-deflection'),
};

export const overrides = {
  serviceFactor: optional(number(0.5, 5)),
  length: beltLength,
  basicRating: optional(quantity('power', '1 W', '500 kW')),
  arcFactor: optional(number(0.1, 1)),
  lengthFactor: optional(number(0.3, 2)),
  beltMass: optional(quantity('linearMass', '0.005 kg/m', '10 kg/m')),
  specificDeflection: optional(fraction('0.1 %', '20 %')),
};

export type SharedInputs = Read<typeof sharedInputs>;
export type Overrides = Partial<Read<typeof overrides>>;
