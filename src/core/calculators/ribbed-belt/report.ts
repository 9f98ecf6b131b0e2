import { loopResults } from '../../geometry/pulleyPair';
import { atMost, same } from '../../quantity/compare';
import { q, written } from '../../quantity/quantity';
import { fromSi } from '../../quantity/units';
import { castIronMaxSpeedMPerS } from '../../tables/ribbed-belts.json';
import type { Report, ResultGroup } from '../../worksheet/calculator';
import { check, note, unchecked, type Check, type Note, type Unchecked } from '../../worksheet/findings';
import { say, type Message } from '../../worksheet/message';
import { known } from '../families/duty/optional';
import { serviceAssumptions, serviceDefaults } from '../families/duty/service';
import { rulesOf } from './drive';
import type { Inputs } from './inputs';
import type { Solution } from './solve';

/** As it is marked: ribs, section and effective length in mm. */
export const beltName = ({ ribs, section, loop }: Solution): string =>
  `${ribs ? `${ribs} ` : ''}${section.name} ${Math.round(fromSi(loop.length, 'mm'))}`;

export const pulleysName = ({ driver, driven }: Solution): Message =>
  say('answer.pulleys', { driver: q(driver, 'length'), driven: q(driven, 'length') });

function groupsOf(solution: Solution): ResultGroup[] {
  const { section, speeds, rating, ribs, forces, belt, designPower } = solution;
  return [
    {
      title: 'groups.belt',
      results: {
        belt: beltName(solution),
        section: section.name,
        ribs,
        width: known(belt?.width, 'length'),
        beltMass: known(belt?.mass, 'linearMass'),
      },
    },
    {
      title: 'groups.geometry',
      results: {
        driverDiameter: q(solution.driver, 'length'),
        drivenDiameter: q(solution.driven, 'length'),
        faceWidth: belt && q(belt.faceWidth, 'length', 'minimum'),
        ...loopResults(solution.loop),
      },
    },
    {
      title: 'groups.speeds',
      results: {
        ratio: solution.ratio,
        drivenSpeed: known(speeds?.driven, 'rotation'),
        speedError: known(solution.speedError, 'share'),
        beltSpeed: known(speeds?.belt, 'velocity'),
      },
    },
    {
      title: 'groups.rating',
      results: {
        serviceFactor: designPower && solution.service.factor,
        designPower: known(designPower, 'power'),
        basicRating: known(rating?.basic, 'power'),
        ratioAddition: known(rating?.addition?.power, 'power'),
        arcFactor: rating?.arc.y,
        lengthFactor: rating?.lengthFactor,
        ratingPerRib: known(rating?.perRib, 'power'),
        ribsNeeded: solution.ribsNeeded,
        ratedPower: known(rating && ribs && ribs * rating.perRib, 'power'),
      },
    },
    {
      title: 'groups.tensions',
      results: {
        effectivePull: known(forces?.pull, 'force'),
        tightTension: known(forces?.tight, 'force'),
        slackTension: known(forces?.slack, 'force'),
        shaftLoad: known(forces?.shaftLoad, 'force'),
        staticTension: known(belt?.setting?.staticTension, 'force'),
        spanFrequency: known(belt?.setting?.spanFrequency, 'frequency'),
      },
    },
  ];
}

/** An overloaded belt must not be tightened to these. */
const TENSION_RESULTS = ['tightTension', 'slackTension', 'shaftLoad', 'staticTension', 'spanFrequency'];

const checksOf = (solution: Solution): Check[] =>
  rulesOf(solution, solution).map(([code, value, bound, limit, as]) => ({
    ...check(code, as ? q(value, as) : value, bound, as ? q(limit, as) : limit, {
      section: solution.section.name,
    }),
    ...(code === 'overloaded' && { voids: TENSION_RESULTS }),
  }));

function uncheckedOf({ designPower, speeds, unrated }: Solution): Unchecked[] {
  const overloaded = (field: string, reason: Message): Unchecked =>
    unchecked('overloaded', field, { reason });
  if (!speeds)
    return [overloaded('driverSpeed', say('unrated.noDuty')), unchecked('belt-speed', 'driverSpeed')];
  if (unrated)
    return [
      overloaded(unrated === 'noArcFactor' ? 'centreDistance' : 'basicRating', say(`unrated.${unrated}`)),
    ];
  return designPower ? [] : [overloaded('power', say('unrated.noDuty'))];
}

function notesOf({ section, loop, speeds, rating, ribs }: Solution): Note[] {
  const stock = section.lengths.some((length) => same(length, loop.length));
  const listed = !ribs || section.ribCounts.length === 0 || section.ribCounts.includes(ribs);
  const fast = speeds && !atMost(speeds.belt, castIronMaxSpeedMPerS);
  return [
    fast && note('no-cast-iron', { limit: q(castIronMaxSpeedMPerS, 'velocity') }),
    !(stock && listed) && note('not-stock'),
    rating?.extrapolated && note('extrapolated'),
    rating?.lengthEstimated &&
      note(section.borrowsLengthFactor ? 'borrowed-length-factor' : 'length-off-table'),
    rating?.addition && note('fitted-rating'),
    note('slip'),
    note('not-covered'),
  ].filter((each) => !!each);
}

export function report(solution: Solution): Report {
  const { inputs, section, loop, ribs, belt, rating, service, designPower } = solution;
  const pulley = (shaft: Message, diameter: number): Message => {
    const named = { shaft, section: section.name, diameter: q(diameter, 'length') };
    return belt && ribs
      ? say('parts.groovedPulley', { ...named, grooves: ribs, width: q(belt.faceWidth, 'length', 'minimum') })
      : say('parts.plainPulley', named);
  };
  const entries = {
    section: section.name,
    driverDiameter: written(solution.driver, 'mm'),
    drivenDiameter: written(solution.driven, 'mm'),
    length: written(loop.length, 'mm'),
    // More ribs than any belt has are no pick to keep.
    ...(ribs && ribs <= (section.ribCounts.at(-1) ?? 100) && { ribs }),
  };
  return {
    answer: [
      beltName(solution),
      pulleysName(solution),
      say('answer.centres', { distance: q(loop.centreDistance, 'length', 'tape') }),
    ],
    parts: [
      say('parts.belt', { belt: beltName(solution) }),
      pulley(say('parts.driver'), solution.driver),
      pulley(say('parts.driven'), solution.driven),
    ],
    groups: groupsOf(solution),
    keyFigures: [
      'drivenSpeed',
      'beltSpeed',
      'designPower',
      'ratedPower',
      'width',
      'shaftLoad',
      'staticTension',
      'spanFrequency',
    ],
    checks: checksOf(solution),
    unchecked: uncheckedOf(solution),
    assumptions: designPower ? serviceAssumptions(service) : [],
    assumed: serviceDefaults(service),
    notes: notesOf(solution),
    estimates: [
      ...(rating?.extrapolated ? ['basicRating'] : []),
      ...(rating?.lengthEstimated ? ['lengthFactor'] : []),
      ...(rating?.extrapolated || rating?.lengthEstimated
        ? ['ratingPerRib', 'ribsNeeded', 'ratedPower']
        : []),
    ],
    picked: Object.fromEntries(
      Object.entries(entries).filter(([key]) => inputs[key as keyof Inputs] === undefined),
    ),
  };
}
