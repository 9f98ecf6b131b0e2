import type { Resistances } from '../walk';

export const RUN_BACK_FACTOR = 1.5;

export const frictionIn = ({ carryFriction, returnFriction, secondaryResistance }: Resistances): number =>
  carryFriction + returnFriction + secondaryResistance;

/** The force with which a stopped belt runs back, N. Only half the friction is trusted to hold it. */
export const runBackForce = (lift: number, friction: number): number => lift - friction / 2;

export interface Backstop {
  runBackTorque: number;
  /** Also holds the stalled motor, as Tsubaki advises. */
  rating: number;
}

/** Torques on the drive pulley's shaft, N·m, from the run-back force, the pulley's diameter and the motors' power. */
export function backstopOf(
  force: number,
  diameter: number,
  beltSpeed: number,
  motorPower: number,
  stallFactor: number,
): Backstop {
  const runBackTorque = (force * diameter) / 2;
  return {
    runBackTorque,
    rating: Math.max(
      RUN_BACK_FACTOR * runBackTorque,
      (stallFactor * motorPower * diameter) / (2 * beltSpeed),
    ),
  };
}
