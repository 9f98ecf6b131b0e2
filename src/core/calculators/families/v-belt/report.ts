import type { Entries } from '../../../design/design';
import { q, written, type Measure, type Quantity } from '../../../quantity/quantity';
import type { Use } from '../../../quantity/rounding';
import type { Unit } from '../../../quantity/units';
import type { Report, ResultGroup, Results } from '../../../worksheet/calculator';
import { assumption, type Note } from '../../../worksheet/findings';
import { term } from '../../../worksheet/message';
import { checksOf, uncheckedOf } from './checks';
import { hasCount, hasTension, stockPulleyOf, type Drive } from './drive';
import { permittedLoadOf } from './motorLimits';
import { beltNotes, dutyAssumptions, fittingNotes, pickNotes, pulleyNotes, standInNotes } from './notes';
import { answerOf, partsOf } from './order';
import type { VBeltSolution } from './solve';
import { workshopFigureOf } from './workshopFigure';

const maybe = (si: number | null | undefined, as: Measure, use?: Use): Quantity | undefined =>
  si === undefined || si === null ? undefined : q(si, as, use);

/** What one method adds to the report that both share. */
export interface MethodReport {
  /** The inputs that fix a drive, as a design file holds them. */
  entries: Entries;
  /** The keys of those that the user gave. */
  given: string[];
  /** The unit that its pulleys are sold in. */
  unit: 'mm' | 'in';
  narrow?: boolean;
  flatLarge?: boolean;
  pulleys?: Results;
  belt?: Results;
  rating?: Results;
  notes: Note[];
  assumed?: Report['assumed'];
}

/** The entries that fix a drive's section, pulleys and number of belts. */
export const driveEntries = (drive: Drive, unit: Unit): Entries => ({
  section: drive.section.name,
  smallDiameter: written(drive.small.datum, unit),
  largeDiameter: written(drive.large.datum, unit),
  beltCount: drive.beltCount,
});

export const givenKeys = (inputs: object): string[] =>
  Object.entries(inputs).flatMap(([key, value]) => (value === undefined ? [] : [key]));

function fittingGroups({ job, drive, fitting }: VBeltSolution): ResultGroup[] {
  const fixedForce = job.inputs.deflectionTest === 'fixed-force';
  const table = workshopFigureOf(drive);
  const byTable = {
    tableTension: maybe(table?.runIn, 'force'),
    tableNewBeltTension: maybe(table?.newBelt, 'force'),
    tensionTable: table?.maker,
  };
  const unloaded = {
    takeUpAllowance: q(fitting.takeUpAllowance, 'length', 'tape'),
    fittingAllowance: q(fitting.fittingAllowance, 'length', 'tape'),
    beltMass: q(fitting.beltMass, 'linearMass'),
  };
  if (!hasTension(job, drive)) return [{ title: 'groups.fitting', results: { ...byTable, ...unloaded } }];
  return [
    {
      title: 'groups.fitting',
      results: {
        staticTension: q(fitting.staticTension, 'force'),
        newBeltTension: q(fitting.newBeltTension, 'force'),
        ...byTable,
        spanFrequency: q(fitting.spanFrequency, 'frequency'),
        newBeltFrequency: q(fitting.newBeltFrequency, 'frequency'),
        ...unloaded,
      },
    },
    {
      title: 'groups.deflection',
      hidden: fixedForce,
      results: {
        fixedDeflection: q(fitting.fixedDeflection, 'length', 'deflection'),
        deflectionForce: q(fitting.deflectionForce, 'force'),
        newBeltDeflectionForce: q(fitting.newBeltDeflectionForce, 'force'),
      },
    },
    {
      title: 'groups.deflection',
      hidden: !fixedForce,
      results: {
        testForce: maybe(drive.section.testForce, 'force'),
        specificDeflection: maybe(fitting.specificDeflection, 'share'),
        testDeflection: maybe(fitting.testDeflection, 'length', 'deflection'),
      },
    },
    {
      title: 'groups.shafts',
      results: {
        staticShaftLoad: q(fitting.staticShaftLoad, 'force'),
        tightPull: q(fitting.tightPull, 'force'),
        slackPull: q(fitting.slackPull, 'force'),
        dynamicShaftLoad: q(fitting.dynamicShaftLoad, 'force'),
        permittedShaftLoad: maybe(permittedLoadOf(job, drive)?.load, 'force'),
        motorFrame: job.motor?.iec?.frame,
      },
    },
  ];
}

