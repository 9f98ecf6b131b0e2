import { atLeast, atMost, same } from '../../../quantity/compare';
import { q } from '../../../quantity/quantity';
import { assumption, note, type Assumption, type Check, type Note } from '../../../worksheet/findings';
import { say } from '../../../worksheet/message';
import { hasCount, hasTension, stockPulleyOf } from './drive';
import type { VBeltSolution } from './solve';
import { workshopFigureOf } from './workshopFigure';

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

/** What stands in for the inputs that were left out. */
export function standInNotes({ job: { inputs, motor }, drive, method }: VBeltSolution): Note[] {
  return [
    ...(inputs.drivenSpeed ? [] : [note('small-on-motor')]),
    ...(inputs.centreDistance || method.givenBelt(drive.section) ? [] : [note('usual-centres')]),
    ...(motor ? [note(motor.iec ? 'iec-motor' : 'nema-motor')] : []),
  ];
}

export function pulleyNotes({ job, drive }: VBeltSolution): Note[] {
  const stock = (['small', 'large'] as const)
    .flatMap((side) => stockPulleyOf(job, drive, side) ?? [])
    .filter(({ fits }) => fits && hasCount(job, drive));
  const tooFast = stock.find(({ maxSpeed }) => !atMost(drive.beltSpeed, maxSpeed));
  const shallow = stock.find(({ shallowKeyway }) => shallowKeyway);
  return [
    ...(tooFast ? [note('cast-iron', { limit: q(tooFast.maxSpeed, 'velocity') })] : []),
    ...(shallow ? [note('shallow-keyway', { bush: shallow.bush })] : []),
    ...(stock.some(({ oneMaker }) => oneMaker) ? [note('one-maker-pulley')] : []),
    ...(stock.length > 0 ? [note('taper-bushes')] : []),
  ];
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

/** Whether the belt can be bought, and whose ratings it is sized on. */
export function beltNotes({ drive }: VBeltSolution): Note[] {
  const { section, belt, rating, lengthLookup } = drive;
  const isSize = (size: number): boolean => same(size, belt.size);
  const inStock = section.stock.some(({ size }) => isSize(size));
  return [
    ...(inStock
      ? []
      : [note(section.rareSizes?.some(isSize) ? 'rare-length' : 'not-stock', { belt: belt.name })]),
    ...(lengthLookup?.extended ? [note('extended-length-factor')] : []),
    ...(rating && section.maker ? [note('maker-ratings', { maker: section.maker })] : []),
  ];
}

const tableRangeNote = ([least, most]: [number, number]): Note[] =>
  same(least, most) ? [] : [note('table-range', { least: q(least, 'force'), most: q(most, 'force') })];

export function fittingNotes({ job, drive, fitting }: VBeltSolution): Note[] {
  const table = workshopFigureOf(drive);
  const tableNotes = table
    ? [note('table-tension', { maker: table.maker }), ...tableRangeNote(table.range.runIn)]
    : [];
  if (!hasTension(job, drive)) return [...tableNotes, note('not-covered')];
  const noCurve = job.inputs.deflectionTest === 'fixed-force' && fitting.testDeflection === undefined;
  return [
    ...(noCurve ? [note('no-deflection-curve', { section: drive.section.name })] : []),
    ...(drive.section.estimatedStiffness ? [note('estimated-stiffness')] : []),
    ...tableNotes,
    note('re-tension'),
    note('not-covered'),
  ];
}
