import { atLeast, atMost } from '../../../quantity/compare';
import { q } from '../../../quantity/quantity';
import { fromSi, toSi } from '../../../quantity/units';
import { at, bandFrom } from '../../../tables/lookup';
import { assumption, note, type Assumption, type Check, type Note } from '../../../worksheet/findings';
import { say, type Message } from '../../../worksheet/message';
import type { Drive } from './drive';
import type { Pulley } from './method';
import type { VBeltSolution } from './solve';

export function centreRangeNote(centreDistance: number, least: number, most: number): Note[] {
  const within = atLeast(centreDistance, least) && atMost(centreDistance, most);
  return within
    ? []
    : [note('centre-range', { least: q(least, 'length', 'tape'), most: q(most, 'length', 'tape') })];
}

/** Nothing that the user fixed or overrode can be what fails, so the fault lies with the whole family. */
function triedTheFamily({ method, job, drive, overrides }: VBeltSolution): boolean {
  const { basicRating, arcFactor, lengthFactor } = overrides;
  const fixed = [job.inputs.beltCount, method.givenBelt(drive.section), basicRating, arcFactor, lengthFactor];
  return method.sections.length > 1 && fixed.every((value) => value === undefined);
}

/** Advice on the pick. `narrow` drives have no stronger family to turn to. */
export function pickNotes(solution: VBeltSolution, checks: Check[], narrow: boolean): Note[] {
  const { job, drive, searched, leftTheChart } = solution;
  const notes: Note[] = [];
  const failed = checks.filter(({ ok }) => !ok).map(({ code }) => code);
  const allPicked = searched && !job.inputs.smallDiameter && !job.inputs.largeDiameter;
  if (allPicked && failed.includes('speed-error')) notes.push(note('two-stages'));
  else if (allPicked && failed.length > 0 && triedTheFamily(solution)) {
    notes.push(note('no-standard-drive', { remedy: say(narrow ? 'remedies.other' : 'remedies.narrow') }));
  }
  if (leftTheChart) {
    notes.push(
      note('left-the-chart', {
        chart: job.chartSection,
        section: drive.section.name,
        reason: say(`reasons.${leftTheChart}`),
      }),
    );
  }
  return notes;
}

/**
 * Permitted run-out of a rim by datum diameter, mm. Table 2 of the Polish worked example for an SPZ drive;
 * from 50 to 250 mm. A diameter between two bands takes the tighter figure.
 */
const RUN_OUT = { fromDiameter: [0, 90, 150], tolerance: [0.2, 0.3, 0.4], largest: 250 };

function runOutNote({ small, large }: Drive): Note {
  const figureFor = ({ datum }: Pulley): Message => {
    const mm = fromSi(datum, 'mm');
    if (!atMost(mm, RUN_OUT.largest))
      return say('runOut.unknown', { largest: q(toSi(RUN_OUT.largest, 'mm'), 'length') });
    const tolerance = at(RUN_OUT.tolerance, bandFrom(RUN_OUT.fromDiameter, mm));
    return say('runOut.atMost', { value: q(toSi(tolerance, 'mm'), 'length', 'machined') });
  };
  return note('run-out', { small: figureFor(small), large: figureFor(large) });
}

/** The defaults of the service factor, each of which is the mildest case. */
export function dutyAssumptions({ job, overrides }: VBeltSolution): Assumption[] {
  if (overrides.serviceFactor !== undefined) return [];
  const { machine, duty, startingTorque, hoursPerDay } = job.inputs;
  return [
    ...(machine || duty ? [] : [assumption('machine', { factor: job.serviceFactor })]),
    ...(startingTorque ? [] : [assumption('startingTorque')]),
    ...(hoursPerDay === undefined ? [assumption('hoursPerDay', { hours: job.hoursPerDay })] : []),
  ];
}

export function fittingNotes({ job, drive, fitting }: VBeltSolution): Note[] {
  const noCurve = job.inputs.deflectionTest === 'fixed-force' && fitting.testDeflection === undefined;
  return [
    ...(noCurve ? [note('no-deflection-curve', { section: drive.section.name })] : []),
    note('re-tension'),
    runOutNote(drive),
    note('not-covered'),
  ];
}
