import type text from '../../../../locales/en/ribbed-belt.json';
import { count, names, number, optional, quantity, type Read } from '../../design/fields';
import { dutyInputs } from '../families/duty/inputs';
import { SECTION_NAMES } from './sections';

declare module '../../worksheet/message' {
  interface Texts {
    'ribbed-belt': typeof text;
  }
}

const speed = optional(quantity('rotation', '1 rpm', '30000 rpm'));
const diameter = optional(quantity('length', '5 mm', '20000 mm'));

export const inputs = {
  power: optional(quantity('power', '1 W', '5000 kW')),
  driverSpeed: speed,
  drivenSpeed: speed,
  centreDistance: optional(quantity('length', '10 mm', '50000 mm')),
  ...dutyInputs,
  section: optional(names(SECTION_NAMES, { H: 'PH', J: 'PJ', K: 'PK', L: 'PL', M: 'PM' })),
  driverDiameter: diameter,
  drivenDiameter: diameter,
  length: optional(quantity('length', '100 mm', '100000 mm')),
  ribs: optional(count(1, 100_000)),
};

export const overrides = {
  basicRating: optional(quantity('power', '1 W', '100 kW')),
  lengthFactor: optional(number(0.3, 2)),
};

export type Inputs = Read<typeof inputs>;
export type Overrides = Partial<Read<typeof overrides>>;
