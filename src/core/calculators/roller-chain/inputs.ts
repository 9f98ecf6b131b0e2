import type text from '../../../../locales/en/roller-chain.json';
import { count, names, number, optional, quantity, type Read } from '../../design/fields';
import { strandFactor } from '../../tables/roller-chains.json';
import { dutyInputs } from '../families/duty/inputs';
import { CHAINS } from './chains';

declare module '../../worksheet/message' {
  interface Texts {
    'roller-chain': typeof text;
  }
}

const teeth = count(6, 300);

export const inputs = {
  power: quantity('power', '1 W', '5000 kW'),
  driverSpeed: quantity('rotation', '0.1 rpm', '30000 rpm'),
  ...dutyInputs,
  driverTeeth: teeth,
  drivenTeeth: teeth,
  centreDistance: optional(quantity('length', '10 mm', '50000 mm')),
  chain: optional(names(CHAINS.map(({ name }) => name))),
  strands: optional(count(1, strandFactor.length)),
  links: optional(count(6, 20_000)),
};

export const overrides = {
  ratingPerStrand: optional(quantity('power', '1 W', '5000 kW')),
  strandFactor: optional(number(0.5, strandFactor.length)),
};

export type Inputs = Read<typeof inputs>;
export type Overrides = Read<typeof overrides>;