function driveGroups({ job, drive }: VBeltSolution, own: MethodReport): ResultGroup[] {
  const { small, large, loop } = drive;
  const grooved = own.flatLarge ? undefined : large;
  const { byOutside } = drive.section;
  const { power, drivenSpeed, centreDistance } = job.inputs;
  const [rated, counted] = [!drive.unrated, hasCount(job, drive)];
  const bush = (side: 'small' | 'large'): string | undefined => {
    const stock = counted ? stockPulleyOf(job, drive, side) : undefined;
    return stock?.fits ? stock.bush : undefined;
  };
  const length = q(loop.length, 'length');
  const diameters = { smallDiameter: q(small.datum, 'length'), largeDiameter: q(large.datum, 'length') };
  return [
    // Sizes by the outside keep the keys of the datum sizes for programs, but are shown under their own names.
    ...(byOutside
      ? [{ title: 'groups.pulleys' as const, hidden: true, results: { length, ...diameters } }]
      : []),
    {
      title: 'groups.belts',
      results: {
        belt: drive.belt.name,
        beltCount: counted ? drive.beltCount : undefined,
        section: drive.section.name,
        ...(byOutside ? { effectiveLength: length } : { length }),
        ...own.belt,
        trialLength: maybe(centreDistance && drive.trial?.length, 'length', 'tape'),
        centreDistance: q(loop.centreDistance, 'length', 'tape'),
        span: q(loop.span, 'length', 'tape'),
        smallWrap: q(loop.smallWrap, 'angle'),
      },
    },
    {
      title: 'groups.pulleys',
      results: {
        ...(!byOutside && diameters),
        ...own.pulleys,
        smallOutsideDiameter: q(small.outside, 'length'),
        largeOutsideDiameter: maybe(grooved?.outside, 'length'),
        smallGrooveAngle: q(small.groove.angle, 'angle'),
        largeGrooveAngle: maybe(grooved?.groove.angle, 'angle'),
        faceWidth: counted ? q(drive.faceWidth, 'length') : undefined,
        smallBush: bush('small'),
        largeBush: bush('large'),
      },
    },
    {
      title: 'groups.speeds',
      results: {
        ratio: drive.ratio,
        drivenSpeed: q(drive.drivenSpeed, 'rotation'),
        speedError: maybe(drivenSpeed && drive.speedError, 'share'),
        beltSpeed: q(drive.beltSpeed, 'velocity'),
        flexRate: q(drive.flexRate, 'frequency'),
      },
    },
    {
      title: 'groups.rating',
      results: {
        serviceFactor: job.serviceFactor,
        ...(power && { designPower: q(job.designPower, 'power'), chartSection: job.chartSection }),
        ...own.rating,
        basicRating: rated ? q(drive.basicRating, 'power') : undefined,
        arcFactor: drive.arcFactor,
        lengthFactor: drive.lengthFactor,
        ...(rated && {
          ratingPerBelt: q(drive.ratingPerBelt, 'power'),
          beltsNeeded: power && drive.beltsNeeded,
          capacity: q(
            (drive.beltCount * drive.ratingPerBelt) / (job.serviceFactor * job.designFactor),
            'power',
          ),
        }),
      },
    },
  ];
}

/** The drive as it is ordered, where that differs from the calculated one. */
const orderGroup = ({ rounded }: VBeltSolution): ResultGroup[] =>
  rounded
    ? [
        {
          title: 'groups.rounded',
          results: {
            orderLargeDiameter: q(rounded.large.datum, 'length'),
            orderDrivenSpeed: q(rounded.drivenSpeed, 'rotation'),
            orderCentreDistance: q(rounded.loop.centreDistance, 'length', 'tape'),
          },
        },
      ]
    : [];

function keyFiguresOf({ job, drive, fitting, rounded }: VBeltSolution): Report['keyFigures'] {
  const fixedForce = job.inputs.deflectionTest === 'fixed-force' && fitting.testDeflection !== undefined;
  const speed = rounded ? 'orderDrivenSpeed' : 'drivenSpeed';
  if (!hasTension(job, drive)) return [speed, 'beltSpeed', 'smallWrap', 'span'];
  const byTable = workshopFigureOf(drive) ? (['tableTension'] as const) : [];
  return [
    speed,
    job.inputs.power ? 'designPower' : 'capacity',
    ...(byTable.length > 0 || drive.unrated ? [] : (['ratingPerBelt'] as const)),
    'staticShaftLoad',
    'staticTension',
    ...byTable,
    'spanFrequency',
    ...(job.inputs.deflectionTest === 'fixed-deflection'
      ? (['fixedDeflection', 'deflectionForce'] as const)
      : []),
    ...(fixedForce ? (['testDeflection'] as const) : []),
    ...(fixedForce && drive.section.testForce ? (['testForce'] as const) : []),
  ];
}

export function reportVBelt(solution: VBeltSolution, own: MethodReport): Report {
  const { job, drive, overrides } = solution;
  const checks = checksOf(job, drive, overrides);
  const { motor, inputs } = job;
  const known = (key: string): boolean => key !== 'beltCount' || hasCount(job, drive);
  return {
    answer: answerOf(solution, own.unit),
    parts: partsOf(solution, own.unit, own.flatLarge),
    groups: [...driveGroups(solution, own), ...orderGroup(solution), ...fittingGroups(solution)],
    keyFigures: keyFiguresOf(solution),
    checks,
    unchecked: uncheckedOf(job, drive),
    assumptions: [
      ...(inputs.power || drive.unrated ? [] : [assumption('power')]),
      ...dutyAssumptions(solution),
    ],
    notes: [
      ...pickNotes(solution, checks, own.narrow ?? false),
      ...standInNotes(solution),
      ...beltNotes(solution),
      ...pulleyNotes(solution),
      ...own.notes,
      ...fittingNotes(solution),
    ],
    estimates: [
      ...(overrides.specificDeflection ? [] : ['specificDeflection', 'testDeflection']),
      ...(drive.rating?.estimate ? ['basicRating', 'ratingPerBelt', 'capacity'] : []),
      ...(drive.lengthLookup?.extended ? ['lengthFactor', 'ratingPerBelt', 'capacity'] : []),
      ...(drive.section.estimatedStiffness ? ['deflectionForce', 'newBeltDeflectionForce'] : []),
    ],
    assumed: {
      duty: term(job.duty, `options.duty.${job.duty}`),
      startingTorque: term(job.startingTorque, `options.startingTorque.${job.startingTorque}`),
      hoursPerDay: job.hoursPerDay,
      ...(motor && {
        power: q(motor.power, motor.iec ? 'kW' : 'hp'),
        driverSpeed: q(motor.speed, 'rotation'),
        driverShaft: maybe(motor.iec?.shaft, 'mm'),
      }),
      ...own.assumed,
    },
    picked: Object.fromEntries(
      Object.entries(own.entries).filter(([key]) => known(key) && !own.given.includes(key)),
    ),
  };
}
