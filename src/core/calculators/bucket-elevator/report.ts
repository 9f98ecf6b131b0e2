import { widthToOrder } from '../families/handling/beltWidth';
import { motorResults } from '../families/handling/motor';
import { roundUp } from '../../quantity/compare';
import { q, written } from '../../quantity/quantity';
import type { Report, ResultGroup } from '../../worksheet/calculator';
import { say, term, type Message } from '../../worksheet/message';
import { force, known } from './amounts';
import { assumptionsOf, checksOf, notesOf, uncheckedOf } from './findings';
import type { Solution } from './solve';

function groupsOf(solution: Solution): ResultGroup[] {
  const { load, tensions, beltRating, discharge } = solution;
  return [
    {
      title: 'groups.load',
      results: {
        fill: q(load.fill, 'share'),
        loadMass: known(load.loadMass, 'linearMass'),
        capacity: q(load.capacity, 'massFlow'),
        beltSpeed: known(load.beltSpeed, 'velocity'),
        volumePerMetre: known(load.volumePerMetre, 'linearVolume'),
        bucketVolume: known(load.bucketVolume, 'volume'),
        bucketPitch: known(load.bucketPitch, 'length'),
        diggingHeight: q(load.diggingHeight, 'distance', 'route'),
      },
    },
    {
      title: 'groups.tensions',
      results: {
        effectiveTension: known(solution.effectiveTension, 'force'),
        wrapFactor: tensions && solution.wrapFactor.factor,
        slackTension: tensions && force(tensions.slack),
        maxTension: tensions && force(tensions.max),
        bootTension: tensions && q(tensions.boot, 'force', 'minimum'),
      },
    },
    {
      title: 'groups.belt',
      results: {
        safetyFactor: solution.requiredStrength && solution.safetyFactor,
        requiredStrength: known(solution.requiredStrength, 'forcePerWidth'),
        beltRating: known(beltRating, 'N/mm'),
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

/** The size of bucket that the capacity needs, where that was worked out. */
function bucketsNeeded({ inputs, load }: Solution): Message | undefined {
  const { unknown, volumePerMetre, bucketVolume, bucketPitch } = load;
  if (unknown !== 'loadMass' || !volumePerMetre) return undefined;
  if (!bucketVolume || !bucketPitch)
    return say('answer.bucketsPerLength', { volume: q(volumePerMetre, 'linearVolume', 'minimum') });
  return say('answer.buckets', {
    volume: q(bucketVolume, 'volume', inputs.bucketVolume ? undefined : 'minimum'),
    pitch: q(bucketPitch, 'length', inputs.bucketPitch ? undefined : 'maximum'),
  });
}

/** Enough buckets for both runs and, where its size is known, for half a turn of two pulleys like the head. */
function bucketsToOrder({ inputs, load: { bucketVolume, bucketPitch } }: Solution): Message | undefined {
  if (!bucketVolume || !bucketPitch) return undefined;
  const loop = 2 * inputs.height + Math.PI * (inputs.headDiameter ?? 0);
  return say('parts.buckets', {
    number: roundUp(loop / bucketPitch),
    volume: q(bucketVolume, 'volume', inputs.bucketVolume ? undefined : 'minimum'),
    pitch: q(bucketPitch, 'length', inputs.bucketPitch ? undefined : 'maximum'),
  });
}

export function report(solution: Solution): Report {
  const { inputs, load, tensions, requiredStrength, beltRating, motorRating } = solution;
  const strength =
    known(beltRating, 'N/mm') ??
    (requiredStrength ? q(requiredStrength, 'forcePerWidth', 'minimum') : undefined);
  const power = known(motorRating, 'kW') ?? q(solution.runningPower, 'power', 'minimum');
  const buckets = bucketsNeeded(solution);
  const speed = inputs.beltSpeed === undefined ? known(load.beltSpeed, 'velocity') : undefined;
  return {
    answer: [
      q(load.capacity, 'massFlow'),
      say('answer.motor', { power }),
      speed,
      buckets,
      strength && say('answer.strength', { strength }),
      tensions && say('answer.tension', { tension: force(tensions.max) }),
    ].filter((each) => !!each),
    parts: [
      strength &&
        inputs.beltWidth &&
        say('parts.elevatorBelt', { width: widthToOrder(inputs.beltWidth), strength }),
      bucketsToOrder(solution),
      say('parts.motor', { power }),
    ].filter((each) => !!each),
    groups: groupsOf(solution),
    keyFigures: [
      ...(load.unknown === 'loadMass' ? (['volumePerMetre'] as const) : []),
      'effectiveTension',
      'bootTension',
      'runningPower',
      'requiredStrength',
      'headSpeed',
      'discharge',
    ],
    checks: checksOf(solution),
    unchecked: uncheckedOf(solution),
    assumptions: assumptionsOf(solution),
    notes: notesOf(solution),
    assumed: {
      lumpSize: q(0, 'length'),
      density: known(load.density, 'density'),
      initialTension: tensions && q(tensions.boot, 'force', 'minimum'),
    },
    picked: load.speedPicked && speed ? { beltSpeed: written(speed.si, 'm/s') } : undefined,
  };
}
