import type text from '../../../../locales/en/belt-tension.json';
import { optional, quantity, type Read } from '../../design/fields';
import { pairInputs } from '../../geometry/pulleyPair';
import { frictionField, powerField, speedField } from '../families/friction/friction';

declare module '../../worksheet/message' {
  interface Texts {
    'belt-tension': typeof text;
  }
}

const tension = optional(quantity('force', '0.01 N', '10000000 N'));

/** Exactly one of these is given, and the other two follow. */
export const KNOWNS = ['power', 'tightTension', 'initialTension'] as const;
export type Known = (typeof KNOWNS)[number];

export const inputs = {
  ...pairInputs,
  // Many exercises state the wrap, and then give neither of these.
  drivenDiameter: optional(pairInputs.drivenDiameter),
  centreDistance: optional(pairInputs.centreDistance),
  driverSpeed: speedField,
  friction: frictionField,
  grooveAngle: optional(quantity('angle', '20 deg', '180 deg')),
  beltMass: optional(quantity('linearMass', '0 kg/m', '100 kg/m')),
  power: optional(powerField),
  tightTension: tension,
  initialTension: tension,
};

export const overrides = { smallWrap: optional(quantity('angle', '10 deg', '360 deg')) };

export type Inputs = Read<typeof inputs>;
export type Overrides = Read<typeof overrides>;
