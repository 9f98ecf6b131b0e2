import type texts from '../../../../locales/en/belt-length.json';
import { choice, optional, quantity, text, withDefault, type Read } from '../../design/fields';
import { pairInputs } from '../../geometry/pulleyPair';
import { STOCK_NAMES } from '../families/sections/names';

declare module '../../worksheet/message' {
  interface Texts {
    'belt-length': typeof texts;
  }
}

/** No one of them is always needed: a marking is enough, and a length can stand for the distance. */
export const inputs = {
  driverDiameter: optional(pairInputs.driverDiameter),
  drivenDiameter: optional(pairInputs.drivenDiameter),
  centreDistance: optional(pairInputs.centreDistance),
  layout: pairInputs.layout,
  length: optional(quantity('length', '5 mm', '300000 mm')),
  measured: withDefault(choice(['outside', 'as-entered']), 'as-entered'),
  section: optional(choice(STOCK_NAMES)),
  pitchOffset: optional(quantity('length', '0 mm', '100 mm')),
  jointOverlap: optional(quantity('length', '0 mm', '2000 mm')),
  marking: optional(text()),
};

export const overrides = { insideToDatum: optional(quantity('length', '1 mm', '300 mm')) };

export type Inputs = Read<typeof inputs>;
export type Overrides = Read<typeof overrides>;
