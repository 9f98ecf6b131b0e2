import { widthToOrder } from '../families/handling/beltWidth';
import { motorResults, noMotorNote } from '../families/handling/motor';
import { roundUp } from '../../quantity/compare';
import { q, type Quantity } from '../../quantity/quantity';
import { GRAVITY } from '../../quantity/units';
import { at } from '../../tables/lookup';
import type { Report, ResultGroup } from '../../worksheet/calculator';
import {
  assumption,
  check,
  note,
  unchecked,
  type Check,
  type Note,
  type Unchecked,
} from '../../worksheet/findings';
import { say, term } from '../../worksheet/message';
import { BELT_RATINGS, type Solution } from './solve';

const force = (si: number): Quantity => q(si, 'force');

function groupsOf(solution: Solution): ResultGroup[] {
  const { load, tensions, beltRating, discharge } = solution;
  return [
    {
      title: 'groups.load',
      results: {
        fill: q(load.fill, 'share'),
        loadMass: q(load.loadMass, 'linearMass'),
        capacity: q(load.capacity, 'massFlow'),
        diggingHeight: q(load.diggingHeight, 'distance', 'route'),
      },
    },
    {
      title: 'groups.tensions',
      results: {
        effectiveTension: force(tensions.effective),
        wrapFactor: solution.wrapFactor.factor,
        slackTension: force(tensions.slack),
        maxTension: force(tensions.max),
        bootTension: q(tensions.boot, 'force', 'minimum'),
      },
    },
    {
      title: 'groups.belt',
      results: {
        safetyFactor: solution.safetyFactor,
        requiredStrength: q(solution.requiredStrength, 'forcePerWidth'),
        beltRating: beltRating === undefined ? undefined : q(beltRating, 'N/mm'),
      },
    },
    {
      title: 'groups.motor',
      results: {
        beltPower: q(solution.beltPower, 'power'),
        ...motorResults(solution.runningPower, solution.motorRating),
      },
    },
    {
      title: 'groups.head',
      results: {
        headSpeed: discharge && q(discharge.headSpeed, 'rotation'),
        poleDistance: discharge && q(discharge.poleDistance, 'length', 'tape'),
        discharge: discharge && term(discharge.kind, `discharge.${discharge.kind}`),
      },
    },
  ];
}

function checksOf({ inputs, tensions, discharge }: Solution): Check[] {
  const grip = check('boot-too-slack', force(tensions.hanging), 'min', force(tensions.grip), {
    least: q(roundUp(tensions.boot), 'force', 'minimum'),
  });
  if (!discharge || inputs.buckets === 'continuous') return [grip];
  // Spaced buckets empty by throwing their load, which takes v ≥ √(g r) at the head pulley.
  const throwingSpeed = q(Math.sqrt((GRAVITY * discharge.diameter) / 2), 'velocity', 'minimum');
  return [grip, check('discharge', q(inputs.beltSpeed, 'velocity'), 'min', throwingSpeed)];
}

function uncheckedOf({ inputs, load, beltRating, discharge }: Solution): Unchecked[] {
  return [
    beltRating === undefined && unchecked('belt-too-weak'),
    !discharge && inputs.buckets === 'spaced' && unchecked('discharge', 'headDiameter'),
    !load.fine && unchecked('lump-size'),
  ].filter((each) => !!each);
}

function notesOf({ inputs, beltRating, motorRating, runningPower, discharge }: Solution): Note[] {
  return [
    note('backstop'),
    motorRating === undefined && noMotorNote(runningPower),
    beltRating === undefined && note('no-fabric-belt', { strongest: q(at(BELT_RATINGS, -1), 'N/mm') }),
    inputs.buckets === 'continuous' && discharge?.kind === 'centrifugal' && note('continuous-too-fast'),
    note('steady-running'),
    note('parts-not-sized'),
  ].filter((each) => !!each);
}

export function report(solution: Solution): Report {
  const { inputs, load, tensions, beltRating, motorRating } = solution;
  const strength =
    beltRating === undefined
      ? q(solution.requiredStrength, 'forcePerWidth', 'minimum')
      : q(beltRating, 'N/mm');
  const power =
    motorRating === undefined ? q(solution.runningPower, 'power', 'minimum') : q(motorRating, 'kW');
  return {
    answer: [
      q(load.capacity, 'massFlow'),
      say('answer.motor', { power }),
      say('answer.strength', { strength }),
      say('answer.tension', { tension: force(tensions.max) }),
    ],
    parts: [
      say('parts.elevatorBelt', { width: widthToOrder(inputs.beltWidth), strength }),
      say('parts.motor', { power }),
    ],
    groups: groupsOf(solution),
    keyFigures: [
      'effectiveTension',
      'bootTension',
      'runningPower',
      'requiredStrength',
      'headSpeed',
      'discharge',
    ],
    checks: checksOf(solution),
    unchecked: uncheckedOf(solution),
    assumptions: inputs.lumpSize === undefined ? [assumption('lumpSize')] : [],
    notes: notesOf(solution),
    assumed: { lumpSize: q(0, 'length') },
  };
}
