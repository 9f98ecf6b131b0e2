import { widthToOrder } from '../families/handling/beltWidth';
import { motorResults } from '../families/handling/motor';
import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import type { Report, ResultGroup, Results } from '../../worksheet/calculator';
import { isProblem } from '../../worksheet/findings';
import { say, term, type Message } from '../../worksheet/message';
import { caseName, maybe, methodName, tension } from './amounts';
import { checksOf } from './checks';
import { MILD_WEATHER } from './conveyor';
import { notesOf, ROUGH_UNDER } from './notes';
import { valueAt, type Run } from './route';
import type { Solution } from './solve';
import { assumptionsOf, uncheckedOf } from './unchecked';
import { sagTensionOf } from './walk';

export const totalPowerOf = ({ conveyor, power, motion: { start } }: Solution): number | undefined =>
  start && at(power.cases, 0).runningPower + start.power / conveyor.inputs.efficiency;

function tensionResults({ conveyor, route, tensions, wrap }: Solution): Results {
  const { full, tightest } = tensions;
  const distance = conveyor.inputs.pointDistance;
  const atPoint = (run: Run): number | undefined =>
    distance === undefined ? undefined : valueAt(route, full.tensions, { run, distance });
  return {
    effectiveTension: tension(full.effectiveTension),
    tightTension: tension(tensions.tightTension),
    slackTension: tension(tensions.slackTension),
    tailTension: tension(tensions.tailTension),
    headTension: tension(tensions.headTension),
    carryPointTension: maybe(atPoint('carry'), 'largeForce'),
    returnPointTension: maybe(atPoint('return'), 'largeForce'),
    sagTension: tension(sagTensionOf(conveyor, 'carry', true)),
    wrapFactor: wrap.factor,
    maxTension: tension(tightest.maxTension),
    maxTensionCase: caseName(tightest),
  };
}

function powerResults({ conveyor, power, dualDrive }: Solution): Results {
  const full = at(power.cases, 0);
  const { runningPower, motorRating } = motorResults(full.runningPower, power.motorRating);
  return {
    beltPower: q(full.beltPower, 'power'),
    feedPower: conveyor.inputs.method === 'cema-classic' ? q(full.feedPower, 'power') : undefined,
    runningPower,
    sizingPower: power.sizing === full ? undefined : q(power.sizing.runningPower, 'power'),
    motorRating,
    motorCase: caseName(power.sizing),
    firstDriveShare: maybe(dualDrive?.firstShare, 'share'),
    secondDriveShare: maybe(dualDrive?.secondShare, 'share'),
  };
}

function sizingGroups(solution: Solution): ResultGroup[] {
  const { conveyor, tensions, belt, takeUp, motion, capacity } = solution;
  return [
    {
      title: 'groups.belt',
      results: {
        safetyFactor: belt.safetyFactor,
        requiredStrength: q(belt.requiredStrength, 'forcePerWidth'),
        requiredPlyStrength: maybe(belt.requiredPlyStrength, 'forcePerWidth'),
        beltRating: maybe(belt.beltRating, 'N/mm'),
        beltMass: q(conveyor.beltMass, 'linearMass'),
      },
    },
    {
      title: 'groups.takeUp',
      results: {
        takeUpTension: tension(tensions.takeUpTension),
        governingCase: caseName(tensions.governing),
        governingCondition: term(tensions.condition, `conditions.${tensions.condition}`),
        counterweight: maybe(takeUp.counterweight, 'mass'),
        restTension: maybe(takeUp.restTension, 'largeForce'),
        takeUpTravel: maybe(takeUp.travel, 'distance', 'travel'),
        leastTakeUpTravel: maybe(takeUp.leastTravel, 'distance', 'travel'),
      },
    },
    {
      title: 'groups.starting',
      results: {
        movingMass: q(motion.movingMass, 'mass'),
        startAllowance: maybe(belt.startAllowance, 'share'),
        startForce: maybe(motion.startForce, 'largeForce'),
        minStartTime: maybe(motion.minStartTime, 'time'),
        startSlackTension: maybe(motion.start?.grip.needed, 'largeForce'),
        startPower: maybe(motion.start?.power, 'power'),
        totalPower: maybe(totalPowerOf(solution), 'power'),
        coastTime: maybe(motion.coast?.time, 'time'),
        coastDistance: maybe(motion.coast?.distance, 'distance', 'travel'),
        stopTime: maybe(motion.braked?.time, 'time'),
        stopDistance: maybe(motion.braked?.distance, 'distance', 'travel'),
      },
    },
    {
      title: 'groups.load',
      results: {
        conveyorLength: q(conveyor.profile.length, 'distance', 'route'),
        conveyorLift: q(conveyor.profile.lift, 'distance', 'route'),
        loadMass: q(conveyor.loadMass, 'linearMass'),
        loadArea: maybe(capacity?.section.area, 'largeArea'),
        inclineFactor: capacity?.incline?.y,
        maxCapacity: maybe(capacity?.maxCapacity, 'massFlow'),
      },
    },
  ];
}

function factorResults({ conveyor, friction, tensions }: Solution): Results {
  const { inputs } = conveyor;
  const { resistances } = tensions.full;
  const first = at(friction.flights, 0).loaded;
  return {
    method: methodName(inputs.method),
    temperatureFactor: friction.temperatureFactor,
    idlerResistance: maybe(first.idlerResistance, 'forcePerLength'),
    flexureFactor: first.flexureFactor,
    lengthCoefficient: friction.lengthCoefficient,
    skirtFactor: inputs.skirtLength > 0 ? conveyor.skirtFactor : undefined,
    tripperResistance: inputs.tripper ? q(resistances.tripperResistance, 'force') : undefined,
    pulleyResistance: inputs.method === 'iso-5048' ? undefined : q(resistances.pulleyResistance, 'force'),
  };
}

