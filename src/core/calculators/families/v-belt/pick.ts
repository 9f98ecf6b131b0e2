import { atMost } from '../../../quantity/compare';
import { at, bandUpTo, nearestIndex } from '../../../tables/lookup';
import { isProblem, type Problem } from '../../../worksheet/findings';
import type { Candidate } from './belt';
import { failuresOf } from './checks';
import { completeDrive, stockPulleyOf, type Drive } from './drive';
import type { Overrides } from './inputs';
import type { Job } from './job';
import type { Method, Rating, Section } from './method';
import { isTooWideToCheck } from './motorLimits';
import { chartSections } from './sectionChart';

/** A designer's habit: up to each design power, W, no more than this many belts. */
const USUAL_BELTS = { powerUpTo: [1500, 5500, 30_000, null], belts: [1, 2, 3, 5] };
/** One more belt, but not two, is better than a pulley larger than the centre distance. */
const CRAMPED_COST = 1.5;
const GOOD_SPEED_ERROR = 0.03;

/** Why the chart's section lost: the criterion of `rank` at the same place. */
const REASONS = ['tooFast', 'missesSpeed', 'failsCheck', 'offTable', 'moreBelts'] as const;
export type Reason = (typeof REASONS)[number] | 'noDrive';

export interface Choice<R extends Rating> {
  drive: Drive<R>;
  /** There was more than one drive to choose from. */
  searched: boolean;
  leftTheChart?: Reason;
}

function smallDiameters(section: Section, { inputs, wantedRatio }: Job): number[] {
  const { smallDiameter, largeDiameter } = inputs;
  if (smallDiameter !== undefined) return [smallDiameter];
  if (largeDiameter === undefined) return section.smallDiameters;
  const fitting = section.smallDiameters.filter((diameter) => atMost(diameter, largeDiameter));
  if (fitting.length === 0) return [largeDiameter];
  const pitches = fitting.map((diameter) => section.pulley(diameter).pitch);
  return [at(fitting, nearestIndex(pitches, section.pulley(largeDiameter).pitch / wantedRatio))];
}

/** A section with each of its small pulleys, keeping what the user gave. */
function candidatesOf<R extends Rating>(
  method: Method<R>,
  job: Job,
  section: Section<R>,
): Candidate<Section<R>>[] {
  const { largeDiameter } = job.inputs;
  const belt = method.givenBelt(section);
  return smallDiameters(section, job).map((diameter) => {
    const small = section.pulley(diameter);
    const large =
      largeDiameter === undefined ? section.partner(small, job.wantedRatio) : section.pulley(largeDiameter);
    return { section, small, large, belt };
  });
}

/** How far a section is from the chart's, a cogged one coming just after its plain one. */
function fromChart(method: Method, job: Job, { name, profile }: Section): number {
  const order = chartSections(method.chart);
  return 2 * Math.abs(order.indexOf(profile) - order.indexOf(job.chartSection)) + Number(name !== profile);
}

/** How many pulleys cannot be had from stock for their shafts. It counts only once a shaft is known. */
function unstockedPulleys(job: Job, drive: Drive): number {
  if (!job.inputs.driverShaft && !job.inputs.drivenShaft) return 0;
  return (['small', 'large'] as const).filter((side) => !stockPulleyOf(job, drive, side)?.fits).length;
}

/** Criteria in order of weight; lower is better. */
function rank(method: Method, job: Job, drive: Drive): number[] {
  const failed: string[] = failuresOf(job, drive).map(({ code }) => code);
  const speedError = Math.abs(drive.speedError);
  const usual = at(USUAL_BELTS.belts, bandUpTo(USUAL_BELTS.powerUpTo, job.designPower));
  const cramped = !atMost(drive.loop.large, drive.loop.centreDistance);
  const overloaded = failed.includes('overloaded');
  return [
    Number(failed.includes('belt-speed') || failed.includes('flex-rate')),
    failed.includes('speed-error') ? Number(speedError.toFixed(6)) : 0,
    // A pulley must not escape the motor's limit by being too wide for its table.
    failed.length + Number(isTooWideToCheck(job, drive)),
    Number(drive.rating?.aboveTable ?? false),
    overloaded ? drive.beltsNeeded : Math.max(0, drive.beltCount - usual) + (cramped ? CRAMPED_COST : 0),
    fromChart(method, job, drive.section),
    unstockedPulleys(job, drive),
    Number(!atMost(speedError, GOOD_SPEED_ERROR)),
    drive.small.datum,
  ];
}

const firstDifference = (a: number[], b: number[]): number =>
  a.findIndex((value, index) => value !== b[index]);

/** The drive that a good designer would choose, or else the likeliest one without a rating, or its problem. */
export function pickDrive<R extends Rating>(
  method: Method<R>,
  job: Job,
  overrides: Overrides,
): Choice<R> | Problem {
  const distance = (section: Section): number => fromChart(method, job, section);
  const ranked: { drive: Drive<R>; rank: number[] }[] = [];
  let [tried, flawless] = [0, Infinity];
  let fallback: Problem | Choice<R> | undefined;
  for (const section of method.sections.toSorted((a, b) => distance(a) - distance(b))) {
    // Once a drive is flawless on every criterion before this one, no section further from the chart can win.
    if (distance(section) > flawless) break;
    for (const candidate of candidatesOf(method, job, section)) {
      tried++;
      const drive = completeDrive(method, job, candidate, overrides);
      if (isProblem(drive) || drive.unrated) {
        // The first section's first candidate has the smallest pulleys, so its problem asks the least of the user.
        if (section === method.sections[0])
          fallback ??= isProblem(drive) ? drive : { drive, searched: false };
        continue;
      }
      const scores = rank(method, job, drive);
      ranked.push({ drive, rank: scores });
      if (REASONS.every((_, index) => scores[index] === 0)) flawless = distance(section);
    }
  }
  const [best] = ranked.sort((a, b) => {
    const index = firstDifference(a.rank, b.rank);
    return index < 0 ? 0 : at(a.rank, index) - at(b.rank, index);
  });
  if (!best) return fallback as Problem | Choice<R>;

  const choice: Choice<R> = { drive: best.drive, searched: tried > 1 || method.sections.length > 1 };
  // A family of cogged belts is read from the chart of the wrapped ones.
  const suggested = method.sections.find(({ profile }) => profile === job.chartSection);
  if (method.sections.length > 1 && best.drive.section !== suggested) {
    const charted = ranked.find(({ drive }) => drive.section === suggested);
    choice.leftTheChart = (charted && REASONS[firstDifference(best.rank, charted.rank)]) ?? 'noDrive';
  }
  return choice;
}
