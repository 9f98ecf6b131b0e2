import { atLeast, atMost } from '../../../quantity/compare';
import { MOTORS, permittedLoad, type Motor } from '../v-belt/motors';

/** A motor's full-load speed differs by up to this share from one maker and size to the next. */
const SPEED_SPREAD = 0.08;
/** A wheel's diameter over its bore, to leave a hub and a keyway. A rule of thumb. */
const LEAST_OVER_BORE = 1.8;

const IEC_MOTORS = [...MOTORS.values()].filter(({ iec }) => iec);

/** What the standard motor for a duty asks of the wheel on its shaft. In SI. */
export interface LikelyMotor {
  frame: string;
  leastWheel: number;
  /** At mid-shaft, where the table has it. */
  permittedLoad?: number;
}

/** The smallest IEC motor that gives this power, W, at about this speed, rev/s, on 50 Hz. */
export function likelyMotor(duty: { power?: number; driverSpeed?: number }): LikelyMotor | undefined {
  const { power, driverSpeed } = duty;
  if (!power || !driverSpeed) return undefined;
  const suits = (each: Motor): boolean =>
    atLeast(each.power, power) && Math.abs(driverSpeed / each.speed - 1) <= SPEED_SPREAD;
  const motor = IEC_MOTORS.find(suits);
  // A much smaller motor than any listed has a thinner shaft.
  if (!motor?.iec || motor.power > 2 * power) return undefined;
  const { frame, shaft, shaftLength } = motor.iec;
  return {
    frame,
    leastWheel: LEAST_OVER_BORE * shaft,
    permittedLoad: permittedLoad(motor, shaftLength / 2, motor.speed)?.load,
  };
}

export const isTooSmallFor = (motor: LikelyMotor | undefined, diameter: number): boolean =>
  !atLeast(diameter, motor?.leastWheel ?? 0);

export const isTooHeavyFor = (motor: LikelyMotor | undefined, shaftLoad: number): boolean =>
  !atMost(shaftLoad, motor?.permittedLoad ?? Infinity);
