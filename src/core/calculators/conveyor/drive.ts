import { motorRatingFor, runningPowerOf } from '../families/handling/motor';
import { wrapFactorFor, type WrapFactor } from '../families/handling/wrapFactor';
import { same } from '../../quantity/compare';
import { isProblem, type Problem } from '../../worksheet/findings';
import { speedGain } from './accessories';
import type { Conveyor } from './conveyor';
import type { DrivePosition, Inputs } from './inputs';
import { greatest, type CaseTensions } from './tensions';

/** A place where the belt is driven. Two pulleys side by side that grip as one count as one such place. */
export interface Drive {
  position: DrivePosition;
  /** From the tail. */
  distance: number;
  /** Of the effective tension. */
  share: number;
  wrap: WrapFactor;
}

export interface Drives {
  /** One, or two that each need their own grip. */
  drives: Drive[];
  dualDrive?: DualDrive;
}

/** Two drive pulleys: the first is on the tight side. Each has its wrap factor and its share of the pull. */
export interface DualDrive {
  firstFactor: number;
  secondFactor: number;
  firstShare: number;
  secondShare: number;
}

/** The shares at which both pulleys come to slip together. Friction alone sets them, not the kind of take-up. */
function dualDriveOf({ wrap, lagged }: Inputs, secondWrap: number | undefined): DualDrive | undefined {
  if (secondWrap === undefined) return undefined;
  const first = wrapFactorFor({ wrap, lagged, takeUp: 'automatic' });
  const second = wrapFactorFor({ wrap: secondWrap, lagged, takeUp: 'automatic' });
  if (isProblem(first) || isProblem(second)) return undefined;
  const secondShare = first.factor / (1 + first.factor + second.factor);
  return { firstFactor: first.factor, secondFactor: second.factor, firstShare: 1 - secondShare, secondShare };
}

/** Shares that differ by less than a reader can see are the same. */
const SHARE_TOLERANCE = 0.001;

export function drivesOf({ inputs, overrides, profile }: Conveyor): Drives | Problem {
  const { drivePosition, secondDrivePosition, secondDriveShare } = inputs;
  const placed = (position: DrivePosition, onReturn = 0): Pick<Drive, 'position' | 'distance'> => ({
    position,
    distance: { head: profile.length, tail: 0, return: onReturn }[position],
  });
  const first = placed(drivePosition, inputs.driveDistance);
  const second = secondDrivePosition ? placed(secondDrivePosition, inputs.secondDriveDistance) : first;
  const secondWrap = inputs.secondWrap ?? (secondDrivePosition && inputs.wrap);
  const dualDrive = dualDriveOf(inputs, secondWrap);
  const share = secondDriveShare ?? (secondDrivePosition ? 0.5 : (dualDrive?.secondShare ?? 0));
  const factorAt = (wrap: number): WrapFactor | Problem =>
    wrapFactorFor({ ...inputs, wrap }, overrides.wrapFactor);

  const together = first.position === second.position && same(first.distance, second.distance);
  if (
    secondWrap === undefined ||
    (together && Math.abs(share - (dualDrive?.secondShare ?? 0)) < SHARE_TOLERANCE)
  ) {
    const wrap = factorAt(inputs.wrap + (secondWrap ?? 0));
    return isProblem(wrap) ? wrap : { drives: [{ ...first, share: 1, wrap }], dualDrive };
  }
  const [wrap, other] = [factorAt(inputs.wrap), factorAt(secondWrap)];
  if (isProblem(wrap)) return wrap;
  if (isProblem(other)) return { ...other, field: 'secondWrap' };
  return {
    drives: [
      { ...first, share: 1 - share, wrap },
      { ...(together ? first : second), share, wrap: other },
    ],
  };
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
