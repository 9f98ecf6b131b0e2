import type text from '../../../../locales/en/belt-tension.json';
import { count, optional, quantity, ratio, type Read } from '../../design/fields';
import { pairInputs } from '../../geometry/pulleyPair';
import {
  densityField,
  frictionField,
  powerField,
  sizeFields,
  speedField,
  stressField,
} from '../families/friction/fields';

declare module '../../worksheet/message' {
  interface Texts {
    'belt-tension': typeof text;
  }
}

const tension = optional(quantity('force', '0.01 N', '10000000 N'));

/** Any may be left out: `solve` gives what follows from the rest. */
export const inputs = {
  driverDiameter: optional(pairInputs.driverDiameter),
  drivenDiameter: optional(pairInputs.drivenDiameter),
  centreDistance: optional(pairInputs.centreDistance),
  layout: pairInputs.layout,
  driverSpeed: optional(speedField),
  drivenSpeed: optional(speedField),
  beltSpeed: optional(quantity('velocity', '0.001 m/s', '300 m/s')),
  friction: optional(frictionField),
  grooveAngle: optional(quantity('angle', '20 deg', '180 deg')),
  tensionRatio: optional(ratio(1.001, 1_000_000)),
  beltMass: optional(quantity('linearMass', '0 kg/m', '100 kg/m')),
  power: optional(powerField),
  torque: optional(quantity('torque', '0.001 N*m', '10000000 N*m')),
  beltCount: optional(count(1, 100)),
  effectivePull: tension,
  tightTension: tension,
  slackTension: tension,
  initialTension: tension,
  restTension: tension,
  centrifugalTension: tension,
  ...sizeFields,
  allowableStress: optional(stressField),
  density: optional(densityField),
};

/** Up to ten turns, for a rope on a capstan. */
export const overrides = { smallWrap: optional(quantity('angle', '10 deg', '3600 deg')) };

export type Inputs = Read<typeof inputs>;
export type Overrides = Read<typeof overrides>;
