import { at } from '../../tables/lookup';
import { invalid, isProblem, type Problem } from '../../worksheet/findings';
import { findPath } from './findPath';
import { fitLength, usualDirection, usualPulley, type Fit } from './fit';
import type { Inputs } from './inputs';
import type { Path } from './trace';

export interface Solution {
  inputs: Inputs;
  /** With the moved pulley in its new place, if a length was given. */
  path: Path;
  fit?: Fit;
  clockwise: boolean[];
  running?: { beltSpeed: number; speeds: number[] };
}

function fitOf({ pulleys, movedPulley, moveDirection }: Inputs, length: number): Fit | Problem {
  const index = movedPulley === undefined ? usualPulley(pulleys) : movedPulley - 1;
  if (index >= pulleys.length) {
    return invalid('movedPulley', 'problems.outOfRange', { min: 1, max: pulleys.length });
  }
  return fitLength(pulleys, { index, direction: moveDirection ?? usualDirection(pulleys, index) }, length);
}

export function solve(inputs: Inputs): Solution | Problem {
  const { pulleys, length, driverSpeed, driverSense } = inputs;
  const fit = length === undefined ? undefined : fitOf(inputs, length);
  if (fit && isProblem(fit)) return fit;
  const path = fit?.path ?? findPath(pulleys);
  if (isProblem(path)) return path;

  const driver = at(pulleys, 0);
  const clockwise = pulleys.map(({ side }) => (side === driver.side) === (driverSense === 'clockwise'));
  const running =
    driverSpeed === undefined
      ? undefined
      : {
          beltSpeed: Math.PI * driver.diameter * driverSpeed,
          speeds: pulleys.map(({ diameter }) => (driverSpeed * driver.diameter) / diameter),
        };
  return { inputs, path, fit, clockwise, running };
}
