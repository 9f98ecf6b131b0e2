import { atMost, roundHalfUp } from '../../../quantity/compare';
import { q } from '../../../quantity/quantity';
import { check, invalid, type Check, type Problem } from '../../../worksheet/findings';

/** How far the driven speed may be from the wanted one. */
export const SPEED_TOLERANCE = 0.05;

export interface Teeth {
  driverTeeth: number;
  drivenTeeth: number;
}

/** What the user gave of a pair of toothed wheels. */
export type WheelInputs = Partial<Teeth & { driverSpeed: number; drivenSpeed: number }>;

/** The wheels that a pick may use. */
export interface WheelSizes {
  /** To try for the small wheel. */
  small: readonly number[];
  stock: readonly number[];
  range: readonly [fewest: number, most: number];
}

export const smallTeethOf = (pair: Teeth): number => Math.min(pair.driverTeeth, pair.drivenTeeth);
export const largeTeethOf = (pair: Teeth): number => Math.max(pair.driverTeeth, pair.drivenTeeth);

/** The driven speed over the wanted one, less 1. Undefined unless both speeds were given. */
export const speedErrorOf = (pair: Teeth, { driverSpeed, drivenSpeed }: WheelInputs): number | undefined =>
  driverSpeed && drivenSpeed && (driverSpeed * pair.driverTeeth) / (drivenSpeed * pair.drivenTeeth) - 1;

export const speedChecks = (error: number | undefined): Check[] =>
  error === undefined
    ? []
    : [check('speed-error', q(Math.abs(error), 'share'), 'max', q(SPEED_TOLERANCE, 'share'))];

/** The problem, if the teeth were not given and do not follow from two speeds. */
export function wheelsProblem(inputs: WheelInputs): Problem | undefined {
  if (inputs.driverTeeth && inputs.drivenTeeth) return undefined;
  if (inputs.drivenSpeed) return inputs.driverSpeed ? undefined : invalid('driverSpeed', 'problems.missing');
  const field = inputs.driverTeeth
    ? 'drivenTeeth'
    : inputs.drivenTeeth || !inputs.driverSpeed
      ? 'driverTeeth'
      : 'drivenSpeed';
  return invalid(field, 'prompts.teethOrSpeeds');
}

/**
 * The pairs to try, keeping any teeth that were given. A wheel's mate is the stock one nearest the wanted speed, or,
 * if that misses by more than the tolerance, the nearest whole number of teeth. Call `wheelsProblem` first.
 */
export function pairsToTry(inputs: WheelInputs, { small, stock, range }: WheelSizes): Teeth[] {
  const { driverTeeth, drivenTeeth, driverSpeed = 1, drivenSpeed = 1 } = inputs;
  if (driverTeeth && drivenTeeth) return [{ driverTeeth, drivenTeeth }];
  const ratio = driverSpeed / drivenSpeed;
  const fromDriver = drivenTeeth === undefined && (driverTeeth !== undefined || ratio >= 1);
  const given = driverTeeth ?? drivenTeeth;
  return (given ? [given] : small).map((teeth) => {
    const exact = fromDriver ? teeth * ratio : teeth / ratio;
    const errorOf = (mate: number): number => Math.abs((fromDriver ? exact / mate : mate / exact) - 1);
    const nearest = stock.reduce(
      (best, each) => (errorOf(each) < errorOf(best) - 1e-9 ? each : best),
      stock[0] ?? range[0],
    );
    const mate =
      stock.length > 0 && atMost(errorOf(nearest), SPEED_TOLERANCE)
        ? nearest
        : Math.min(Math.max(roundHalfUp(exact, 0), range[0]), range[1]);
    return fromDriver ? { driverTeeth: teeth, drivenTeeth: mate } : { driverTeeth: mate, drivenTeeth: teeth };
  });
}
