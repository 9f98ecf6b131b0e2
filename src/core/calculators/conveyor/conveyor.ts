import { atMost } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { fromSi, toSi } from '../../quantity/units';
import { byWidth } from '../../tables/conveyors.json';
import { at, bandUpTo } from '../../tables/lookup';
import { invalid, isProblem, type Problem } from '../../worksheet/findings';
import type { Inputs, Overrides } from './inputs';
import { materialNamed } from './material';
import { profileOf, type Profile } from './profile';

const USUAL_SURCHARGE = toSi(20, 'deg');

/** °C, where none is entered. */
export const MILD_WEATHER = 20;

/** The usual belt and idlers at a listed width. */
export interface UsualSizes {
  listedWidth: number;
  beltMass: number;
  carrySpacing: number;
  returnSpacing: number;
  centreRoll: number;
}

/** The inputs, with what the tables supply filled in. */
export interface Conveyor {
  inputs: Inputs;
  overrides: Overrides;
  profile: Profile;
  usual?: UsualSizes;
  loadMass: number;
  beltMass: number;
  carrySpacing: number;
  returnSpacing: number;
  centreRoll?: number;
  density?: number;
  surchargeAngle: number;
  abrasive: boolean;
  skirtFactor?: number;
  maxIncline?: number;
}

function usualSizes(width: number): UsualSizes | undefined {
  const row = bandUpTo(byWidth.widthMm, fromSi(width, 'mm'));
  if (row < 0) return undefined;
  return {
    listedWidth: toSi(at(byWidth.widthMm, row), 'mm'),
    beltMass: at(byWidth.fabricBeltKgPerM, row),
    carrySpacing: at(byWidth.carrySpacingM, row),
    returnSpacing: at(byWidth.returnSpacingM, row),
    centreRoll: toSi(at(byWidth.centreRollMm, row), 'mm'),
  };
}

function contradiction(inputs: Inputs, { length }: Profile): Problem | undefined {
  const onReturn = inputs.drivePosition === 'return';
  const within = { length: q(length, 'distance') };
  if (onReturn && inputs.driveDistance === undefined) {
    return invalid('driveDistance', 'problems.needsDriveDistance', within);
  }
  const distances = ['takeUpDistance', 'pointDistance', 'skirtLength'] as const;
  const tooFar = (onReturn ? (['driveDistance', ...distances] as const) : distances).find(
    (key) => !atMost(inputs[key] ?? 0, length),
  );
  if (tooFar) return invalid(tooFar, 'problems.pastTheHead', within);
  if (!atMost(inputs.feedSpeed, inputs.beltSpeed)) {
    return invalid('feedSpeed', 'problems.feedTooFast', { speed: q(inputs.beltSpeed, 'velocity') });
  }
  if (!atMost(inputs.centreRoll ?? 0, inputs.beltWidth)) {
    return invalid('centreRoll', 'problems.rollTooLong', { width: q(inputs.beltWidth, 'length') });
  }
  return undefined;
}

export function conveyorOf(inputs: Inputs, overrides: Overrides): Conveyor | Problem {
  const profile = profileOf(inputs.flights);
  if (isProblem(profile)) return profile;
  const problem = contradiction(inputs, profile);
  if (problem) return problem;

  const usual = usualSizes(inputs.beltWidth);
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

  const material = materialNamed(inputs.material);
  return {
    inputs,
    overrides,
    profile,
    usual,
    loadMass: inputs.capacity / inputs.beltSpeed,
    beltMass,
    carrySpacing,
    returnSpacing,
    centreRoll: inputs.centreRoll ?? usual?.centreRoll,
    density: inputs.density ?? material.density,
    surchargeAngle: inputs.surchargeAngle ?? material.surchargeAngle ?? USUAL_SURCHARGE,
    abrasive: inputs.abrasive ?? material.abrasive ?? true,
    skirtFactor: overrides.skirtFactor ?? inputs.skirtFactor ?? material.skirtFactor,
    maxIncline: material.maxIncline,
  };
}
