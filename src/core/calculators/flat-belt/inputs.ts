import type text from '../../../../locales/en/flat-belt.json';
import { frictionField, powerField, speedField } from '../families/friction/friction';
import { choice, number, optional, quantity, type Read } from '../../design/fields';
import { pairInputs } from '../../geometry/pulleyPair';
import { natural, polyamide } from '../../tables/flat-belts.json';

declare module '../../worksheet/message' {
  interface Texts {
    'flat-belt': typeof text;
  }
}

export type Natural = keyof typeof natural;
export type Polyamide = keyof typeof polyamide;

export const isPolyamide = (material: unknown): material is Polyamide =>
  typeof material === 'string' && Object.hasOwn(polyamide, material);

const MATERIALS = [...Object.keys(natural), ...Object.keys(polyamide), 'other'] as (
  Natural | Polyamide | 'other'
)[];

export const inputs = {
  ...pairInputs,
  power: powerField,
  serviceFactor: optional(number(0.5, 5)),
  driverSpeed: speedField,
  material: choice(MATERIALS),
  thickness: optional(quantity('length', '0.1 mm', '200 mm')),
  width: optional(quantity('length', '1 mm', '5000 mm')),
};

export const overrides = {
  allowableStress: optional(quantity('stress', '0.1 MPa', '500 MPa')),
  friction: optional(frictionField),
  density: optional(quantity('density', '100 kg/m3', '10000 kg/m3')),
};

export type Inputs = Read<typeof inputs>;
export type Overrides = Read<typeof overrides>;
