import type text from '../../../../../../locales/en/alternatives.json';
import { withoutBlanks, type Design, type Entries } from '../../../../design/design';
import { fromSi, toSi, type Unit } from '../../../../quantity/units';
import type { Calculator } from '../../../../worksheet/calculator';
import type { Problem } from '../../../../worksheet/findings';
import type { Drive } from '../drive';
import { overrides as overrideFields, type SharedInputs } from '../inputs';
import type { Method } from '../method';
import type { VBeltSolution } from '../solve';

declare module '../../../../worksheet/message' {
  interface Texts {
    alternatives: typeof text;
  }
}

/** The standard parts of one V-belt calculator, as the search and the fixes see them. */
export interface Catalogue<Inputs extends SharedInputs = SharedInputs> {
  calculator: Calculator<VBeltSolution>;
  /** The unit that its lengths are written in. */
  unit: Unit;
  sectionNames: readonly string[];
  /** The grooves that a pulley may be cut for. */
  profiles: readonly string[];
  /** Large pulleys have no standard sizes. */
  madeToRatio: boolean;
  /** The method with every section, whichever the inputs name. */
  method(inputs: Inputs): Method | Problem;
  entriesOf(drive: Drive): Entries;
}

/** The service factor belongs to the duty. Every other override was read for one drive, and goes with it. */
export const DRIVE_OVERRIDES = Object.keys(overrideFields).filter((key) => key !== 'serviceFactor');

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
