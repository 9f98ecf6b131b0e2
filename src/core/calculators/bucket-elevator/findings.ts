import { noMotorNote } from '../families/handling/motor';
import { roundUp } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import {
  assumption,
  check,
  note,
  unchecked,
  type Assumption,
  type Check,
  type Note,
  type Unchecked,
} from '../../worksheet/findings';
import { say } from '../../worksheet/message';
import { force, known } from './amounts';
import { throwingSpeed } from './load';
import { BELT_RATINGS, type Solution } from './solve';

/** A tension or a speed that was worked out to pass its check is not checked. */
export function checksOf({ inputs, load, tensions }: Solution): Check[] {
  const { capacity, initialTension, headDiameter, buckets } = inputs;
  const { beltSpeed } = load;
  const checks: Check[] = [];
  if (tensions && initialTension !== undefined) {
    const least = q(roundUp(tensions.boot), 'force', 'minimum');
    checks.push(check('boot-too-slack', force(tensions.hanging), 'min', force(tensions.grip), { least }));
  }
  if (capacity && load.unknown === 'capacity')
    checks.push(check('buckets-too-small', q(load.capacity, 'massFlow'), 'min', q(capacity, 'massFlow')));
  if (headDiameter && beltSpeed && !load.speedPicked && buckets === 'spaced') {
    const least = q(throwingSpeed(headDiameter), 'velocity', 'minimum');
    checks.push(check('discharge', q(beltSpeed, 'velocity'), 'min', least));
  }
  return checks;
}

/** The inputs that the tensions still need. */
function missingForTensions({
  inputs,
  load,
}: Solution): ('beltSpeed' | 'bucketPitch' | 'bucketMass' | 'beltMass')[] {
  const values = { ...inputs, beltSpeed: load.beltSpeed, bucketPitch: load.bucketPitch };
  return (['beltSpeed', 'bucketPitch', 'bucketMass', 'beltMass'] as const).filter(
    (key) => values[key] === undefined,
  );
}

export function uncheckedOf(solution: Solution): Unchecked[] {
  const { inputs, load, beltRating, requiredStrength, discharge } = solution;
  const forGrip = missingForTensions(solution);
  const forBelt = [...forGrip, ...(inputs.beltWidth === undefined ? (['beltWidth'] as const) : [])];
  const lacking = (code: Unchecked['code'], keys: typeof forBelt): Unchecked | false =>
    keys.length > 0 && {
      code,
      field: keys[0],
      message: say('unchecked.lacking', { fields: keys.map((key) => say(`fields.${key}`)) }),
    };
  return [
    lacking('boot-too-slack', forGrip),
    lacking('belt-too-weak', forBelt),
    requiredStrength !== undefined && beltRating === undefined && unchecked('belt-too-weak'),
    load.density === undefined && unchecked('buckets-too-small', 'density'),
    !discharge && inputs.buckets === 'spaced' && unchecked('discharge', 'headDiameter'),
    !load.fine && unchecked('lump-size'),
  ].filter((each) => !!each);
}

export function assumptionsOf({ inputs, load, tensions }: Solution): Assumption[] {
  const density = known(load.density, 'density');
  return [
    inputs.lumpSize === undefined && assumption('lumpSize'),
    // A heavier material in the same buckets takes more power.
    density && !inputs.density && load.unknown === 'capacity' && assumption('density', { density }),
    tensions && inputs.initialTension === undefined && assumption('initialTension'),
  ].filter((each) => !!each);
}

export function notesOf(solution: Solution): Note[] {
  const { inputs, load, requiredStrength, beltRating, motorRating, runningPower, discharge } = solution;
  const tooWeak = requiredStrength !== undefined && beltRating === undefined;
  return [
    note('backstop'),
    load.speedPicked && note('speed-picked'),
    load.unknown === 'loadMass' && note('sized-for-capacity'),
    motorRating === undefined && noMotorNote(runningPower),
    tooWeak && note('no-fabric-belt', { strongest: q(at(BELT_RATINGS, -1), 'N/mm') }),
    inputs.buckets === 'continuous' && discharge?.kind === 'centrifugal' && note('continuous-too-fast'),
    note('steady-running'),
    note('parts-not-sized'),
  ].filter((each) => !!each);
}
