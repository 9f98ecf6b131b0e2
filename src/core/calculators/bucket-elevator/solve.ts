import { motorRatingFor, runningPowerOf } from '../families/handling/motor';
import { wrapFactorFor, type WrapFactor } from '../families/handling/wrapFactor';
import { atLeast, atMost } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { GRAVITY, toSi } from '../../quantity/units';
import { beltRatingsNPerMm, bucketFill, diggingHeightM, safetyFactor } from '../../tables/conveyors.json';
import { invalid, isProblem, type Problem } from '../../worksheet/findings';
import type { Inputs, Overrides } from './inputs';

export const LARGEST_FINE_LUMP = toSi(bucketFill.fineUpToMm, 'mm');
export const BELT_RATINGS = beltRatingsNPerMm.fabric.map((rating) => toSi(rating, 'N/mm'));

export interface Load {
  fine: boolean;
  fill: number;
  /** The force to scoop the load from the boot, as the lift that would take as much. */
  diggingHeight: number;
  loadMass: number;
  capacity: number;
}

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
  tensions: Tensions;
  safetyFactor: number;
  requiredStrength: number;
  /** Undefined above the strongest listed fabric belt, as `motorRating` is above the largest motor. */
  beltRating?: number;
  beltPower: number;
  runningPower: number;
  motorRating?: number;
  discharge?: Discharge;
}

function loadOf(inputs: Inputs, overrides: Overrides): Load {
  const { buckets, bucketVolume, bucketPitch, density } = inputs;
  const fine = atMost(inputs.lumpSize ?? 0, LARGEST_FINE_LUMP);
  const fill = overrides.fill ?? bucketFill[buckets][fine ? 'fine' : 'lumpy'];
  const spacedDigging = fine ? diggingHeightM.spacedFine : diggingHeightM.spacedLumpy;
  const diggingHeight =
    overrides.diggingHeight ?? (buckets === 'spaced' ? spacedDigging : diggingHeightM.continuous);
  const loadMass = (bucketVolume * density * fill) / bucketPitch;
  return { fine, fill, diggingHeight, loadMass, capacity: loadMass * inputs.beltSpeed };
}

/** N. T_e = W_m g (H + H₀), from the Persian conveyor handbook, section 4, with the makers' digging height H₀. */
function tensionsOf(inputs: Inputs, { loadMass, diggingHeight }: Load, wrapFactor: number): Tensions {
  const { height, initialTension } = inputs;
  const effective = loadMass * GRAVITY * (height + diggingHeight);
  const strandWeight = (inputs.beltMass + inputs.bucketMass / inputs.bucketPitch) * GRAVITY * height;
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
  const { height, headDiameter, beltSpeed } = inputs;
  if (headDiameter !== undefined && atLeast(headDiameter, height))
    return invalid('headDiameter', 'problems.headTooLarge', { most: q(height, 'length') });
  const wrapFactor = wrapFactorFor(inputs, overrides.wrapFactor);
  if (isProblem(wrapFactor)) return wrapFactor;

  const load = loadOf(inputs, overrides);
  const tensions = tensionsOf(inputs, load, wrapFactor.factor);
  const safety = overrides.safetyFactor ?? safetyFactor.atLeast.vertical;
  const requiredStrength = (safety * tensions.max) / inputs.beltWidth;
  const beltPower = tensions.effective * beltSpeed;
  const runningPower = runningPowerOf(beltPower, inputs.efficiency);
  return {
    inputs,
    overrides,
    load,
    wrapFactor,
    tensions,
    safetyFactor: safety,
    requiredStrength,
    beltRating: BELT_RATINGS.find((rating) => atLeast(rating, requiredStrength)),
    beltPower,
    runningPower,
    motorRating: motorRatingFor(runningPower),
    discharge: headDiameter === undefined ? undefined : dischargeOf(headDiameter, beltSpeed),
  };
}
