import { same } from '../../../../quantity/compare';
import { apart, COST, partCost } from '../../../../search/nearest';
import type { Candidate } from '../belt';
import { speedsOf, type Drive } from '../drive';
import type { Overrides } from '../inputs';
import type { Section } from '../method';
import type { VBeltSolution } from '../solve';
import type { Pair } from './pairs';

/** The cost of the section and pulleys alone: no drive on them costs less. */
export function pairCost({ drive, job }: VBeltSolution, section: Section, { small, large }: Pair): number {
  const widths = apart(drive.small.groove.datumWidth, small.groove.datumWidth);
  const samePulleys = same(small.datum, drive.small.datum) && same(large.datum, drive.large.datum);
  return (
    (section.name === drive.section.name ? 0 : COST.given) +
    (section.profile === drive.section.profile ? 0 : COST.groove + widths) +
    partCost(drive.small.datum, small.datum, job.inputs.smallDiameter) +
    partCost(drive.large.datum, large.datum, job.inputs.largeDiameter) +
    // New pulleys may as well come close to the speed.
    (samePulleys ? 0 : COST.speedError * Math.abs(speedsOf(job, small, large).speedError))
  );
}

/** The further cost of a drive's belts and centres. */
export function beltCost({ drive, job, method }: VBeltSolution, next: Drive, movesWanted: boolean): number {
  const shift = apart(job.inputs.centreDistance ?? drive.loop.centreDistance, next.loop.centreDistance);
  return (
    partCost(drive.belt.length, next.belt.length, method.givenBelt(drive.section)) +
    partCost(drive.beltCount, next.beltCount, job.inputs.beltCount) +
    (movesWanted ? COST.given + COST.wantedCentres * shift : COST.centres * shift)
  );
}

export interface Kept {
  section: boolean;
  small: boolean;
  large: boolean;
  belt: boolean;
}

/** Which parts of a drive another has too. */
export function keptParts(drive: Drive, { section, small, large, belt }: Required<Candidate>): Kept {
  const sameSection = section.name === drive.section.name;
  return {
    section: sameSection,
    small: same(small.datum, drive.small.datum),
    large: same(large.datum, drive.large.datum),
    belt: sameSection && belt.name === drive.belt.name && same(belt.length, drive.belt.length),
  };
}

/** The user's own values that still hold: each was read for certain parts, and goes when they do. */
export function overridesKept(overrides: Overrides, { section, small, large, belt }: Kept): Overrides {
  const pulleys = section && small && large;
  return {
    serviceFactor: overrides.serviceFactor,
    length: belt ? overrides.length : undefined,
    basicRating: pulleys ? overrides.basicRating : undefined,
    arcFactor: pulleys && belt ? overrides.arcFactor : undefined,
    lengthFactor: belt ? overrides.lengthFactor : undefined,
    beltMass: section ? overrides.beltMass : undefined,
  };
}