/** What the page shows in figures and tables, as lists for programs. */
function listResults({ tensions: { cases, full }, byMethod }: Solution): Results {
  const compared = byMethod.flatMap(({ outcome }) => (isProblem(outcome) ? [] : [outcome]));
  const { carryFriction, returnFriction, liftForce } = full.resistances;
  return {
    carryFriction: tension(carryFriction),
    returnFriction: tension(returnFriction),
    liftForce: tension(liftForce),
    loadCases: cases.map(caseName),
    caseEffectiveTensions: cases.map(({ effectiveTension }) => tension(effectiveTension)),
    caseMaxTensions: cases.map(({ maxTension }) => tension(maxTension)),
    methods: compared.map(({ conveyor }) => methodName(conveyor.inputs.method)),
    methodEffectiveTensions: compared.map(({ tensions }) => tension(tensions.full.effectiveTension)),
    methodMaxTensions: compared.map(({ tensions }) => tension(tensions.tightest.maxTension)),
    methodRunningPowers: compared.map(({ power }) => q(at(power.cases, 0).runningPower, 'power')),
  };
}

function answerOf({ conveyor: { inputs }, power, belt, takeUp }: Solution): Pick<Report, 'answer' | 'parts'> {
  const motor = maybe(power.motorRating, 'kW') ?? q(Math.abs(power.sizing.runningPower), 'power', 'minimum');
  const strength = maybe(belt.beltRating, 'N/mm') ?? q(belt.requiredStrength, 'forcePerWidth', 'minimum');
  const width = widthToOrder(inputs.beltWidth);
  const tightening: Message[] = [];
  if (takeUp.counterweight !== undefined) {
    tightening.push(say('answer.counterweight', { mass: q(takeUp.counterweight, 'mass') }));
  }
  if (takeUp.restTension !== undefined) {
    tightening.push(say('answer.restTension', { tension: tension(takeUp.restTension) }));
  }
  const travel =
    takeUp.travel === undefined
      ? []
      : [say('parts.travel', { travel: q(takeUp.travel, 'distance', 'travel') })];
  const takeUpDetails = [say(`options.takeUp.${inputs.takeUp}`), ...tightening, ...travel];
  return {
    answer: [say('answer.motor', { motor }), say('answer.belt', { width, strength }), ...tightening],
    parts: [
      say(inputs.secondWrap === undefined ? 'parts.motor' : 'parts.motors', { motor }),
      say('parts.belt', { width, strength, carcass: say(`options.carcass.${inputs.carcass}`) }),
      say('parts.drivePulley', {
        surface: say(inputs.lagged ? 'parts.lagged' : 'parts.bare'),
        wraps: [inputs.wrap, inputs.secondWrap].flatMap((wrap) => maybe(wrap, 'angle') ?? []),
      }),
      say('parts.takeUp', { details: takeUpDetails }),
    ],
  };
}

export function report(solution: Solution): Report {
  const { conveyor, friction, tensions } = solution;
  return {
    ...answerOf(solution),
    groups: [
      { title: 'groups.tensions', results: tensionResults(solution) },
      { title: 'groups.power', results: powerResults(solution) },
      ...sizingGroups(solution),
      { title: 'groups.resistances', results: factorResults(solution) },
      { title: 'groups.resistances', results: listResults(solution), hidden: true },
    ],
    keyFigures: [
      'effectiveTension',
      'maxTension',
      'slackTension',
      'tailTension',
      solution.power.sizing.name === 'full' ? 'runningPower' : 'sizingPower',
      'requiredStrength',
      ...(conveyor.inputs.pointDistance === undefined
        ? (['safetyFactor', 'maxCapacity'] as const)
        : (['carryPointTension', 'returnPointTension'] as const)),
    ],
    checks: checksOf(solution),
    unchecked: uncheckedOf(solution),
    assumptions: assumptionsOf(solution),
    notes: notesOf(solution),
    estimates: [
      ...(conveyor.inputs.beltMass === undefined ? ['beltMass'] : []),
      ...(conveyor.profile.length < ROUGH_UNDER ? ['lengthCoefficient'] : []),
      ...(friction.lookup && friction.temperatureFactor !== 1 ? ['temperatureFactor'] : []),
    ],
    assumed: {
      temperature: q(MILD_WEATHER, 'temperature'),
      lumpSize: q(0, 'length'),
      scrapers: 0,
      rotatingMass: q(0, 'mass'),
      density: maybe(conveyor.density, 'density'),
      surchargeAngle: q(conveyor.surchargeAngle, 'angle'),
      abrasive: say(conveyor.abrasive ? 'form.yes' : 'form.no'),
      skirtFactor: conveyor.skirtFactor,
      plies: solution.belt.plies,
      carrySpacing: q(conveyor.carrySpacing, 'distance'),
      returnSpacing: q(conveyor.returnSpacing, 'distance'),
      centreRoll: maybe(conveyor.centreRoll, 'length'),
      takeUpDistance: tensions.site.besideDrive ? say('places.besideDrive') : undefined,
    },
  };
}
