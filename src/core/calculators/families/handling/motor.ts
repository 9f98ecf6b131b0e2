import { atLeast } from '../../../quantity/compare';
import { q } from '../../../quantity/quantity';
import { toSi } from '../../../quantity/units';
import { motorRatingsKw } from '../../../tables/conveyors.json';
import { at } from '../../../tables/lookup';
import type { Results } from '../../../worksheet/calculator';
import { note, type Note } from '../../../worksheet/findings';

const MOTOR_RATINGS = motorRatingsKw.map((kW) => toSi(kW, 'kW'));

/** Power at the motor's shaft, W. Negative when the load drives the belt; the losses then help to brake it. */
export const runningPowerOf = (beltPower: number, efficiency: number): number =>
  beltPower < 0 ? beltPower * efficiency : beltPower / efficiency;

/** The smallest standard motor that drives or brakes this power, W. Undefined above the largest listed. */
export const motorRatingFor = (runningPower: number): number | undefined =>
  MOTOR_RATINGS.find((rating) => atLeast(rating, Math.abs(runningPower)));

/** For when `motorRatingFor` finds none. */
export const noMotorNote = (runningPower: number): Note =>
  note('no-standard-motor', {
    power: q(Math.abs(runningPower), 'power'),
    largest: q(at(MOTOR_RATINGS, -1), 'kW'),
  });

export const motorResults = (runningPower: number, motorRating: number | undefined): Results => ({
  runningPower: q(runningPower, 'power'),
  motorRating: motorRating === undefined ? undefined : q(motorRating, 'kW'),
});
