import { atLeast, atMost, roundUp } from '../../../quantity/compare';
import { q, type Measure } from '../../../quantity/quantity';
import { MIN_WRAP } from '../friction/friction';
import type { Failure } from '../../../search/nearest';
import { MAX_CENTRE_SHIFT, MAX_SPEED_ERROR } from '../../../search/tolerances';
import { check, unchecked, type Check, type Unchecked } from '../../../worksheet/findings';
import { say } from '../../../worksheet/message';
import { hasCount, hasTension, type Drive } from './drive';
import type { Overrides } from './inputs';
import type { Job } from './job';
import { greatestShaftLoad, isTooWideToCheck, motorSheaveOf, permittedLoadOf } from './motorLimits';

// Rules of thumb. The other limits are the section's own.
export { MAX_CENTRE_SHIFT, MAX_SPEED_ERROR };
export const MAX_BELTS = 10;

/** Takes one check's bare numbers, in SI. */
type CheckVisitor = (
  code: Check['code'],
  value: number,
  bound: Check['bound'],
  limit: number,
  as?: Measure,
) => void;

/** Results that are worked from the load on each belt. An overloaded belt must not be tightened to them. */
const TENSION_RESULTS = [
  'staticTension',
  'newBeltTension',
  'spanFrequency',
  'newBeltFrequency',
  'deflectionForce',
  'newBeltDeflectionForce',
  'specificDeflection',
  'testDeflection',
  'staticShaftLoad',
  'tightPull',
  'slackPull',
  'dynamicShaftLoad',
];

const isPowerChecked = (job: Job, { unrated, rating, beltCount, ratingPerBelt }: Drive): boolean =>
  !unrated && !(rating?.belowRange && atMost(job.designPower, beltCount * ratingPerBelt));

/** The gravest first: what destroys the belt, then what makes it slip, then what misses the user's aim. */
function eachCheck(job: Job, drive: Drive, overrides: Overrides, visit: CheckVisitor): void {
  const { section, loop } = drive;
  const { power, drivenSpeed, centreDistance: wanted } = job.inputs;
  if (power && isPowerChecked(job, drive))
    visit('overloaded', job.designPower, 'max', drive.beltCount * drive.ratingPerBelt, 'power');
  visit('belt-speed', drive.beltSpeed, 'max', section.maxBeltSpeed, 'velocity');
  visit('flex-rate', drive.flexRate, 'max', section.maxFlexRate, 'frequency');
  visit('small-pulley', drive.small.datum, 'min', section.minDiameter, 'length');
  const permitted = hasTension(job, drive) && permittedLoadOf(job, drive);
  if (permitted)
    visit('motor-load', greatestShaftLoad(job, drive, overrides), 'max', permitted.load, 'force');
  const sheave = motorSheaveOf(job, drive);
  if (sheave) visit('motor-pulley', sheave.size, 'min', sheave.least, 'length');
  visit('small-wrap', loop.smallWrap, 'min', MIN_WRAP, 'angle');
  if (drivenSpeed) visit('speed-error', Math.abs(drive.speedError), 'max', MAX_SPEED_ERROR, 'share');
  if (hasCount(job, drive)) visit('many-belts', drive.beltCount, 'max', MAX_BELTS);
  if (wanted === undefined) return;
  visit('centre-moved', Math.abs(loop.centreDistance / wanted - 1), 'max', MAX_CENTRE_SHIFT, 'share');
}

export function checksOf(job: Job, drive: Drive, overrides: Overrides = {}): Check[] {
  const checks: Check[] = [];
  const params = { count: drive.beltCount, needed: roundUp(drive.beltsNeeded), section: drive.section.name };
  eachCheck(job, drive, overrides, (code, value, bound, limit, as) => {
    const made = check(code, as ? q(value, as) : value, bound, as ? q(limit, as) : limit, params);
    const voids = code === 'overloaded' || (code === 'small-pulley' && !hasTension(job, drive));
    checks.push(voids ? { ...made, voids: TENSION_RESULTS } : made);
  });
  return checks;
}

export function uncheckedOf(job: Job, drive: Drive): Unchecked[] {
  const { motor, inputs } = job;
  const { section } = drive;
  const found: Unchecked[] = [];
  if (!isPowerChecked(job, drive)) {
    const reason = say('unmade.noRating', { section: section.name, least: q(section.minDiameter, 'length') });
    found.push(unchecked('overloaded', 'basicRating', { reason }));
  } else if (inputs.power === undefined) {
    found.push(unchecked('overloaded', 'power', { reason: say('unmade.noPower') }));
  }
  if (motor?.iec && !(hasTension(job, drive) && permittedLoadOf(job, drive))) {
    const why = !hasTension(job, drive) ? 'noLoad' : isTooWideToCheck(job, drive) ? 'tooWide' : 'noFigure';
    found.push(
      unchecked('motor-load', undefined, { reason: say(`unmade.${why}`, { frame: motor.iec.frame }) }),
    );
  }
  if (motor?.leastSheave && !motorSheaveOf(job, drive)) found.push(unchecked('motor-pulley'));
  return found;
}

/** The failed checks without their wording, for code that judges thousands of drives. */
export function failuresOf(job: Job, drive: Drive): Failure[] {
  const failures: Failure[] = [];
  eachCheck(job, drive, {}, (code, value, bound, limit) => {
    if ((bound === 'max' ? atMost : atLeast)(value, limit)) return;
    failures.push({ code, by: bound === 'max' ? value / limit : limit / value });
  });
  return failures;
}
