import { atLeast, roundUp, same } from '../../../quantity/compare';
import { q } from '../../../quantity/quantity';
import { at, interpolate, type Interpolation } from '../../../tables/lookup';
import { isProblem, problem, type Problem } from '../../../worksheet/findings';
import type { Params, TextKey } from '../../../worksheet/message';
import { fitBelt, type Candidate, type FittedBelt } from './belt';
import type { Overrides } from './inputs';
import type { Job } from './job';
import type { LengthFactor, Method, Pulley, Rating, Section, StockPulley } from './method';

/** One complete drive, in SI. A look-up is undefined where the user or a formula gave its value. */
export interface Drive<R extends Rating = Rating> extends FittedBelt {
  section: Section<R>;
  small: Pulley;
  large: Pulley;
  /** Large over small, so never under 1. */
  ratio: number;
  smallSpeed: number;
  drivenSpeed: number;
  /** A signed share of the wanted speed. */
  speedError: number;
  beltSpeed: number;
  flexRate: number;
  rating?: R;
  /** The small pulley is under the rating table, or there is none. The ratings and the belts needed are then zero, and mean nothing. */
  unrated: boolean;
  basicRating: number;
  /** (D − d)/C */
  arcRatio: number;
  arcLookup?: Interpolation;
  arcFactor: number;
  lengthLookup?: LengthFactor;
  lengthFactor: number;
  ratingPerBelt: number;
  beltsNeeded: number;
  beltCount: number;
  faceWidth: number;
}

const outside = (field: string, key: TextKey, params: Params): Problem =>
  problem('outside-rating-table', field, key, params);

function beyondRatings({ section, small }: Candidate, speed: number): Problem | undefined {
  if (section.beyondRatings) return section.beyondRatings(small, speed);
  const params = { section: section.name, least: q(section.minDiameter, 'length') };
  const range = section.ratedRange;
  if (range) {
    return outside('smallDiameter', 'problems.unratedRange', {
      ...params,
      most: q(range.diameter[1], 'length'),
      slowest: q(range.speed[0], 'rotation'),
      fastest: q(range.speed[1], 'rotation'),
      beltSpeed: q(section.maxBeltSpeed, 'velocity'),
    });
  }
  return outside('smallDiameter', 'problems.unratedSpeed', {
    ...params,
    speed: q(speed, 'rotation'),
    diameter: q(small.datum, 'length'),
  });
}

const asRead = (factor: number, decimals?: number): number =>
  decimals ? Number(factor.toFixed(decimals)) : factor;

type Speeds = Pick<Drive, 'ratio' | 'drivenSpeed' | 'smallSpeed' | 'speedError' | 'beltSpeed'>;

/** What a pair of pulleys settles, whichever belt runs on it. */
export function speedsOf(
  { inputs, speedUp, drivenSpeed: wanted }: Job,
  small: Pulley,
  large: Pulley,
): Speeds {
  const ratio = large.pitch / small.pitch;
  const drivenSpeed = speedUp ? inputs.driverSpeed * ratio : inputs.driverSpeed / ratio;
  const smallSpeed = speedUp ? drivenSpeed : inputs.driverSpeed;
  return {
    ratio,
    drivenSpeed,
    smallSpeed,
    speedError: same(drivenSpeed, wanted) ? 0 : drivenSpeed / wanted - 1,
    beltSpeed: Math.PI * small.pitch * smallSpeed,
  };
}

/** Without a rating, the number of belts is known only if it was given. */
export const hasCount = ({ inputs }: Job, { unrated }: Drive): boolean =>
  !unrated || inputs.beltCount !== undefined;

/** Tensions follow from the load on each belt: the given power's or, with none, the rated load. */
export const hasTension = (job: Job, drive: Drive): boolean =>
  !drive.unrated || (hasCount(job, drive) && job.inputs.power !== undefined);

/** The stock pulley of one side, for the shaft that it goes on. */
export function stockPulleyOf(
  { inputs, speedUp }: Job,
  drive: Drive,
  side: 'small' | 'large',
): StockPulley | undefined {
  const shaft = (side === 'large') === speedUp ? inputs.driverShaft : inputs.drivenShaft;
  return drive.section.stockPulley?.(drive[side], drive.beltCount, shaft);
}

/** Takes a section and its pulleys through to the number of belts. */
export function completeDrive<R extends Rating>(
  method: Method<R>,
  job: Job,
  candidate: Candidate<Section<R>>,
  overrides: Overrides,
): Drive<R> | Problem {
  const { section, small, large } = candidate;
  const { inputs } = job;
  const fitted = fitBelt(method, candidate, inputs.centreDistance);
  if (isProblem(fitted)) return fitted;
  const { belt, loop } = fitted;

  const { ratio, drivenSpeed, smallSpeed, speedError, beltSpeed } = speedsOf(job, small, large);

  const read = overrides.basicRating ? undefined : section.rate(small, smallSpeed, ratio);
  const rating = read && read.power > 0 ? read : undefined;
  const basicRating = overrides.basicRating ?? rating?.power ?? 0;
  const unrated = basicRating === 0;
  const beyond = unrated && atLeast(small.datum, section.minDiameter) && beyondRatings(candidate, smallSpeed);
  if (beyond) return beyond;

  const { x, factor, byWrap } = section.arcCurve ?? method.arcCurve;
  const arcRatio = (loop.large - loop.small) / loop.centreDistance;
  const unread = overrides.arcFactor ?? byWrap?.(loop.smallWrap);
  const arcLookup = unread ? undefined : interpolate(x, factor, arcRatio);
  const arcFactor = unread ?? (arcLookup && asRead(arcLookup.y, method.arcDecimals));
  if (arcFactor === undefined) {
    const least = q((loop.large - loop.small) / at(x, -1), 'length');
    return outside(candidate.belt ? method.beltField : 'centreDistance', 'problems.unratedWrap', { least });
  }

  const lengthLookup = overrides.lengthFactor ? undefined : section.lengthFactor(belt);
  const lengthFactor = overrides.lengthFactor ?? lengthLookup?.y;
  if (lengthFactor === undefined) {
    const range = { shortest: at(section.stock, 0).name, longest: at(section.stock, -1).name };
    return outside(method.beltField, 'problems.unratedLength', range);
  }

  const ratingPerBelt = basicRating * arcFactor * lengthFactor;
  const beltsNeeded = unrated ? 0 : job.designPower / ratingPerBelt;
  const beltCount = inputs.beltCount ?? (unrated || inputs.power === undefined ? 1 : roundUp(beltsNeeded));
  return {
    belt,
    loop,
    trial: fitted.trial,
    shortest: fitted.shortest,
    section,
    small,
    large,
    ratio,
    smallSpeed,
    drivenSpeed,
    speedError,
    beltSpeed,
    flexRate: (2 * beltSpeed) / belt.length,
    rating,
    unrated,
    basicRating,
    arcRatio,
    arcLookup,
    arcFactor,
    lengthLookup,
    lengthFactor,
    ratingPerBelt,
    beltsNeeded,
    beltCount,
    faceWidth: (beltCount - 1) * small.groove.spacing + 2 * small.groove.edge,
  };
}
