import { fromSi } from '../../../quantity/units';
import { at, bandFrom, bandUpTo } from '../../../tables/lookup';
import { chain, ribbed, slow14M, speedUp, timing } from '../../../tables/service-factors-toothed.json';
import type { Report } from '../../../worksheet/calculator';
import { assumption, type Assumption } from '../../../worksheet/findings';
import { term } from '../../../worksheet/message';
import { dutyOf, type Duty, type Machine } from '../v-belt/serviceFactor';
import { classOf, SHOCKS, type BeltKind } from './classes';
import type { DutyInputs } from './inputs';

const USUAL_HOURS = 8;

/** The table cell behind a service factor. */
export interface ServiceLookup {
  /** What the class was chosen by. */
  load: { machine: Machine } | { duty: Duty };
  /** A belt's class and band of hours, or the shocks of a chain's load. */
  row: { class: number; hoursUpTo: number } | { shocks: keyof typeof chain };
  motorStart: 'normal' | 'high';
  factor: number;
  /** Timing belts: for a drive that raises the speed, and for a slow 14M belt. */
  addition: number;
}

export interface Service {
  inputs: DutyInputs;
  factor: number;
  /** Left out if the factor was given, or is 1 because nothing is known of the duty. */
  lookup?: ServiceLookup;
}

/** Only timing belts use it. */
interface TimingDrive {
  /** Driven over driver speed. */
  speedUp: number;
  /** Of the small pulley, rev/s, if the belt is 14M. */
  speedOf14M?: number;
}

function timingAddition({ speedUp: ratio, speedOf14M }: TimingDrive): number {
  const slow = speedOf14M === undefined ? -1 : bandUpTo(slow14M.upToRpm, fromSi(speedOf14M, 'rpm'));
  return (speedUp.add[bandFrom(speedUp.fromRatio, ratio)] ?? 0) + (slow14M.add[slow] ?? 0);
}

/**
 * The service factor, from the power in W. GB/T 11362 and JB/T 7512.3 for timing belts, JB/T 5983 for ribbed belts,
 * GB/T 18150 for chains. A given factor overrules the duty, and a duty the machine, as for V-belts.
 */
export function serviceOf(
  kind: BeltKind | 'chain',
  inputs: DutyInputs,
  power = 0,
  drive?: TimingDrive,
): Service {
  const { serviceFactor, machine, duty, motorStart = 'normal', hoursPerDay = USUAL_HOURS } = inputs;
  // A chain's factor does not depend on the hours.
  const known = machine ?? duty ?? inputs.motorStart ?? (kind === 'chain' ? undefined : inputs.hoursPerDay);
  if (serviceFactor !== undefined || known === undefined) return { inputs, factor: serviceFactor ?? 1 };

  const load = machine && !duty ? { machine } : { duty: duty ?? 'light' };
  if (kind === 'chain') {
    const shocks = SHOCKS[duty ?? dutyOf(machine, power)];
    const factor = at(chain[shocks], motorStart === 'high' ? 1 : 0);
    return { inputs, factor, lookup: { load, row: { shocks }, motorStart, factor, addition: 0 } };
  }
  const { hoursUpTo, classes } = kind === 'timing' ? timing : ribbed;
  const band = bandUpTo(hoursUpTo, hoursPerDay);
  const row = { class: classOf(kind, duty ?? machine ?? 'light', power), hoursUpTo: at(hoursUpTo, band) };
  const factor = at(at(classes, row.class - 1)[motorStart], band);
  const addition = kind === 'timing' && drive ? timingAddition(drive) : 0;
  return { inputs, factor: factor + addition, lookup: { load, row, motorStart, factor, addition } };
}

/** The defaults behind the factor, for `Report.assumptions`. */
export function serviceAssumptions({ inputs, lookup, factor }: Service): Assumption[] {
  if (!lookup) return inputs.serviceFactor === undefined ? [assumption('serviceFactor')] : [];
  return [
    !inputs.machine && !inputs.duty && assumption('machine', { factor }),
    !inputs.motorStart && assumption('motorStart'),
    'class' in lookup.row &&
      inputs.hoursPerDay === undefined &&
      assumption('hoursPerDay', { hours: USUAL_HOURS }),
  ].filter((each) => !!each);
}

/** What the empty duty fields stood for, for `Report.assumed`. */
export const serviceDefaults = ({ lookup }: Service): Report['assumed'] =>
  lookup && {
    motorStart: term(lookup.motorStart, `options.motorStart.${lookup.motorStart}`),
    ...('class' in lookup.row && { hoursPerDay: USUAL_HOURS }),
  };
