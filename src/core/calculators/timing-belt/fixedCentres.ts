import { atMost } from '../../quantity/compare';
import { isProblem } from '../../worksheet/findings';
import { smallTeethOf, SPEED_TOLERANCE, type Teeth } from '../families/duty/wheels';
import { driveOf, type Drive } from './drive';
import { checksOf } from './findings';
import { isRated } from './profiles';
import { pulleysOf, type Solution } from './solve';

const MOST_LISTED = 6;

export interface FixedFit {
  drive: Drive;
  /** Its centre distance less the wanted one, m. */
  offset: number;
  /** Its driven speed over the wanted one, less 1. */
  speedError: number;
}

/**
 * For shafts that cannot move: the stock belts and pulleys of the design's profile that come nearest to the wanted
 * centres, keep the speed within its tolerance and fail no check. Where no pulleys are listed, usual sizes stand in.
 */
export function fitsForFixedCentres(solution: Solution): FixedFit[] {
  const { profile, inputs } = solution;
  const { centreDistance = solution.loop.centreDistance, driverSpeed, drivenSpeed } = inputs;
  const ratio = driverSpeed && drivenSpeed ? driverSpeed / drivenSpeed : solution.ratio;
  const errorOf = (pair: Teeth): number => (ratio * pair.driverTeeth) / pair.drivenTeeth - 1;
  const { small, stock } = pulleysOf(profile);
  const sizes = [...new Set([...small, ...stock, solution.driverTeeth, solution.drivenTeeth])].filter(
    (teeth) => stock.length === 0 || stock.includes(teeth),
  );
  // A wanted speed makes the layout take the nearest stock belt.
  const job = {
    ...inputs,
    centreDistance,
    drivenSpeed: (driverSpeed ?? 1) / ratio,
    beltTeeth: undefined,
    length: undefined,
    width: solution.rating && inputs.power ? undefined : inputs.width,
  };
  // A pair that lies outside the rating table is not known to carry the power.
  const mustBeRated = isRated(profile) && inputs.power && driverSpeed;
  const isSound = (drive: Drive): boolean =>
    profile.stockBelts.includes(drive.beltTeeth) &&
    checksOf(drive).every(({ ok }) => ok) &&
    (!mustBeRated || drive.ratedPower !== undefined);
  const fromTables = { meshFactor: undefined, basicRating: undefined, beltMass: undefined };

  return sizes
    .flatMap((driverTeeth) => sizes.map((drivenTeeth) => ({ driverTeeth, drivenTeeth })))
    .filter((pair) => atMost(Math.abs(errorOf(pair)), SPEED_TOLERANCE))
    .flatMap((pair) => {
      const drive = driveOf({ ...pair, profile }, job, fromTables);
      if (isProblem(drive) || !isSound(drive)) return [];
      return [{ drive, offset: drive.loop.centreDistance - centreDistance, speedError: errorOf(pair) }];
    })
    .sort(
      (a, b) =>
        Math.round(1e6 * (Math.abs(a.offset) - Math.abs(b.offset))) ||
        smallTeethOf(a.drive) - smallTeethOf(b.drive),
    )
    .slice(0, MOST_LISTED);
}
