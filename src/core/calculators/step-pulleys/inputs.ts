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

export const TASKS = ['speeds', 'diameters', 'mates'] as const;
export type Task = (typeof TASKS)[number];

/** The inputs of each task, which are among the results of the others. */
export const GIVEN_FOR = {
  speeds: ['driverDiameters', 'drivenDiameters'],
  diameters: ['drivenSpeeds', 'firstDriverDiameter'],
  mates: ['driverDiameters', 'firstDrivenDiameter'],
} as const;

/** The inputs that only other tasks take. */
export const unusedBy = (task: Task): (typeof GIVEN_FOR)[Task][number][] =>
  Object.values(GIVEN_FOR)
    .flat()
    .filter((key) => !GIVEN_FOR[task].some((own) => own === key));

/** The task, from a design's entries or its inputs. If `find` is left out, it follows from what is given. */
export function taskOf(given: Entries): Task {
  const said = readChoice(given.find, { type: 'choice', options: TASKS, literal: false });
  const task = 'value' in said ? (said.value as Task) : undefined;
  // A cone's mates are diameters too.
  if (task !== 'speeds' && !isBlank(given.firstDrivenDiameter)) return 'mates';
  if (task) return task;
  return GIVEN_FOR.diameters.some((key) => !isBlank(given[key])) ? 'diameters' : 'speeds';
}

const diameter = quantity('length', '1 mm', '20000 mm');
const speed = quantity('rotation', '0.01 rpm', '100000 rpm');

export const inputs = {
  find: optional(choice(TASKS)),
  driverSpeed: optional(speed),
  centreDistance: optional(quantity('length', '1 mm', '100000 mm')),
  layout: withDefault(choice(LAYOUTS), 'open'),
  driverDiameters: optional(list(diameter)),
  drivenDiameters: optional(list(diameter)),
  drivenSpeeds: optional(list(speed)),
  firstDriverDiameter: optional(diameter),
  firstDrivenDiameter: optional(diameter),
  pitchOffset: optional(quantity('length', '0 mm', '100 mm')),
};

export type Inputs = Read<typeof inputs>;
