import { loopAt, touchingDistance } from '../../../../geometry/twoPulleys';
import { atLeast, atMost, same } from '../../../../quantity/compare';
import type { Limits, OwnedPulley } from '../../../../search/limits';
import type { Side } from '../../../../search/rows';
import { isProblem } from '../../../../worksheet/findings';
import { failuresOf } from '../checks';
import { completeDrive, speedsOf, type Drive } from '../drive';
import type { Job } from '../job';
import type { Belt, Method, Section } from '../method';
import { isTooWideToCheck } from '../motorLimits';
import { hasSize, largeDiameters, pairsOf, ratedFor, type Pair, type Stock } from './pairs';

/** What a search ranges over. The job has no centre distance and no number of belts. */
export interface Ground {
  stock: Stock;
  method: Method;
  job: Job;
  ownedPulleys: OwnedPulley[];
}

/** A drive that passes its checks, and which of its pulleys the user has already. */
export interface Passing {
  drive: Drive;
  owned: Side[];
}

/** Keeps a belt at the very edge of the centre range for the exact test. */
const MARGIN = 1e-6;

function beltsInRange(method: Method, section: Section, { small, large }: Pair, limits: Limits): Belt[] {
  const touching = touchingDistance(small.outside, large.outside);
  const lengthAt = (distance: number): number =>
    loopAt(small[method.lengthBasis], large[method.lengthBasis], Math.max(distance, touching)).length;
  const shortest = lengthAt(limits.minCentreDistance) * (1 - MARGIN);
  const longest = lengthAt(limits.maxCentreDistance) * (1 + MARGIN);
  return section.stock.filter(({ length }) => length >= shortest && length <= longest);
}

/** Undefined if the drive needs a pulley that can neither be bought nor be taken from the user's. */
function ownedSides({ stock, job }: Ground, pulleys: OwnedPulley[], drive: Drive): Side[] | undefined {
  if (pulleys.length === 0) return [];
  const { section, small, large, beltCount } = drive;
  const spare = pulleys.filter(({ grooves }) => (grooves ?? beltCount) >= beltCount);
  const standard = { small: section.smallDiameters, large: largeDiameters(stock, job, section, small) };
  const owned: Side[] = [];
  for (const [side, { datum }] of [['small', small] as const, ['large', large] as const]) {
    const index = spare.findIndex(({ diameter }) => same(diameter, datum));
    if (index >= 0) {
      spare.splice(index, 1);
      owned.push(side);
    } else if (!hasSize(standard[side], datum)) return undefined;
  }
  return owned;
}

function drivesOfSection(ground: Ground, section: Section, limits: Limits): Passing[] {
  const { stock, method, job } = ground;
  const pulleys = ground.ownedPulleys.filter((each) => (each.section ?? section.profile) === section.profile);
  const diameters = pulleys.map(({ diameter }) => diameter);
  const found: Passing[] = [];
  for (const pair of pairsOf(stock, job, section, diameters, limits.maxSpeedError)) {
    const { small, large } = pair;
    if (!atMost(large.datum, limits.maxPulley)) continue;
    if (!atMost(speedsOf(job, small, large).beltSpeed, section.maxBeltSpeed)) continue;
    const belts = beltsInRange(method, section, pair, limits);
    const longest = belts.at(-1);
    if (!longest) continue;

    // No arc factor is over 1, and the length factor grows with the belt.
    const rated = ratedFor(job, section, pair);
    const bestRating = rated.power * (section.lengthFactor(longest)?.y ?? Infinity);
    if (!atLeast(bestRating * limits.maxBelts, job.designPower)) continue;

    for (const belt of belts) {
      const drive = completeDrive(method, job, { section: rated, small, large, belt }, {});
      if (isProblem(drive) || drive.beltCount > limits.maxBelts) continue;
      const { centreDistance } = drive.loop;
      if (!atLeast(centreDistance, limits.minCentreDistance)) continue;
      if (!atMost(centreDistance, limits.maxCentreDistance)) continue;
      const owned = ownedSides(ground, pulleys, drive);
      if (!owned || owned.length < limits.useOwned) continue;
      if (failuresOf(job, drive).length === 0 && !isTooWideToCheck(job, drive)) found.push({ drive, owned });
    }
  }
  return found;
}

/** Every drive within the limits that passes its checks. Only those that cannot are passed over unworked. */
export function drivesWithin(ground: Ground, limits: Limits): Passing[] {
  const { stock, method, job } = ground;
  // Limits that name no sections hold the catalogue's own list.
  const names = limits.sections === stock.sectionNames ? stock.usualSections(job.inputs) : limits.sections;
  return method.sections
    .filter(({ name }) => names.includes(name))
    .flatMap((section) => drivesOfSection(ground, section, limits));
}
