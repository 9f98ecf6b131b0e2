import { motorRatingFor, runningPowerOf } from '../families/handling/motor';
import { wrapFactorFor, type WrapFactor } from '../families/handling/wrapFactor';
import { atLeast } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { GRAVITY, toSi } from '../../quantity/units';
import { beltRatingsNPerMm, safetyFactor } from '../../tables/conveyors.json';
import { invalid, isProblem, type Problem } from '../../worksheet/findings';
import type { Inputs, Overrides } from './inputs';
import { loadOf, type Load } from './load';

export const BELT_RATINGS = beltRatingsNPerMm.fabric.map((rating) => toSi(rating, 'N/mm'));

export interface Tensions {
  effective: number;
  /** Of belt and empty buckets, on one strand. */
  strandWeight: number;
  /** The slack tension at the head that the initial tension gives, and that the pulley's grip needs. */
  hanging: number;
  grip: number;
  slack: number;
  max: number;
  /** Where the belt reaches the boot: the initial tension, raised if the grip needs more. */
  boot: number;
  /** Where it leaves the boot, with full buckets. */
  afterDigging: number;
}

export interface Discharge {
  diameter: number;
  headSpeed: number;
  /** g/ω², m: the height above the shaft at which the resultant of weight and centrifugal force meets the vertical. */
  poleDistance: number;
  kind: 'centrifugal' | 'gravity';
}

export interface Solution {
  inputs: Inputs;
  overrides: Overrides;
  load: Load;
  wrapFactor: WrapFactor;
  /** Needs a speed. */
  effectiveTension?: number;
  /** They need the masses of belt and buckets too. */
  tensions?: Tensions;
  safetyFactor: number;
  requiredStrength?: number;
  /** Undefined above the strongest listed fabric belt, as `motorRating` is above the largest motor. */
  beltRating?: number;
  beltPower: number;
  runningPower: number;
  motorRating?: number;
  discharge?: Discharge;
}

/** N. Without an initial tension, the belt is as tight as the grip needs. */
function tensionsOf(inputs: Inputs, load: Load, effective: number, wrapFactor: number): Tensions | undefined {
  const { height, beltMass, bucketMass, initialTension = 0 } = inputs;
  const { loadMass, diggingHeight, bucketPitch } = load;
  if (!loadMass || !bucketPitch || !beltMass || bucketMass === undefined) return undefined;
  const strandWeight = (beltMass + bucketMass / bucketPitch) * GRAVITY * height;
  const grip = wrapFactor * effective;
  const boot = Math.max(initialTension, grip - strandWeight);
  const slack = boot + strandWeight;
  return {
    effective,
    strandWeight,
    hanging: initialTension + strandWeight,
    grip,
    slack,
    max: slack + effective,
    boot,
    afterDigging: boot + loadMass * GRAVITY * diggingHeight,
  };
}

/** From the head pulley's diameter (m) and the belt speed (m/s). The load is thrown while g/ω² is under the radius. */
function dischargeOf(diameter: number, beltSpeed: number): Discharge {
  const radius = diameter / 2;
  const poleDistance = GRAVITY / (beltSpeed / radius) ** 2;
  return {
    diameter,
    headSpeed: beltSpeed / (Math.PI * diameter),
    poleDistance,
    kind: atLeast(poleDistance, radius) ? 'gravity' : 'centrifugal',
  };
}

export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const { height, headDiameter, beltWidth } = inputs;
  if (headDiameter !== undefined && atLeast(headDiameter, height))
    return invalid('headDiameter', 'problems.headTooLarge', { most: q(height, 'length') });
  const wrapFactor = wrapFactorFor(inputs, overrides.wrapFactor);
  if (isProblem(wrapFactor)) return wrapFactor;

  const load = loadOf(inputs, overrides);
  if (isProblem(load)) return load;
  const { beltSpeed, loadMass } = load;
  // T_e = W_m g (H + H₀), from the Persian conveyor handbook, section 4, with the makers' digging height H₀.
  const lift = height + load.diggingHeight;
  const effectiveTension = loadMass && loadMass * GRAVITY * lift;
  const tensions = effectiveTension
    ? tensionsOf(inputs, load, effectiveTension, wrapFactor.factor)
    : undefined;
  const safety = overrides.safetyFactor ?? safetyFactor.atLeast.vertical;
  const requiredStrength = tensions && beltWidth && (safety * tensions.max) / beltWidth;
  const beltPower =
    effectiveTension && beltSpeed ? effectiveTension * beltSpeed : load.capacity * GRAVITY * lift;
  const runningPower = runningPowerOf(beltPower, inputs.efficiency);
  return {
    inputs,
    overrides,
    load,
    wrapFactor,
    effectiveTension,
    tensions,
    safetyFactor: safety,
    requiredStrength,
    beltRating: requiredStrength && BELT_RATINGS.find((rating) => atLeast(rating, requiredStrength)),
    beltPower,
    runningPower,
    motorRating: motorRatingFor(runningPower),
    discharge: headDiameter && beltSpeed ? dischargeOf(headDiameter, beltSpeed) : undefined,
  };
}
