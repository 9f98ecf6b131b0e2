import {
  loopAt,
  loopOfLength,
  overlapProblem,
  shortBeltProblem,
  touchingDistance,
  type Loop,
} from '../../geometry/twoPulleys';
import { atLeast, atMost } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { at, nearestIndex } from '../../tables/lookup';
import { isProblem, problem, type Problem } from '../../worksheet/findings';
import { isTooHeavyFor, isTooSmallFor, likelyMotor, type LikelyMotor } from '../families/duty/likelyMotor';
import { completeDrive, forcesOf, rulesOf, type Drive, type Job, type Layout } from './drive';
import type { Inputs } from './inputs';
import { pitchDiameter, RATED_SECTIONS, SECTIONS, type Section } from './sections';

/** The given pulleys, or else standard ones: each size with its nearest partner for the ratio. Driver first. */
function pairsOf(section: Section, inputs: Inputs): [number, number][] {
  const { driverDiameter, drivenDiameter, driverSpeed = 1, drivenSpeed = 1 } = inputs;
  if (driverDiameter && drivenDiameter) return [[driverDiameter, drivenDiameter]];
  const { diameters, offset } = section;
  const ratio = driverSpeed / drivenSpeed;
  const partner = (diameter: number, times: number): number =>
    at(diameters, nearestIndex(diameters, pitchDiameter(section, diameter) * times - 2 * offset));
  if (driverDiameter) return [[driverDiameter, partner(driverDiameter, ratio)]];
  if (drivenDiameter) return [[partner(drivenDiameter, 1 / ratio), drivenDiameter]];
  return diameters.map((small) =>
    ratio >= 1 ? [small, partner(small, ratio)] : [partner(small, 1 / ratio), small],
  );
}

/** The given belt, or else the nearest stock belt that clears the pulleys. */
function loopOf(section: Section, driver: number, driven: number, inputs: Inputs): Loop | Problem {
  const { length, centreDistance = 0 } = inputs;
  const touching = touchingDistance(driver, driven);
  const least = loopAt(driver, driven, touching).length;
  if (length) return shortBeltProblem(length, least) ?? loopOfLength(driver, driven, length);
  const overlap = overlapProblem(centreDistance, touching);
  if (overlap) return overlap;
  const clearing = section.lengths.filter((each) => !atMost(each, least));
  if (clearing.length === 0) {
    return problem('belt-too-short', 'length', 'problems.noStockBelt', {
      section: section.name,
      least: q(least, 'length', 'minimum'),
    });
  }
  const wanted = loopAt(driver, driven, centreDistance).length;
  return loopOfLength(driver, driven, at(clearing, nearestIndex(clearing, wanted)));
}

/**
 * Lower is better, entry by entry: rated; failing the checks by the least; within the fitted ratings; no wider than
 * its small pulley; fit for a standard motor's shaft and bearings; then small and near the wanted speed and centres.
 */
function rankOf(job: Job, drive: Drive, motor: LikelyMotor | undefined): number[] {
  const { section, loop, rating, ribs = 0, speedError = 0 } = drive;
  let excess = 0;
  for (const [, value, bound, limit] of rulesOf(job, drive)) {
    if (!(bound === 'max' ? atMost : atLeast)(value, limit)) excess += 1 + Math.abs(Math.log(value / limit));
  }
  const width = ribs * section.ribPitch;
  const shift = loop.centreDistance / (job.inputs.centreDistance ?? loop.centreDistance) - 1;
  return [
    Number(!rating),
    excess,
    Number(rating?.extrapolated ?? false),
    Number(width > loop.small),
    Number(isTooSmallFor(motor, drive.driver)),
    Number(isTooHeavyFor(motor, forcesOf(job, drive)?.shaftLoad ?? 0)),
    (loop.large + width) * (1 + 3 * Math.abs(speedError) + Math.abs(shift)),
  ];
}

function isLower(rank: number[], other: number[]): boolean {
  const index = rank.findIndex((entry, place) => Math.abs(entry - at(other, place)) > 1e-9);
  return index >= 0 && at(rank, index) < at(other, index);
}

/** The smallest drive that passes every check, or else the one that comes nearest. Whatever is given is kept. */
export function pickLayout(job: Job): Layout | Problem {
  const { inputs } = job;
  const motor = likelyMotor(inputs);
  let best: { layout: Layout; rank: number[] } | undefined;
  // The first pair has the smallest pulleys, so its problem asks for the least change.
  let firstProblem: Problem | undefined;
  for (const section of inputs.section ? [SECTIONS[inputs.section]] : RATED_SECTIONS) {
    for (const [driver, driven] of pairsOf(section, inputs)) {
      const loop = loopOf(section, driver, driven, inputs);
      if (isProblem(loop)) {
        firstProblem ??= loop;
        continue;
      }
      const layout = { section, driver, driven, loop };
      const rank = rankOf(job, completeDrive(job, layout, {}), motor);
      if (!best || isLower(rank, best.rank)) best = { layout, rank };
    }
  }
  return best?.layout ?? (firstProblem as Problem);
}
