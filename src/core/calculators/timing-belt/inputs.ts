import type text from '../../../../locales/en/timing-belt.json';
import { count, names, number, optional, quantity, type Read } from '../../design/fields';
import { profiles } from '../../tables/timing-belts.json';

declare module '../../worksheet/message' {
  interface Texts {
    'timing-belt': typeof text;
  }
}

export type Profile = keyof typeof profiles;

const teeth = count(6, 500);

export const inputs = {
  profile: names(Object.keys(profiles) as Profile[]),
  driverTeeth: teeth,
  drivenTeeth: teeth,
  centreDistance: optional(quantity('length', '1 mm', '50000 mm')),
  beltTeeth: optional(count(6, 60_000)),
  driverSpeed: optional(quantity('rotation', '0.1 rpm', '60000 rpm')),
};

export const overrides = {
  meshFactor: optional(number(0.01, 1)),
};

export type Inputs = Read<typeof inputs>;
export type Overrides = Read<typeof overrides>;
