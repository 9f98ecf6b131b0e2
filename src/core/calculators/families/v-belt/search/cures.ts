import { atLeast, atMost, roundUp } from '../../../../quantity/compare';
import { isProblem, type Check } from '../../../../worksheet/findings';
import { failuresOf, MAX_BELTS, MAX_SPEED_ERROR, type Failure } from '../checks';
import { completeDrive, speedsOf, type Drive } from '../drive';
import type { Method, Section } from '../method';
import type { VBeltSolution } from '../solve';
import type { Catalogue } from './catalogue';
import { beltCost, keptParts, leftoverCost, overridesKept, pairCost } from './changes';
import { pairsOf, ratedFor, type Pair } from './pairs';

export type Code = Check['code'];

/** A drive on which a failed check passes. */
export interface Cure {
  drive: Drive;
  /** The wanted centre distance must follow it. */
  movesWanted: boolean;
  /** Checks that passed before, and fail on it. */
  breaks: Code[];
  cost: number;
}

interface Option extends Pair {
  section: Section;
  cost: number;
}

/** The drive's own pulleys and the standard ones, in pairs no further off the speed than now; cheapest first. */
function optionsOf(catalogue: Catalogue, method: Method, solution: VBeltSolution): Option[] {
  const { drive, job } = solution;
  const speedError = Math.max(MAX_SPEED_ERROR, Math.abs(drive.speedError));
  return method.sections
    .flatMap((section) => {
      const own = section.profile === drive.section.profile ? [drive.small.datum, drive.large.datum] : [];
      const pairs = pairsOf(catalogue, job, section, own, speedError);
      // An odd size is on offer only where the drive has it already.
      const standard = ({ small, large }: Pair): boolean =>
        [small, ...(catalogue.madeToRatio ? [] : [large])].every(
          ({ datum }, side) => section.smallDiameters.includes(datum) || datum === own[side],
        );
      return pairs
        .filter(standard)
        .map((pair) => ({ ...pair, section, cost: pairCost(solution, section, pair) }));
    })
    .sort((a, b) => a.cost - b.cost);
}

/** Every belt on a pair of pulleys, in each number that is worth trying. */
function drivesOn(method: Method, solution: VBeltSolution, option: Option): Drive[] {
  const { drive: present, job } = solution;
  const { small, large } = option;
  const section = ratedFor(job, option.section, option);
  const belts = section.name === present.section.name ? [present.belt, ...section.belts] : section.belts;
  const given = job.inputs.beltCount;
  const unfixed = { ...job, inputs: { ...job.inputs, beltCount: undefined } };
  return belts.flatMap((belt) => {
    const candidate = { section, small, large, belt };
    const overrides = overridesKept(solution.overrides, keptParts(present, candidate));
    const drive = completeDrive(method, unfixed, candidate, overrides);
    if (isProblem(drive)) return [];
    if (!given) return [drive];
    // Only the checks read these variants. The face width is put right when the fix goes through `solve`.
    const counts = new Set([given, Math.min(given, MAX_BELTS), roundUp(drive.beltsNeeded)]);
    return [...counts].map((beltCount) => ({ ...drive, beltCount }));
  });
}

/** False where the pulleys alone already fail the check. */
function couldCure(code: Code, { job }: VBeltSolution, { section, small, large }: Option): boolean {
  const { speedError, beltSpeed } = speedsOf(job, small, large);
  if (code === 'speed-error') return atMost(Math.abs(speedError), MAX_SPEED_ERROR);
  if (code === 'belt-speed') return atMost(beltSpeed, section.maxBeltSpeed);
  return code !== 'small-pulley' || atLeast(small.datum, section.minDiameter);
}

const isBetter = (cure: Cure, best: Cure | undefined): boolean =>
  !best || (cure.breaks.length - best.breaks.length || cure.cost - best.cost) < 0;

/** For each failed check, the cheapest of the cures that break the fewest other checks. */
export function curesOf(catalogue: Catalogue, method: Method, solution: VBeltSolution): Map<Code, Cure> {
  const { job } = solution;
  const before = new Map(failuresOf(job, solution.drive).map(({ code, by }) => [code, by]));
  const best = new Map<Code, Cure>();
  const settled = (code: Code, cost: number): boolean => {
    const cure = best.get(code);
    return !!cure && cure.breaks.length === 0 && cure.cost <= cost;
  };

  function weigh(option: Option, drive: Drive, failed: Failure[], movesWanted: boolean): void {
    const still = failed.filter(({ code }) => before.has(code));
    const worse = still.filter(({ code, by }) => !atMost(by, before.get(code) ?? 0));
    const cure: Cure = {
      drive,
      movesWanted,
      breaks: failed.flatMap(({ code }) => (before.has(code) ? [] : [code])),
      cost: option.cost + beltCost(solution, drive, movesWanted) + leftoverCost(still.length, worse.length),
    };
    for (const code of before.keys()) {
      if (!still.some((check) => check.code === code) && isBetter(cure, best.get(code))) best.set(code, cure);
    }
  }

  for (const option of optionsOf(catalogue, method, solution)) {
    const open = [...before.keys()].filter((code) => !settled(code, option.cost));
    if (open.length === 0) break;
    if (!open.some((code) => couldCure(code, solution, option))) continue;
    for (const drive of drivesOn(method, solution, option)) {
      const failed = failuresOf(job, drive);
      weigh(option, drive, failed, false);
      const others = failed.filter(({ code }) => code !== 'centre-moved');
      if (others.length < failed.length) weigh(option, drive, others, true);
    }
  }
  return best;
}
