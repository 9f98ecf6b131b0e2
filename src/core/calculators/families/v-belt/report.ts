import type { Entries } from '../../../design/design';
import { q, written, type Measure, type Quantity } from '../../../quantity/quantity';
import type { Unit } from '../../../quantity/units';
import type { Report, ResultGroup, Results } from '../../../worksheet/calculator';
import type { Note } from '../../../worksheet/findings';
import { say, term, type Message } from '../../../worksheet/message';
import { checksOf } from './checks';
import type { Drive } from './drive';
import type { Pulley } from './method';
import { fittingNotes, pickNotes } from './notes';
import type { VBeltSolution } from './solve';

const maybe = (si: number | null | undefined, as: Measure): Quantity | undefined =>
  si === undefined || si === null ? undefined : q(si, as);

/** What one method adds to the report that both share. */
export interface MethodReport {
  /** The inputs that fix a drive, as a design file holds them. */
  entries: Entries;
  /** The keys of those that the user gave. */
  given: string[];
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
  return [
    {
      title: 'groups.fitting',
      results: {
        staticTension: q(fitting.staticTension, 'force'),
        newBeltTension: q(fitting.newBeltTension, 'force'),
        spanFrequency: q(fitting.spanFrequency, 'frequency'),
        newBeltFrequency: q(fitting.newBeltFrequency, 'frequency'),
        takeUpAllowance: q(fitting.takeUpAllowance, 'length'),
        fittingAllowance: q(fitting.fittingAllowance, 'length'),
        beltMass: q(fitting.beltMass, 'linearMass'),
      },
    },
    {
      title: 'groups.deflection',
      hidden: fixedForce,
      results: {
        fixedDeflection: q(fitting.fixedDeflection, 'length'),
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
        testDeflection: maybe(fitting.testDeflection, 'length'),
      },
    },
    {
      title: 'groups.shafts',
      results: {
        staticShaftLoad: q(fitting.staticShaftLoad, 'force'),
        tightPull: q(fitting.tightPull, 'force'),
        slackPull: q(fitting.slackPull, 'force'),
        dynamicShaftLoad: q(fitting.dynamicShaftLoad, 'force'),
      },
    },
  ];
}

function driveGroups({ job, drive }: VBeltSolution, own: MethodReport): ResultGroup[] {
  const { small, large, loop } = drive;
  const grooved = own.flatLarge ? undefined : large;
  return [
    {
      title: 'groups.belts',
      results: {
        belt: drive.belt.name,
        beltCount: drive.beltCount,
        section: drive.section.name,
        length: q(loop.length, 'length'),
        ...own.belt,
        trialLength: maybe(drive.trial?.length, 'length'),
        centreDistance: q(loop.centreDistance, 'length'),
        span: q(loop.span, 'length'),
        smallWrap: q(loop.smallWrap, 'angle'),
      },
    },
    {
      title: 'groups.pulleys',
      results: {
        smallDiameter: q(small.datum, 'length'),
        largeDiameter: q(large.datum, 'length'),
        ...own.pulleys,
        smallOutsideDiameter: q(small.outside, 'length'),
        largeOutsideDiameter: maybe(grooved?.outside, 'length'),
        smallGrooveAngle: q(small.groove.angle, 'angle'),
        largeGrooveAngle: maybe(grooved?.groove.angle, 'angle'),
        faceWidth: q(drive.faceWidth, 'length'),
      },
    },
    {
      title: 'groups.speeds',
      results: {
        ratio: drive.ratio,
        drivenSpeed: q(drive.drivenSpeed, 'rotation'),
        speedError: q(drive.speedError, 'share'),
        beltSpeed: q(drive.beltSpeed, 'velocity'),
        flexRate: q(drive.flexRate, 'frequency'),
      },
    },
    {
      title: 'groups.rating',
      results: {
        serviceFactor: job.serviceFactor,
        designPower: q(job.designPower, 'power'),
        chartSection: job.chartSection,
        ...own.rating,
        basicRating: q(drive.basicRating, 'power'),
        arcFactor: drive.arcFactor,
        lengthFactor: drive.lengthFactor,
        ratingPerBelt: q(drive.ratingPerBelt, 'power'),
        beltsNeeded: drive.beltsNeeded,
      },
    },
  ];
}

export function reportVBelt(solution: VBeltSolution, own: MethodReport): Report {
  const { job, drive, overrides } = solution;
  const { small, large, beltCount } = drive;
  const checks = checksOf(job, drive);
  const belts = say('answer.belts', { number: beltCount, belt: drive.belt.name });
  const order = (pulley: Pulley, onDriver: boolean, flat?: boolean): Message =>
    say(flat ? 'parts.flatPulley' : 'parts.pulley', {
      shaft: say(onDriver ? 'parts.driver' : 'parts.driven'),
      section: drive.section.profile,
      diameter: q(pulley.datum, 'length'),
      grooves: beltCount,
      angle: q(pulley.groove.angle, 'angle'),
      width: q(drive.faceWidth, 'length'),
    });
  const [driver, driven] = job.speedUp ? [large, small] : [small, large];
  return {
    answer: [
      belts,
      say('answer.pulleys', { driver: q(driver.datum, 'length'), driven: q(driven.datum, 'length') }),
      say('answer.centres', { distance: q(drive.loop.centreDistance, 'length') }),
    ],
    parts: [
      say('parts.belts', { belts }),
      order(small, !job.speedUp),
      order(large, job.speedUp, own.flatLarge),
    ],
    groups: [...driveGroups(solution, own), ...fittingGroups(solution)],
    checks,
    notes: [...pickNotes(solution, checks, own.narrow ?? false), ...own.notes, ...fittingNotes(solution)],
    estimates: [
      ...(overrides.specificDeflection ? [] : ['specificDeflection', 'testDeflection']),
      ...(drive.rating?.estimate ? ['basicRating', 'ratingPerBelt'] : []),
    ],
    assumed: { duty: term(job.duty, `options.duty.${job.duty}`), ...own.assumed },
    picked: Object.fromEntries(Object.entries(own.entries).filter(([key]) => !own.given.includes(key))),
  };
}
