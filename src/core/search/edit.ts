import { withoutBlanks, type Design, type Entries } from '../design/design';
import { fromSi, toSi, type Unit } from '../quantity/units';

/** Entries to change in a design. Null empties a field. */
export interface Edit {
  inputs: Entries;
  overrides: Entries;
}

/** The design after an edit. Recorded picks belong to the design as it was, so they go. */
export const edited = ({ format, calculator, inputs, overrides }: Design, edit: Edit): Design => ({
  format,
  calculator,
  inputs: withoutBlanks({ ...inputs, ...edit.inputs }),
  overrides: withoutBlanks({ ...overrides, ...edit.overrides }),
});

/** A value in SI, rounded to three significant digits of a unit. */
export function inThreeDigits(si: number, unit: Unit, round: (value: number) => number = Math.round): number {
  const value = fromSi(si, unit);
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return toSi(round(value / step) * step, unit);
}

/** Entries that empty these fields. */
export const emptied = (keys: readonly string[]): Entries =>
  Object.fromEntries(keys.map((key) => [key, null]));
