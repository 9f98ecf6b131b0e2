import type texts from '../../../../locales/en/replace-belt.json';
import { choice, names, optional, quantity, text, withDefault, type Read } from '../../design/fields';
import { pairInputs } from '../../geometry/pulleyPair';
import { SECTION_NAMES } from '../families/markings/names';
import { TENSION_TABLES } from '../families/workshop-tension/names';

declare module '../../worksheet/message' {
  interface Texts {
    'replace-belt': typeof texts;
  }
}

/** None is always needed: a marking, the worn belt or the bare drive can each name the belt. */
export const inputs = {
  marking: optional(text()),
  topWidth: optional(quantity('length', '3 mm', '60 mm')),
  height: optional(quantity('length', '2 mm', '40 mm')),
  outsideLength: optional(quantity('length', '150 mm', '20000 mm')),
  section: optional(names(SECTION_NAMES)),
  driverDiameter: optional(quantity('length', '10 mm', '5000 mm')),
  drivenDiameter: optional(quantity('length', '10 mm', '5000 mm')),
  centreDistance: optional(pairInputs.centreDistance),
  measured: withDefault(choice(['outside', 'as-entered']), 'outside'),
  driverSpeed: optional(quantity('rotation', '10 rpm', '20000 rpm')),
  tensionTable: optional(choice(TENSION_TABLES)),
  /** Which of the two tensions the gauge aims at. */
  beltAge: withDefault(choice(['new', 'used']), 'new'),
  measuredFrequency: optional(quantity('frequency', '1 Hz', '5000 Hz')),
};

export const overrides = { beltMass: optional(quantity('linearMass', '0.005 kg/m', '10 kg/m')) };

export type Inputs = Read<typeof inputs>;
export type Overrides = Read<typeof overrides>;
