import type text from '../../../../locales/en/bucket-elevator.json';
import { choice, fraction, number, optional, quantity, withDefault, type Read } from '../../design/fields';
import { materials } from '../../tables/bulk-materials.json';
import { driveInputs, driveOverrides } from '../families/handling/inputs';

declare module '../../worksheet/message' {
  interface Texts {
    'bucket-elevator': typeof text;
  }
}

/** The materials whose density is known. */
const MATERIAL_NAMES = (Object.keys(materials) as (keyof typeof materials)[]).filter(
  (name) => materials[name].densityTPerM3,
);

export const inputs = {
  height: quantity('distance', '0.5 m', '300 m'),
  capacity: optional(quantity('massFlow', '0.01 t/h', '10000 t/h')),
  material: optional(choice(MATERIAL_NAMES)),
  beltSpeed: optional(quantity('velocity', '0.05 m/s', '10 m/s')),
  density: optional(quantity('density', '10 kg/m3', '10000 kg/m3')),
  lumpSize: optional(quantity('length', '0 mm', '1000 mm')),
  buckets: withDefault(choice(['spaced', 'continuous']), 'spaced'),
  bucketVolume: optional(quantity('volume', '0.01 L', '1000 L')),
  bucketPitch: optional(quantity('length', '20 mm', '5000 mm')),
  bucketMass: optional(quantity('mass', '0 kg', '500 kg')),
  beltWidth: optional(quantity('length', '30 mm', '3000 mm')),
  beltMass: optional(quantity('linearMass', '0.05 kg/m', '200 kg/m')),
  initialTension: optional(quantity('force', '0 kN', '1000 kN')),
  headDiameter: optional(quantity('length', '50 mm', '4000 mm')),
  ...driveInputs,
};

export const overrides = {
  fill: optional(fraction('5 %', '100 %')),
  diggingHeight: optional(quantity('distance', '0 m', '100 m')),
  ...driveOverrides,
  safetyFactor: optional(number(1, 50)),
};

export type Inputs = Read<typeof inputs>;
export type Overrides = Read<typeof overrides>;
