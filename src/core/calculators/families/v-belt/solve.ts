import { atLeast } from '../../../quantity/compare';
import { q } from '../../../quantity/quantity';
import { invalid, isProblem, type Problem } from '../../../worksheet/findings';
import { completeDrive, speedsOf, type Drive } from './drive';
import { fittingOf, type Fitting } from './fitting';
import type { Overrides, SharedInputs } from './inputs';
import { jobOf, type Job } from './job';
import type { Method, Rating } from './method';
import { pickDrive, type Choice } from './pick';

export interface VBeltSolution<R extends Rating = Rating> extends Choice<R> {
  method: Method<R>;
  job: Job;
  overrides: Overrides;
  fitting: Fitting;
  /** The same belts on a large pulley that can be ordered, if the calculated one cannot. */
  rounded?: Drive;
}

export function solveVBelt<R extends Rating>(
  method: Method<R>,
  inputs: SharedInputs,
  overrides: Overrides,
): VBeltSolution<R> | Problem {
  const { smallDiameter, largeDiameter } = inputs;
  if (smallDiameter && largeDiameter && !atLeast(largeDiameter, smallDiameter)) {
    return invalid('largeDiameter', 'problems.largeBelowSmall', { least: q(smallDiameter, 'length') });
  }
  const asked = jobOf(inputs, method.chart, overrides.serviceFactor);
  if (asked.inputs.power === undefined && method.sections.length > 1)
    return invalid('power', 'problems.powerOrSection');

  // A user's rating or factor belongs to the drive in view. Were it applied to every candidate, the
  // smallest pulley would win on a rating that it does not have. So pick by the tables first.
  const byTables = pickDrive(method, asked, {});
  const choice =
    isProblem(byTables) || byTables.drive.unrated ? pickDrive(method, asked, overrides) : byTables;
  if (isProblem(choice)) return choice;
  // A picked belt is fitted again, so that the drive keeps the trial length that it was picked by.
  const belt = method.givenBelt(choice.drive.section);
  const first = completeDrive(method, asked, { ...choice.drive, belt }, overrides);
  if (isProblem(first)) return first;

  // The drive's own capacity and speed stand in for a power or a wanted speed that was left out.
  const standIns = { designPower: first.beltCount * first.ratingPerBelt, drivenSpeed: first.drivenSpeed };
  const job = jobOf(inputs, method.chart, overrides.serviceFactor, standIns);
  const drive = { ...first, ...speedsOf(job, first.small, first.large) };
  return { ...choice, drive, method, job, overrides, fitting: fittingOf(job.designPower, drive, overrides) };
}
