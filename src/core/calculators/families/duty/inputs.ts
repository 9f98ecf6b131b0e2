import type text from '../../../../../locales/en/duty.json';
import { choice, number, optional, type Read } from '../../../design/fields';
import { DUTIES, MACHINE_NAMES } from '../v-belt/serviceFactor';

declare module '../../../worksheet/message' {
  interface Texts {
    duty: typeof text;
  }
}

/** What sets the service factor of a timing belt, a chain or a ribbed belt. */
export const dutyInputs = {
  machine: optional(choice(MACHINE_NAMES)),
  duty: optional(choice(DUTIES)),
  motorStart: optional(choice(['normal', 'high'])),
  hoursPerDay: optional(number(0, 24)),
  serviceFactor: optional(number(0.5, 5)),
};

export type DutyInputs = Read<typeof dutyInputs>;
