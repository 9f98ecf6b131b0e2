import { powerAt, tensionsOf, type Grip, type Tensions } from '../families/friction/friction';
import { loopOfPair } from '../../geometry/pulleyPair';
import type { Loop } from '../../geometry/twoPulleys';
import { atLeast, atMost, roundUp } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { fromSi, toSi } from '../../quantity/units';
import { invalid, isProblem, problem, type Problem } from '../../worksheet/findings';
import { say } from '../../worksheet/message';
import { crownOf, type Crown } from './crown';
import type { Given, Inputs, Overrides } from './inputs';
import { materialOf, type Material } from './material';

/**
 * `width` sizes or checks a belt for a power. Without a power, `capacity` loads the given belt until it slips. Without
 * an allowable pull, `stress` tensions it just enough. In those two the required width is the given one.
 */
export type Task = 'width' | 'capacity' | 'stress';

export interface Solution {
  given: Given;
  inputs: Inputs;
  overrides: Overrides;
  task: Task;
  /** Missing where the wrap is stated and the layout is not. */
  loop?: Loop;
  wrap: number;
  /** The smaller of the diameters that are given. */
  small: number;
  material: Material;
  beltSpeed: number;
  drivenSpeed?: number;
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

function geometryOf(inputs: Inputs, stated: number | undefined): Pick<Solution, 'loop' | 'wrap'> | Problem {
  const { drivenDiameter, centreDistance } = inputs;
  if (drivenDiameter && centreDistance) {
    const loop = loopOfPair({ ...inputs, drivenDiameter, centreDistance });
    return isProblem(loop) ? loop : { loop, wrap: stated ?? loop.smallWrap };
  }
  if (stated) return { wrap: stated };
  const names = [
    ...(drivenDiameter ? [] : [say('fields.drivenDiameter')]),
    ...(centreDistance ? [] : [say('results.centreDistance')]),
  ];
  return invalid(drivenDiameter ? 'centreDistance' : 'drivenDiameter', 'page.enter', {
    fields: say('problems.layoutOrWrap', { names }),
  });
}

function taskOf({ power, width }: Inputs, { allowablePull }: Material): Task | Problem {
  if (!power && !width) return invalid('power', 'page.enter', { fields: say('problems.powerOrWidth') });
  if (allowablePull) return power ? 'width' : 'capacity';
  return power && width ? 'stress' : invalid('allowableStress', 'problems.noLimit');
}

/** The belt on known pulleys. `given` is what the user entered, where some of `inputs` were picked. */
export function beltOf(inputs: Inputs, overrides: Overrides, given: Given = inputs): Solution | Problem {
  const geometry = geometryOf(inputs, overrides.smallWrap);
  if (isProblem(geometry)) return geometry;
  const { loop, wrap } = geometry;
  const { driverDiameter, drivenDiameter, driverSpeed, power, serviceFactor = 1 } = inputs;
  const small = Math.min(driverDiameter, drivenDiameter ?? Infinity);
  const material = materialOf(inputs, overrides, small);
  if (isProblem(material)) return material;
  const task = taskOf(inputs, material);
  if (typeof task !== 'string') return task;

  const { allowablePull, density = 0, thickness = 0 } = material;
  const beltSpeed = Math.PI * driverDiameter * driverSpeed;
  const centrifugalPull = density * thickness * beltSpeed ** 2;
  if (allowablePull && atMost(allowablePull, centrifugalPull)) {
    const limit = Math.sqrt(allowablePull / (density * thickness));
    return problem('centrifugal-limit', 'driverSpeed', 'problems.centrifugalLimit', {
      limit: q(limit, 'velocity'),
      most: q(limit / (Math.PI * driverDiameter), 'rotation'),
    });
  }

  const tensionRatio = Math.exp(material.friction * wrap);
  // The share of the tight side's tension, less its centrifugal part, that carries power at the point of slip.
  const useful = 1 - 1 / tensionRatio;
  // `taskOf` has seen to it that each task has the values that it reads.
  const givenWidth = inputs.width as number;
  const sparePull = (allowablePull as number) - centrifugalPull;
  const designPower = power ? power * serviceFactor : sparePull * givenWidth * useful * beltSpeed;
  const effectivePull = designPower / beltSpeed;
  // The width, m, whose allowable pull holds the tight side at the point of slip. Shigley, section 17-2;
  // for speeds at which the centrifugal pull is below the allowable one.
  const requiredWidth = task === 'width' ? effectivePull / useful / sparePull : givenWidth;
  const wholeWidth = toSi(roundUp(fromSi(requiredWidth, 'mm')), 'mm');
  const width = inputs.width ?? wholeWidth;
  const centrifugalTension = centrifugalPull * width;
  const tight = allowablePull ? allowablePull * width : centrifugalTension + effectivePull / useful;
  const grip = { tight, mass: density * thickness * width, tensionRatio };
  return {
    given,
    inputs,
    overrides,
    task,
    loop,
    wrap,
    small,
    material,
    beltSpeed,
    drivenSpeed: drivenDiameter && (driverSpeed * driverDiameter) / drivenDiameter,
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
      ? runningWith(tight, tight - effectivePull, centrifugalTension, wrap)
      : undefined,
    smallCrown: drivenDiameter ? crownOf(small, width) : undefined,
    largeCrown: drivenDiameter ? crownOf(Math.max(driverDiameter, drivenDiameter), width) : undefined,
  };
}
