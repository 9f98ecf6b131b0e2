import { atLeast, atMost } from '../../../quantity/compare';
import { q } from '../../../quantity/quantity';
import { note, type Check, type Note } from '../../../worksheet/findings';
import { say } from '../../../worksheet/message';
import type { VBeltSolution } from './solve';

export function centreRangeNote(centreDistance: number, least: number, most: number): Note[] {
  const within = atLeast(centreDistance, least) && atMost(centreDistance, most);
  return within ? [] : [note('centre-range', { least: q(least, 'length'), most: q(most, 'length') })];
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

export function fittingNotes({ job, drive, fitting }: VBeltSolution): Note[] {
  const noCurve = job.inputs.deflectionTest === 'fixed-force' && fitting.testDeflection === undefined;
  return [
    ...(noCurve ? [note('no-deflection-curve', { section: drive.section.name })] : []),
    note('re-tension'),
    note('run-out'),
  ];
}
