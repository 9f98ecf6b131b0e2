import { atMost } from '../../../quantity/compare';
import { q } from '../../../quantity/quantity';
import { toSi } from '../../../quantity/units';
import type { Results } from '../../../worksheet/calculator';
import { check, type Check } from '../../../worksheet/findings';

// What any belt that drives by friction shares. The tensions follow Shigley's Mechanical Engineering Design, ch. 17.

/** A value that is given although it follows from others may differ from theirs by this share: books round. */
const AGREEMENT = 0.01;
export const agrees = (given: number, follows: number): boolean =>
  atMost(Math.abs(given - follows), AGREEMENT * Math.abs(follows));

/** The usual limit of flat and classical V-belts, m/s: a rule of thumb, for belts whose kind is not known. */
const MAX_BELT_SPEED = 30;

/** Takes the speed of each belt, m/s. */
export const speedCheck = (...beltSpeeds: number[]): Check =>
  check('belt-speed', q(Math.max(...beltSpeeds), 'velocity'), 'max', q(MAX_BELT_SPEED, 'velocity'));

/** The V-belt makers' least wrap on a pulley that carries power. */
export const MIN_WRAP = toSi(120, 'deg');

/** Takes the wrap (rad) of each pulley that carries the whole power. */
export const wrapCheck = (...wraps: number[]): Check =>
  check('small-wrap', q(Math.min(...wraps), 'angle'), 'min', q(MIN_WRAP, 'angle'));

/** Newtons. The tight and slack tensions include the centrifugal one, and the initial tension does not. */
export interface Tensions {
  tight: number;
  slack: number;
  centrifugal: number;
  initial: number;
  /** To set at standstill on fixed centres, where running takes the centrifugal part off the pulleys. */
  atRest: number;
  /** On either shaft while running. */
  shaftLoad: number;
}

export function tensionsOf(tight: number, slack: number, centrifugal: number, wrap: number): Tensions {
  // The centrifugal part only turns the belt's own mass round the pulley, and never reaches the shaft.
  const [high, low] = [tight - centrifugal, slack - centrifugal];
  const initial = (high + low) / 2;
  const shaftLoad = Math.hypot(high - low * Math.cos(wrap), low * Math.sin(wrap));
  return { tight, slack, centrifugal, initial, atRest: initial + centrifugal, shaftLoad };
}

export const tensionResults = (tensions: Tensions): Results => ({
  tightTension: q(tensions.tight, 'force'),
  slackTension: q(tensions.slack, 'force'),
  centrifugalTension: q(tensions.centrifugal, 'force'),
  initialTension: q(tensions.initial, 'force'),
  restTension: q(tensions.atRest, 'force'),
  shaftLoad: q(tensions.shaftLoad, 'force'),
});

/** A belt held to one tight-side tension (N), with its mass per length (kg/m) and its tension ratio at slip. */
export interface Grip {
  tight: number;
  mass: number;
  tensionRatio: number;
  /** `tight` is then the tension at rest, F₀, which fixed centres hold in place of F₁. */
  heldAtRest?: boolean;
}

/**
 * Power at the point of slip, W, by Euler's equation: (F₁ − mv²)(1 − 1/E)v, or 2(F₀ − mv²)v(E − 1)/(E + 1).
 * For v in m/s up to `limitSpeed`.
 */
export const powerAt = ({ tight, mass, tensionRatio: E, heldAtRest }: Grip, speed: number): number =>
  (tight - mass * speed ** 2) * (heldAtRest ? (2 * (E - 1)) / (E + 1) : 1 - 1 / E) * speed;

/** The belt speed, m/s, at which the centrifugal tension equals the tight-side tension. Needs a mass. */
export const limitSpeed = ({ tight, mass }: Grip): number => Math.sqrt(tight / mass);

/** The belt speed of greatest power, m/s: the centrifugal tension is a third of F₁ (Khurmi and Gupta). Needs a mass. */
export const bestSpeed = (grip: Grip): number => limitSpeed(grip) / Math.sqrt(3);
