import { motorResults } from '../families/handling/motor';
import { q, written } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import type { Report, ResultGroup, Results } from '../../worksheet/calculator';
import { isProblem } from '../../worksheet/findings';
import { say, term, type Value } from '../../worksheet/message';
import { caseName, maybe, methodName, tension } from './amounts';
import { checksOf } from './checks';
import { MILD_WEATHER } from './conveyor';
import type { CaseMotion } from './motion';
import { notesOf, ROUGH_UNDER } from './notes';
import { answerOf } from './order';
import { ESTIMATED_PARTS, orderResults, partGroups, sizeResults } from './partResults';
import { valueAt, type Run } from './route';
import { isItemised } from './method';
import { skirtWidthOf } from './secondary';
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

function powerResults({ conveyor, power, drives, dualDrive }: Solution): Results {
  const full = at(power.cases, 0);
  const { runningPower, motorRating } = motorResults(full.runningPower, power.motorRating);
  return {
    beltPower: q(full.beltPower, 'power'),
    feedPower: conveyor.inputs.method === 'cema-classic' ? q(full.feedPower, 'power') : undefined,
    runningPower,
    sizingPower: power.sizing === full ? undefined : q(power.sizing.runningPower, 'power'),
    motorRating,
    motorCase: caseName(power.sizing),
    firstDriveShare: maybe(drives[1] ? drives[0]?.share : dualDrive?.firstShare, 'share'),
    secondDriveShare: maybe(drives[1]?.share ?? dualDrive?.secondShare, 'share'),
  };
}

function sizingGroups(solution: Solution): ResultGroup[] {
  const { conveyor, tensions, belt, rating, takeUp, motion, capacity } = solution;
  return [
    {
      title: 'groups.belt',
      results: {
        safetyFactor: belt.safetyFactor,
        requiredStrength: q(belt.requiredStrength, 'forcePerWidth'),
        requiredPlyStrength: maybe(belt.requiredPlyStrength, 'forcePerWidth'),
        beltRating: maybe(belt.beltRating, 'N/mm'),
        beltMass: q(conveyor.beltMass, 'linearMass'),
        ...orderResults(solution),
      },
    },
    ...partGroups(solution),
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
        startAllowance: maybe(belt.startAllowance ?? rating?.startAllowance, 'share'),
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
  const iso = inputs.method === 'iso-5048';
  return {
    method: methodName(inputs.method),
    temperatureFactor: friction.temperatureFactor,
    idlerResistance: maybe(first.idlerResistance, 'forcePerLength'),
    flexureFactor: first.flexureFactor,
    lengthCoefficient: friction.lengthCoefficient,
    skirtFactor: inputs.skirtLength > 0 ? conveyor.skirtFactor : undefined,
    tripperResistance: inputs.tripper ? q(resistances.tripperResistance, 'force') : undefined,
    pulleyResistance: iso && !isItemised(inputs) ? undefined : q(resistances.pulleyResistance, 'force'),
    secondaryResistance: iso
      ? tension(
          resistances.secondaryResistance +
            resistances.feedResistance +
            resistances.feedSkirtResistance +
            resistances.pulleyResistance,
        )
      : undefined,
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

/** Starting, in the order of `loadCases`; stopping, for the cases in which the belt does stop. */
function caseResults({ motion: { cases } }: Solution): Results {
  function listed(valueOf: (each: CaseMotion) => Value | undefined): Value[] | undefined {
    const values = cases.flatMap((each) => valueOf(each) ?? []);
    return values.length > 0 ? values : undefined;
  }
  return {
    caseMovingMasses: listed(({ movingMass }) => q(movingMass, 'mass')),
    caseMinStartTimes: listed(({ minStartTime }) => maybe(minStartTime, 'time')),
    caseStartSlackTensions: listed(({ start }) => maybe(start?.grip.needed, 'largeForce')),
    coastCases: listed(({ coast, loadCase }) => coast && caseName(loadCase)),
    coastTimes: listed(({ coast }) => maybe(coast?.time, 'time')),
    stopCases: listed(({ braked, loadCase }) => braked && caseName(loadCase)),
    stopTimes: listed(({ braked }) => maybe(braked?.time, 'time')),
  };
}

/** Given back, the picks must also ask for the belt's own mass, as picking does. */
function pickedOf({ conveyor: { given, inputs } }: Solution): Report['picked'] {
  if (given.beltWidth !== undefined && given.beltSpeed !== undefined) return undefined;
  return {
    ...(given.beltWidth === undefined && { beltWidth: written(inputs.beltWidth, 'mm') }),
    ...(given.beltSpeed === undefined && { beltSpeed: written(inputs.beltSpeed, 'm/s') }),
    ...(given.refineBeltMass === undefined && { refineBeltMass: true }),
  };
}

export function report(solution: Solution): Report {
  const { conveyor, friction, tensions } = solution;
  return {
    ...answerOf(solution),
    picked: pickedOf(solution),
    groups: [
      { title: 'groups.size', results: sizeResults(solution) },
      { title: 'groups.tensions', results: tensionResults(solution) },
      { title: 'groups.power', results: powerResults(solution) },
      ...sizingGroups(solution),
      { title: 'groups.resistances', results: factorResults(solution) },
      {
        title: 'groups.resistances',
        results: { ...listResults(solution), ...caseResults(solution) },
        hidden: true,
      },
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
      ...ESTIMATED_PARTS,
      ...(conveyor.inputs.ownCurveRules ? ['concaveRadius', 'convexRadius'] : []),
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
      centreRoll: conveyor.inputs.rollSet === 'threeRoll' ? maybe(conveyor.centreRoll, 'length') : undefined,
      refineBeltMass: say(conveyor.refined ? 'form.yes' : 'form.no'),
      skirtWidth: isItemised(conveyor.inputs) ? q(skirtWidthOf(conveyor.inputs), 'length') : undefined,
      secondWrap: conveyor.inputs.secondDrivePosition && q(conveyor.inputs.wrap, 'angle'),
      bearingCentres: maybe(solution.parts?.pulleys[0]?.shaft.bearingCentres, 'length', 'tape'),
      hubCentres: maybe(solution.parts?.pulleys[0]?.shaft.hubCentres, 'length', 'tape'),
      takeUpDistance: tensions.site.besideDrive ? say('places.besideDrive') : undefined,
    },
  };
}
