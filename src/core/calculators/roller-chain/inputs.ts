import type text from '../../../../locales/en/roller-chain.json';
import { choice, count, names, number, optional, quantity, type Read } from '../../design/fields';
import { strandFactor } from '../../tables/roller-chains.json';
import { dutyInputs } from '../families/duty/inputs';
import { CHAIN_ALIASES, CHAINS } from './chains';

declare module '../../worksheet/message' {
  interface Texts {
    'roller-chain': typeof text;
  }
}

export const TEETH_RANGE = [6, 300] as const;

const teeth = optional(count(...TEETH_RANGE));
const speed = optional(quantity('rotation', '0.1 rpm', '30000 rpm'));

export const inputs = {
  power: optional(quantity('power', '1 W', '5000 kW')),
  driverSpeed: speed,
  drivenSpeed: speed,
  ...dutyInputs,
  driverTeeth: teeth,
  drivenTeeth: teeth,
  centreDistance: optional(quantity('length', '10 mm', '50000 mm')),
  series: optional(choice(['ansi', 'iso-b'])),
  chain: optional(
    names(
      CHAINS.map(({ name }) => name),
      CHAIN_ALIASES,
    ),
  ),
  pitch: optional(quantity('length', '2 mm', '200 mm')),
  strands: optional(count(1, strandFactor.length)),
  links: optional(count(6, 20_000)),
};

export const overrides = {
  ratingPerStrand: optional(quantity('power', '1 W', '5000 kW')),
  strandFactor: optional(number(0.5, strandFactor.length)),
};

export type Inputs = Read<typeof inputs>;
export type Overrides = Read<typeof overrides>;
