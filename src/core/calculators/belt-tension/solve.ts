import { loopOfPair } from '../../geometry/pulleyPair';
import type { Loop } from '../../geometry/twoPulleys';
import { atMost } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { invalid, isProblem, problem, type Problem } from '../../worksheet/findings';
import { say } from '../../worksheet/message';
import {
  bestSpeed,
  limitSpeed,
  powerAt,
  tensionsOf,
  type Grip,
  type Tensions,
} from '../families/friction/friction';
import { KNOWNS, type Inputs, type Known, type Overrides } from './inputs';

export interface Solution {
  inputs: Inputs;
  overrides: Overrides;
  known: Known;
  /** Missing where the wrap is stated and the layout is not. */
  loop?: Loop;
  wrap: number;
  beltSpeed: number;
  drivenSpeed?: number;
  effectiveFriction: number;
  grip: Grip;
  tensions: Tensions;
  /** F₁ − F₂. */
  effectivePull: number;
  power: number;
  driverTorque: number;
  drivenTorque?: number;
  /** The top of the power curve. A massless belt has none. */
  best?: { speed: number; power: number };
}

function geometryOf(inputs: Inputs, stated: number | undefined): Pick<Solution, 'loop' | 'wrap'> | Problem {
  const { drivenDiameter, centreDistance } = inputs;
  if (drivenDiameter === undefined || centreDistance === undefined) {
    const field = drivenDiameter === undefined ? 'drivenDiameter' : 'centreDistance';
    return stated === undefined ? invalid(field, 'problems.layoutOrWrap') : { wrap: stated };
  }
  const loop = loopOfPair({ ...inputs, drivenDiameter, centreDistance });
  return isProblem(loop) ? loop : { loop, wrap: stated ?? loop.smallWrap };
}

function knownOf(inputs: Inputs): { known: Known; value: number } | Problem {
  const [first, second] = KNOWNS.flatMap((known) => {
    const value = inputs[known];
    return value === undefined ? [] : [{ known, value }];
  });
  if (!first) return invalid('power', 'problems.noneKnown');
  return second
    ? invalid(second.known, 'problems.twoKnown', { other: say(`results.${first.known}`) })
    : first;
}

/**
 * Euler–Eytelwein at the point of slip, (F₁ − F_c)/(F₂ − F_c) = exp(μθ), in N and rad: Shigley, chapter 17.
 * For a thin, flexible belt with one coefficient of friction on both pulleys.
 */
export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const geometry = geometryOf(inputs, overrides.smallWrap);
  if (isProblem(geometry)) return geometry;
  const given = knownOf(inputs);
  if (isProblem(given)) return given;

  const { driverDiameter, drivenDiameter, driverSpeed, friction, grooveAngle, beltMass: mass = 0 } = inputs;
  const { known, value } = given;
  const beltSpeed = Math.PI * driverDiameter * driverSpeed;
  const effectiveFriction = grooveAngle === undefined ? friction : friction / Math.sin(grooveAngle / 2);
  const tensionRatio = Math.exp(effectiveFriction * geometry.wrap);
  const centrifugal = mass * beltSpeed ** 2;
  if (known === 'tightTension' && atMost(value, centrifugal)) {
    return problem('centrifugal-limit', known, 'problems.centrifugalLimit', {
      least: q(centrifugal, 'force'),
      most: q(limitSpeed({ tight: value, mass, tensionRatio }) / (Math.PI * driverDiameter), 'rotation'),
    });
  }

  // The part of the slack-side tension that presses on the pulley, F₂ − F_c.
  const pressing = {
    power: value / beltSpeed / (tensionRatio - 1),
    tightTension: (value - centrifugal) / tensionRatio,
    initialTension: (2 * value) / (tensionRatio + 1),
  }[known];
  const effectivePull = pressing * (tensionRatio - 1);
  const grip = { tight: centrifugal + pressing * tensionRatio, mass, tensionRatio };
  return {
    inputs,
    overrides,
    known,
    ...geometry,
    beltSpeed,
    drivenSpeed: drivenDiameter && (driverSpeed * driverDiameter) / drivenDiameter,
    effectiveFriction,
    grip,
    tensions: tensionsOf(grip.tight, centrifugal + pressing, centrifugal, geometry.wrap),
    effectivePull,
    power: effectivePull * beltSpeed,
    driverTorque: (effectivePull * driverDiameter) / 2,
    drivenTorque: drivenDiameter && (effectivePull * drivenDiameter) / 2,
    best: mass > 0 ? { speed: bestSpeed(grip), power: powerAt(grip, bestSpeed(grip)) } : undefined,
  };
}
