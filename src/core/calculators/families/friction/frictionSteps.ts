import { q } from '../../../quantity/quantity';
import { say } from '../../../worksheet/message';
import { linesWith, type Step, type Symbols } from '../../../worksheet/step';
import type { Tensions } from './friction';

export const tensionSymbols = (tensions: Tensions): Symbols => ({
  F_1: q(tensions.tight, 'force'),
  F_2: q(tensions.slack, 'force'),
  F_c: q(tensions.centrifugal, 'force'),
  F_i: q(tensions.initial, 'force'),
  F_0: q(tensions.atRest, 'force'),
  R: q(tensions.shaftLoad, 'force'),
});

export function shaftLoadStep(tensions: Tensions, wrap: number): Step {
  const [high, low] = [tensions.tight - tensions.centrifugal, tensions.slack - tensions.centrifugal];
  const lines = linesWith({
    ...tensionSymbols(tensions),
    θ: q(wrap, 'angle'),
    S_1: q(high, 'force'),
    S_2: q(low, 'force'),
    R_x: q(high - low * Math.cos(wrap), 'force'),
    R_y: q(low * Math.sin(wrap), 'force'),
  });
  return {
    name: say('results.shaftLoad'),
    text: say('steps.shaftLoad'),
    lines: lines(
      'S_1 = F_1 - F_c',
      'S_2 = F_2 - F_c',
      'R_x = S_1 - S_2*cos(θ)',
      'R_y = S_2*sin(θ)',
      'R = sqrt(R_x^2 + R_y^2)',
    ),
  };
}

/** From the two running tensions to the tension to set and the load on the shafts. */
export const settingSteps = (tensions: Tensions, wrap: number): Step[] => [
  {
    name: say('results.initialTension'),
    text: say('steps.initialTension'),
    lines: linesWith(tensionSymbols(tensions))('F_i = (F_1 + F_2)/2 - F_c', 'F_0 = F_i + F_c'),
    course: say('course.swappedSigns'),
  },
  shaftLoadStep(tensions, wrap),
];
