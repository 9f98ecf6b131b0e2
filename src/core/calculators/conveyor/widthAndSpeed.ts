import { atLeast, atMost } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { fromSi, toSi } from '../../quantity/units';
import { byWidth, speedClass, speedMPerS, widthOverLump } from '../../tables/conveyor-components.json';
import { at, bandFrom, bandUpTo, interpolate } from '../../tables/lookup';
import { invalid, type Problem } from '../../worksheet/findings';
import { narrowestFabric } from './beltOrder';
import { capacityOf, STEEPEST_LISTED } from './capacity';
import type { Duty } from './duty';
import type { SpeedClass } from './inputs';

export const WIDTHS = byWidth.widthMm.map((width) => toSi(width, 'mm'));

export interface Pair {
  beltWidth: number;
  beltSpeed: number;
}

/** m/s, at the listed width or the next one down. Undefined for a belt narrower than any listed. */
export function topSpeedAt(width: number, ofClass: SpeedClass): number | undefined {
  const row = bandFrom(WIDTHS, width);
  return row < 0 ? undefined : at(byWidth.topSpeedMPerS[ofClass], row);
}

/** The lower top speed, m/s, that a fragile or dusty load, a plough or a tripper calls for; Infinity without any. */
export function speedCapOf({ given: { materialCare, plough, tripper } }: Duty): number {
  const caps = speedClass.capMPerS;
  return Math.min(
    materialCare === 'none' ? Infinity : caps[materialCare],
    tripper || plough !== 'none' ? caps.ploughOrTripper : Infinity,
  );
}

export interface LumpLimit {
  /** The table's, m; left out beyond it. */
  listed?: number;
  /** CEMA's least width over lump size. */
  ratio: number;
  largest: number;
}

export function lumpLimitAt({ given: { lumpGrading }, surchargeAngle }: Duty, width: number): LumpLimit {
  // Beyond its last band, the rule keeps that band's ratio.
  const band = bandUpTo(widthOverLump.surchargeUpToDeg, fromSi(surchargeAngle, 'deg'));
  const ratio = at(widthOverLump[lumpGrading], band);
  const read = interpolate(WIDTHS, byWidth.largestLumpMm[lumpGrading], width);
  const listed = read && toSi(read.y, 'mm');
  return { listed, ratio, largest: Math.min(listed ?? Infinity, width / ratio) };
}

/** The speed at which a full belt carries the duty, m/s; Infinity if what it holds is not known. */
export function neededSpeedAt(duty: Duty, width: number): number {
  const perSpeed = capacityOf(duty, width, 1)?.maxCapacity;
  return perSpeed ? duty.given.capacity / perSpeed : Infinity;
}

export const allowedSpeedAt = (duty: Duty, width: number): number =>
  Math.min(topSpeedAt(width, duty.speedClass) ?? Infinity, speedCapOf(duty));

/** The standard widths that take the lumps, and that are not too narrow for the idlers. */
export function widthsFor(duty: Duty): number[] {
  const { lumpSize = 0, centreRoll = 0, carcass } = duty.given;
  const least = Math.max(centreRoll, carcass === 'multiPly' ? narrowestFabric(duty.troughAngle) : 0);
  return WIDTHS.filter(
    (width) => atLeast(width, least) && atMost(lumpSize, lumpLimitAt(duty, width).largest),
  );
}

/** Every pair of these that carries the load, the narrowest and then the slowest first. */
export function pairsOf(duty: Duty, widths: number[], speeds: number[]): Pair[] {
  return widths.flatMap((beltWidth) => {
    const needed = neededSpeedAt(duty, beltWidth);
    return speeds.filter((speed) => atLeast(speed, needed)).map((beltSpeed) => ({ beltWidth, beltSpeed }));
  });
}

export const standardSpeeds = ({ given }: Duty): number[] =>
  speedMPerS[given.speedSeries].filter((speed) => atLeast(speed, given.feedSpeed));

export const isAllowed = (duty: Duty, { beltWidth, beltSpeed }: Pair): boolean =>
  atMost(beltSpeed, allowedSpeedAt(duty, beltWidth));

/** Says which input stands in the way of every pair. */
function whyNone(duty: Duty, widths: number[], speeds: number[]): Problem {
  const { given } = duty;
  const widest = widths.at(-1);
  if (widest === undefined) {
    const { largest } = lumpLimitAt(duty, at(WIDTHS, -1));
    return atMost(given.lumpSize ?? 0, largest)
      ? invalid('centreRoll', 'problems.rollTooLong', { width: q(at(WIDTHS, -1), 'length') })
      : invalid('lumpSize', 'problems.lumpsTooLarge', { largest: q(largest, 'length', 'maximum') });
  }
  const allowed = allowedSpeedAt(duty, widest);
  const fastest = given.beltSpeed ?? speeds.findLast((speed) => atMost(speed, allowed));
  if (fastest === undefined) {
    const slower = speedMPerS[given.speedSeries].findLast((speed) => atMost(speed, allowed));
    return invalid('feedSpeed', 'problems.feedTooFast', { speed: q(slower ?? allowed, 'velocity') });
  }
  const capacity = capacityOf(duty, widest, fastest);
  if (!capacity)
    return invalid('centreRoll', 'problems.pastTheWidths', { widest: q(at(WIDTHS, -1), 'length') });
  if (capacity.maxCapacity === undefined) {
    const field = given.beltWidth === undefined ? 'beltWidth' : 'beltSpeed';
    return invalid(field, 'problems.tooSteepToPick', { angle: q(STEEPEST_LISTED, 'angle') });
  }
  return invalid('capacity', 'problems.tooMuchToCarry', {
    width: q(widest, 'length'),
    speed: q(fastest, 'velocity'),
    most: q(capacity.maxCapacity, 'massFlow', 'maximum'),
  });
}

/** The narrowest belt that carries the load within its top speed, at the lowest standard speed that does. */
export function pickPair(duty: Duty): Pair | Problem {
  const { beltWidth, beltSpeed, material } = duty.given;
  if (beltWidth !== undefined && beltSpeed !== undefined) return { beltWidth, beltSpeed };
  if (duty.density === undefined) return invalid(material ? 'density' : 'material', 'problems.needsDensity');
  const widths = beltWidth === undefined ? widthsFor(duty) : [beltWidth];
  const speeds = beltSpeed === undefined ? standardSpeeds(duty) : [beltSpeed];
  const pairs = pairsOf(duty, widths, speeds);
  // Where the user's own width or speed allows no better, the check of the speed says so.
  const tooFast = (beltWidth ?? beltSpeed) === undefined ? undefined : pairs[0];
  return pairs.find((pair) => isAllowed(duty, pair)) ?? tooFast ?? whyNone(duty, widths, speeds);
}
