import type text from '../../../../locales/en/flat-belt.json';
import {
  densityField,
  frictionField,
  powerField,
  sizeFields,
  speedField,
  stressField,
} from '../families/friction/fields';
import { choice, number, optional, quantity, type Read } from '../../design/fields';
import { unless } from '../../design/unless';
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
  driverDiameter: unless(pairInputs.driverDiameter, ['drivenSpeed']),
  // A stated wrap stands for these two.
  drivenDiameter: optional(pairInputs.drivenDiameter),
  centreDistance: optional(pairInputs.centreDistance),
  power: optional(powerField),
  serviceFactor: optional(number(0.5, 5)),
  driverSpeed: speedField,
  /** With it, the pulleys and the material that are left out are picked. */
  drivenSpeed: optional(speedField),
  material: unless(choice(MATERIALS), ['drivenSpeed']),
  ...sizeFields,
};

export const overrides = {
  allowableStress: optional(stressField),
  allowablePull: optional(quantity('forcePerWidth', '0.01 N/mm', '5000 N/mm')),
  friction: optional(frictionField),
  density: optional(densityField),
  smallWrap: optional(quantity('angle', '10 deg', '360 deg')),
};

export type Given = Read<typeof inputs>;
/** With the picks filled in. */
export type Inputs = Given & { driverDiameter: number; material: (typeof MATERIALS)[number] };
export type Overrides = Read<typeof overrides>;
