import { invalid, isProblem, problem, type Problem } from '../../worksheet/findings';
import { isTooHeavyFor, isTooSmallFor, likelyMotor, type LikelyMotor } from '../families/duty/likelyMotor';
import { bestDrive, drawbacks, missOf, sortedBy } from '../families/duty/pick';
import {
  largeTeethOf,
  pairsToTry,
  smallTeethOf,
  speedErrorOf,
  wheelsProblem,
  type WheelSizes,
} from '../families/duty/wheels';
import { driveOf, type Drive, type Parts } from './drive';
import { advisedTeethOf, checksOf, leastTeethOf, uncheckedOf } from './findings';
import { tensionOf } from './fitting';
import { TEETH_RANGE, type Inputs, type Overrides } from './inputs';
import { profileNamed, profileOfPitch, standardWidthOf, STOCK_PROFILES, type Profile } from './profiles';

/** Small pulleys to try where no stock ones are listed. */
const USUAL_PULLEYS = [12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 36, 40, 48, 60];
/** No rating table goes beyond this many teeth on the small pulley. */
const MOST_SMALL_TEETH = 80;
const PREFERRED_TEETH = 19;
const PREFERRED_SPEED_ERROR = 0.03;

export interface Solution extends Drive {
  inputs: Inputs;
  overrides: Overrides;
}

export function pulleysOf(profile: Profile): WheelSizes {
  const { stockPulleys: stock } = profile;
  const least = leastTeethOf(profile) ?? 0;
  const small = (stock.length > 0 ? stock : USUAL_PULLEYS).filter(
    (teeth) => teeth >= least && teeth <= MOST_SMALL_TEETH,
  );
  return { small, stock, range: TEETH_RANGE };
}

/** Only the polyurethane belts can be checked against a starting torque. */
export const profilesFor = ({ startingTorque }: Inputs): Profile[] =>
  STOCK_PROFILES.filter(({ polyurethane }) => polyurethane || !startingTorque);

/** Stock pulleys first, then 19 teeth or more, then the smallest large pulley, the truest speed and the stronger tooth. */
function partsToTry(profiles: Profile[], inputs: Inputs): Parts[] {
  const parts = profiles.flatMap((profile) =>
    pairsToTry(inputs, pulleysOf(profile)).map((pair) => ({ ...pair, profile })),
  );
  return sortedBy(parts, (each) => [
    Number(!each.profile.stockPulleys.includes(largeTeethOf(each))),
    Number(smallTeethOf(each) < PREFERRED_TEETH),
    each.profile.pitch * largeTeethOf(each),
    Math.abs(speedErrorOf(each, inputs) ?? 0),
    Number(!each.profile.name.startsWith('AT')),
  ]);
}

/** A drive that cannot be rated comes after every one that can, even an overloaded one. */
function penaltyOf(drive: Drive, overrides: Overrides, motor: LikelyMotor | undefined): number {
  const { profile, width } = drive;
  return (
    missOf(checksOf(drive)) *
    (drive.rating && (!width || drive.ratedPower !== undefined) ? 1 : 1e30) *
    drawbacks(
      uncheckedOf(drive).length > 0,
      !!width && !standardWidthOf(profile, width),
      isTooSmallFor(motor, drive.driver.pitchDiameter),
      !profile.stockBelts.includes(drive.beltTeeth),
      drive.smallTeeth < (advisedTeethOf(drive) ?? 0),
      isTooHeavyFor(motor, tensionOf(drive, overrides)?.shaftLoad ?? 0),
      Math.abs(drive.speedError ?? 0) > PREFERRED_SPEED_ERROR,
    )
  );
}

export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const { pitch } = inputs;
  const given = profileNamed(inputs.profile) ?? (pitch ? profileOfPitch(pitch) : undefined);
  if (given && pitch && Math.abs(pitch / given.pitch - 1) > 0.01)
    return problem('contradiction', 'pitch', 'problems.otherPitch', { profile: given.name });
  if (!given && !(inputs.power && inputs.driverSpeed))
    return invalid(inputs.power ? 'driverSpeed' : 'power', 'problems.profileOrDuty');
  const lacking = wheelsProblem(inputs);
  if (lacking) return lacking;
  if (overrides.basicRating) {
    if (!given) return invalid('profile', 'problems.ratingNeedsProfile');
    if (!inputs.driverTeeth || !inputs.drivenTeeth)
      return invalid(inputs.driverTeeth ? 'drivenTeeth' : 'driverTeeth', 'problems.ratingNeedsTeeth');
  }

  // Given pulleys are on their shafts already.
  const motor = inputs.driverTeeth ? undefined : likelyMotor(inputs);
  const drive = bestDrive(
    partsToTry(given ? [given] : profilesFor(inputs), inputs),
    (parts) => driveOf(parts, inputs, overrides),
    (each: Drive) => penaltyOf(each, overrides, motor),
  );
  return isProblem(drive) ? drive : { ...drive, inputs, overrides };
}
