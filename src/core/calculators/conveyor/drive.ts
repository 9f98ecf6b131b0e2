import { motorRatingFor, runningPowerOf } from '../families/handling/motor';
import { wrapFactorFor, type WrapFactor } from '../families/handling/wrapFactor';
import { isProblem, type Problem } from '../../worksheet/findings';
import { speedGain } from './accessories';
import type { Conveyor } from './conveyor';
import type { Inputs } from './inputs';
import { greatest, type CaseTensions } from './tensions';

export const totalWrapFactor = ({ inputs, overrides }: Conveyor): WrapFactor | Problem =>
  wrapFactorFor({ ...inputs, wrap: inputs.wrap + (inputs.secondWrap ?? 0) }, overrides.wrapFactor);

/** Two drive pulleys: the first is on the tight side. Each has its wrap factor and its share of the pull. */
export interface DualDrive {
  firstFactor: number;
  secondFactor: number;
  firstShare: number;
  secondShare: number;
}

/** The shares at which both pulleys come to slip together. Friction alone sets them, not the kind of take-up. */
export function dualDriveOf({ wrap, secondWrap, lagged }: Inputs): DualDrive | undefined {
  if (secondWrap === undefined) return undefined;
  const first = wrapFactorFor({ wrap, lagged, takeUp: 'automatic' });
  const second = wrapFactorFor({ wrap: secondWrap, lagged, takeUp: 'automatic' });
  if (isProblem(first) || isProblem(second)) return undefined;
  const secondShare = first.factor / (1 + first.factor + second.factor);
  return { firstFactor: first.factor, secondFactor: second.factor, firstShare: 1 - secondShare, secondShare };
}

export interface CasePower {
  name: CaseTensions['name'];
  beltPower: number;
  feedPower: number;
  runningPower: number;
}

export interface Power {
  /** In the order of the load cases. */
  cases: CasePower[];
  /** The case that sizes the motor, driving or braking. */
  sizing: CasePower;
  motorRating?: number;
}

export function powerOf(inputs: Inputs, loadCases: CaseTensions[]): Power {
  const { method, capacity, beltSpeed, feedSpeed, efficiency } = inputs;
  // The other methods count the feed within the effective tension.
  const feeding = method === 'cema-classic' ? capacity * speedGain(inputs) * (beltSpeed + feedSpeed) : 0;
  const cases = loadCases.map(({ name, effectiveTension, loaded, frictionScale }) => {
    const beltPower = effectiveTension * beltSpeed;
    const feedPower = loaded.includes(true) ? frictionScale * feeding : 0;
    return { name, beltPower, feedPower, runningPower: runningPowerOf(beltPower + feedPower, efficiency) };
  });
  const sizing = greatest(cases, ({ runningPower }) => Math.abs(runningPower));
  return { cases, sizing, motorRating: motorRatingFor(sizing.runningPower) };
}
