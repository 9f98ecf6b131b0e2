import { atLeast, atMost, roundUp } from '../../../quantity/compare';
import { q, type Measure } from '../../../quantity/quantity';
import { toSi } from '../../../quantity/units';
import { check, type Check } from '../../../worksheet/findings';
import type { Drive } from './drive';
import type { Job } from './job';

export const MAX_SPEED_ERROR = 0.05;
export const MAX_CENTRE_SHIFT = 0.1;
export const MIN_WRAP = toSi(120, 'deg');
export const MAX_BELTS = 10;

/** Takes one check's bare numbers, in SI. */
type Judge = (code: Check['code'], value: number, bound: Check['bound'], limit: number, as?: Measure) => void;

function eachCheck(job: Job, drive: Drive, judge: Judge): void {
  const { section, loop } = drive;
  const wanted = job.inputs.centreDistance;
  judge('overloaded', job.designPower, 'max', drive.beltCount * drive.ratingPerBelt, 'power');
  judge('belt-speed', drive.beltSpeed, 'max', section.maxBeltSpeed, 'velocity');
  judge('flex-rate', drive.flexRate, 'max', section.maxFlexRate, 'frequency');
  judge('small-pulley', drive.small.datum, 'min', section.minDiameter, 'length');
  judge('speed-error', Math.abs(drive.speedError), 'max', MAX_SPEED_ERROR, 'share');
  judge('small-wrap', loop.smallWrap, 'min', MIN_WRAP, 'angle');
  judge('many-belts', drive.beltCount, 'max', MAX_BELTS);
  if (wanted === undefined) return;
  judge('centre-moved', Math.abs(loop.centreDistance / wanted - 1), 'max', MAX_CENTRE_SHIFT, 'share');
}

export function checksOf(job: Job, drive: Drive): Check[] {
  const checks: Check[] = [];
  eachCheck(job, drive, (code, value, bound, limit, as) => {
    const params = code === 'overloaded' ? { needed: roundUp(drive.beltsNeeded) } : undefined;
    checks.push(check(code, as ? q(value, as) : value, bound, as ? q(limit, as) : limit, params));
  });
  return checks;
}

/** A failed check, and the factor by which it misses its limit. */
export interface Failure {
  code: Check['code'];
  by: number;
}

/** The failed checks without their wording, for code that judges thousands of drives. */
export function failuresOf(job: Job, drive: Drive): Failure[] {
  const failures: Failure[] = [];
  eachCheck(job, drive, (code, value, bound, limit) => {
    if ((bound === 'max' ? atMost : atLeast)(value, limit)) return;
    failures.push({ code, by: bound === 'max' ? value / limit : limit / value });
  });
  return failures;
}
