import { atMost } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { fromSi, toSi } from '../../quantity/units';
import { byWidth } from '../../tables/conveyors.json';
import { at, bandUpTo } from '../../tables/lookup';
import { invalid, type Problem } from '../../worksheet/findings';
import { centreRollAt } from './capacity';
import type { Duty } from './duty';
import type { Inputs } from './inputs';
import type { Profile } from './profile';
import type { PulleyDrags } from './secondary';
import { WIDTHS, type Pair } from './widthAndSpeed';

/** °C, where none is entered. */
export const MILD_WEATHER = 20;

/** The usual belt and idlers at a listed width. */
export interface UsualSizes {
  listedWidth: number;
  beltMass: number;
  carrySpacing: number;
  returnSpacing: number;
}

/** The inputs, with what the tables supply filled in. */
export interface Conveyor extends Duty {
  inputs: Inputs;
  usual?: UsualSizes;
  loadMass: number;
  beltMass: number;
  carrySpacing: number;
  returnSpacing: number;
  centreRoll?: number;
  /** ISO's itemised resistances of the end pulleys, once their sizes are known. */
  pulleyDrags?: PulleyDrags;
}

function usualSizes(width: number): UsualSizes | undefined {
  const row = bandUpTo(byWidth.widthMm, fromSi(width, 'mm'));
  if (row < 0) return undefined;
  return {
    listedWidth: toSi(at(byWidth.widthMm, row), 'mm'),
    beltMass: at(byWidth.fabricBeltKgPerM, row),
    carrySpacing: at(byWidth.carrySpacingM, row),
    returnSpacing: at(byWidth.returnSpacingM, row),
  };
}

function contradiction(inputs: Inputs, { length }: Profile): Problem | undefined {
  const within = { length: q(length, 'distance') };
  const drives = [
    ...(inputs.drivePosition === 'return' ? (['driveDistance'] as const) : []),
    ...(inputs.secondDrivePosition === 'return' ? (['secondDriveDistance'] as const) : []),
  ];
  const unplaced = drives.find((key) => inputs[key] === undefined);
  if (unplaced) return invalid(unplaced, 'problems.needsDriveDistance', within);
  const tooFar = ([...drives, 'takeUpDistance', 'pointDistance', 'skirtLength'] as const).find(
    (key) => !atMost(inputs[key] ?? 0, length),
  );
  if (tooFar) return invalid(tooFar, 'problems.pastTheHead', within);
  if (!atMost(inputs.feedSpeed, inputs.beltSpeed)) {
    return invalid('feedSpeed', 'problems.feedTooFast', { speed: q(inputs.beltSpeed, 'velocity') });
  }
  if (!atMost(inputs.skirtWidth ?? 0, inputs.beltWidth)) {
    return invalid('skirtWidth', 'problems.widerThanBelt', { width: q(inputs.beltWidth, 'length') });
  }
  if (!atMost(inputs.centreRoll ?? 0, inputs.beltWidth)) {
    return invalid('centreRoll', 'problems.rollTooLong', { width: q(inputs.beltWidth, 'length') });
  }
  return undefined;
}

export function conveyorOf(duty: Duty, pair: Pair): Conveyor | Problem {
  const inputs = { ...duty.given, ...pair, troughAngle: duty.troughAngle };
  const problem = contradiction(inputs, duty.profile);
  if (problem) return problem;

  // The widest standard belt has no row of its own. It borrows the last, since its mass is then worked out.
  const borrows = duty.refined && atMost(inputs.beltWidth, at(WIDTHS, -1));
  const usual = usualSizes(inputs.beltWidth) ?? (borrows ? usualSizes(at(WIDTHS, -2)) : undefined);
  const tooWide = (key: string): Problem =>
    invalid(key, 'problems.pastTheWidths', { widest: q(toSi(at(byWidth.widthMm, -1), 'mm'), 'length') });
  const {
    beltMass = usual?.beltMass,
    carrySpacing = usual?.carrySpacing,
    returnSpacing = usual?.returnSpacing,
  } = inputs;
  if (beltMass === undefined) return tooWide('beltMass');
  if (carrySpacing === undefined) return tooWide('carrySpacing');
  if (returnSpacing === undefined) return tooWide('returnSpacing');

  return {
    ...duty,
    inputs,
    usual,
    loadMass: inputs.capacity / inputs.beltSpeed,
    beltMass,
    carrySpacing,
    returnSpacing,
    centreRoll: centreRollAt(duty, inputs.beltWidth),
  };
}
