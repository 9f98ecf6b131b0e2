import type text from '../../../../../locales/en/handling.json';
import {
  choice,
  flag,
  fraction,
  number,
  optional,
  quantity,
  withDefault,
  type Read,
} from '../../../design/fields';

declare module '../../../worksheet/message' {
  interface Texts {
    handling: typeof text;
  }
}

/** The wrap on one drive pulley. */
export const pulleyWrap = quantity('angle', '90 deg', '270 deg');

/** The drive of a conveyor or an elevator. */
export const driveInputs = {
  wrap: withDefault(pulleyWrap, '180 deg'),
  lagged: withDefault(flag(), true),
  takeUp: withDefault(choice(['automatic', 'manual']), 'automatic'),
  // The handbook adds 5 % to the belt's power for the drive's losses.
  efficiency: withDefault(fraction('10 %', '100 %'), `${100 / 1.05} %`),
};

export const driveOverrides = {
  wrapFactor: optional(number(0.01, 10)),
};

export type DriveInputs = Read<typeof driveInputs>;
