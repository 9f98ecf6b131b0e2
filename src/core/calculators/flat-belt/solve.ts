import { powerAt, tensionsOf, type Grip, type Tensions } from '../families/friction/friction';
import { loopOfPair } from '../../geometry/pulleyPair';
import type { Loop } from '../../geometry/twoPulleys';
import { atLeast, atMost, roundUp } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { fromSi, toSi } from '../../quantity/units';
import { isProblem, problem, type Problem } from '../../worksheet/findings';
import { crownOf, type Crown } from './crown';
import type { Inputs, Overrides } from './inputs';
import { materialOf, type Material } from './material';

export interface Solution {
  inputs: Inputs;
  overrides: Overrides;
  loop: Loop;
  material: Material;
  beltSpeed: number;
  drivenSpeed: number;
  serviceFactor: number;
  designPower: number;
  /** F₁ − F₂ at the design power. */
  effectivePull: number;
  /** The centrifugal tension per width, N/m. */
  centrifugalPull: number;
  requiredWidth: number;
  /** Rounded up to a whole millimetre, so that the figure shown is one that works. */
  wholeWidth: number;
  /** The user's, or else the whole width. */
  width: number;
  /** The belt of that width, tensioned to its limit. */
  grip: Grip;
  centrifugalTension: number;
  /** The design power at which that belt slips. */
  capacity: number;
  /** Missing if the belt is too narrow: it slips, and no such tensions arise. */
  running?: { tensions: Tensions; frictionUsed: number };
  smallCrown?: Crown;
  largeCrown?: Crown;
}

function runningWith(tight: number, slack: number, centrifugal: number, wrap: number): Solution['running'] {
  return {
    tensions: tensionsOf(tight, slack, centrifugal, wrap),
    frictionUsed: Math.log((tight - centrifugal) / (slack - centrifugal)) / wrap,
  };
}

export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const loop = loopOfPair(inputs);
  if (isProblem(loop)) return loop;
  const material = materialOf(inputs, overrides, loop.small);
  if (isProblem(material)) return material;

  const { driverDiameter, driverSpeed } = inputs;
  const { allowablePull, density, thickness } = material;
  const beltSpeed = Math.PI * driverDiameter * driverSpeed;
  const centrifugalPull = density * thickness * beltSpeed ** 2;
  if (atMost(allowablePull, centrifugalPull)) {
    const limit = Math.sqrt(material.allowableStress / density);
    return problem('centrifugal-limit', 'driverSpeed', 'problems.centrifugalLimit', {
      limit: q(limit, 'velocity'),
      most: q(limit / (Math.PI * driverDiameter), 'rotation'),
    });
  }

  const { serviceFactor = 1 } = inputs;
  const designPower = inputs.power * serviceFactor;
  const effectivePull = designPower / beltSpeed;
  const tensionRatio = Math.exp(material.friction * loop.smallWrap);
  // The width, m, whose allowable pull holds the tight side at the point of slip. Shigley, section 17-2;
  // for speeds at which the centrifugal pull is below the allowable one.
  const requiredWidth =
    (effectivePull * tensionRatio) / (tensionRatio - 1) / (allowablePull - centrifugalPull);
  const wholeWidth = toSi(roundUp(fromSi(requiredWidth, 'mm')), 'mm');
  const width = inputs.width ?? wholeWidth;
  const grip = { tight: allowablePull * width, mass: density * thickness * width, tensionRatio };
  const centrifugalTension = centrifugalPull * width;
  return {
    inputs,
    overrides,
    loop,
    material,
    beltSpeed,
    drivenSpeed: (driverSpeed * driverDiameter) / inputs.drivenDiameter,
    serviceFactor,
    designPower,
    effectivePull,
    centrifugalPull,
    requiredWidth,
    wholeWidth,
    width,
    grip,
    centrifugalTension,
    capacity: powerAt(grip, beltSpeed),
    running: atLeast(width, requiredWidth)
      ? runningWith(grip.tight, grip.tight - effectivePull, centrifugalTension, loop.smallWrap)
      : undefined,
    smallCrown: crownOf(loop.small, width),
    largeCrown: crownOf(loop.large, width),
  };
}
