import { motorResults, noMotorNote } from '../families/handling/motor';
import { roundUp } from '../../quantity/compare';
import { q, type Quantity } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import type { Report, ResultGroup } from '../../worksheet/calculator';
import { check, note, type Note } from '../../worksheet/findings';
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
        diggingHeight: q(load.diggingHeight, 'distance'),
      },
    },
    {
      title: 'groups.tensions',
      results: {
        effectiveTension: force(tensions.effective),
        wrapFactor: solution.wrapFactor.factor,
        slackTension: force(tensions.slack),
        maxTension: force(tensions.max),
        bootTension: force(tensions.boot),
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
        poleDistance: discharge && q(discharge.poleDistance, 'length'),
        discharge: discharge && term(discharge.kind, `discharge.${discharge.kind}`),
      },
    },
  ];
}

function notesOf({ inputs, beltRating, motorRating, runningPower, discharge }: Solution): Note[] {
  return [
    note('backstop'),
    motorRating === undefined && noMotorNote(runningPower),
    beltRating === undefined && note('no-fabric-belt', { strongest: q(at(BELT_RATINGS, -1), 'N/mm') }),
    inputs.buckets === 'continuous' && discharge?.kind === 'centrifugal' && note('continuous-too-fast'),
    note('steady-running'),
  ].filter((each) => !!each);
}

export function report(solution: Solution): Report {
  const { inputs, load, tensions, beltRating, motorRating } = solution;
  const strength =
    beltRating === undefined ? q(solution.requiredStrength, 'forcePerWidth') : q(beltRating, 'N/mm');
  const power = motorRating === undefined ? q(solution.runningPower, 'power') : q(motorRating, 'kW');
  return {
    answer: [
      q(load.capacity, 'massFlow'),
      say('answer.motor', { power }),
      say('answer.strength', { strength }),
      say('answer.tension', { tension: force(tensions.max) }),
    ],
    parts: [
      say('parts.elevatorBelt', { width: q(inputs.beltWidth, 'length'), strength }),
      say('parts.motor', { power }),
    ],
    groups: groupsOf(solution),
    checks: [
      check('boot-too-slack', force(tensions.hanging), 'min', force(tensions.grip), {
        least: force(roundUp(tensions.boot)),
      }),
    ],
    notes: notesOf(solution),
  };
}
