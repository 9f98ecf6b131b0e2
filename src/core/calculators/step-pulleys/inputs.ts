import type text from '../../../../locales/en/step-pulleys.json';
import { isBlank, type Entries } from '../../design/design';
import { choice, list, optional, quantity, withDefault, type Read } from '../../design/fields';
import { readChoice } from '../../design/readEntry';
import { LAYOUTS } from '../../geometry/twoPulleys';

declare module '../../worksheet/message' {
  interface Texts {
    'step-pulleys': typeof text;
  }
}

export const TASKS = ['speeds', 'diameters'] as const;
export type Task = (typeof TASKS)[number];

/** The inputs of each task, which are the results of the other. */
export const GIVEN_FOR = {
  speeds: ['driverDiameters', 'drivenDiameters'],
  diameters: ['drivenSpeeds', 'firstDriverDiameter'],
} as const;

/** The task, from a design's entries or its inputs. If `find` is left out, it follows from what is given. */
export function taskOf(given: Entries): Task {
  const said = readChoice(given.find, { type: 'choice', options: TASKS, literal: false });
  if ('value' in said) return said.value as Task;
  return GIVEN_FOR.diameters.some((key) => !isBlank(given[key])) ? 'diameters' : 'speeds';
}

const diameter = quantity('length', '1 mm', '20000 mm');
const speed = quantity('rotation', '0.01 rpm', '100000 rpm');

export const inputs = {
  find: optional(choice(TASKS)),
  driverSpeed: speed,
  centreDistance: optional(quantity('length', '1 mm', '100000 mm')),
  layout: withDefault(choice(LAYOUTS), 'open'),
  driverDiameters: optional(list(diameter)),
  drivenDiameters: optional(list(diameter)),
  drivenSpeeds: optional(list(speed)),
  firstDriverDiameter: optional(diameter),
};

export type Inputs = Read<typeof inputs>;
