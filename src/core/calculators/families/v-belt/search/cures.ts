import { atLeast, atMost, roundUp } from '../../../../quantity/compare';
import { nearestCures, type Code, type Weighed } from '../../../../search/nearest';
import { isProblem } from '../../../../worksheet/findings';
import { failuresOf, MAX_BELTS, MAX_SPEED_ERROR } from '../checks';
import { completeDrive, speedsOf, type Drive } from '../drive';
import type { Method, Section } from '../method';
import { isTooWideToCheck } from '../motorLimits';
import type { VBeltSolution } from '../solve';
import { beltCost, keptParts, overridesKept, pairCost } from './changes';
import { isMadeToRatio, pairsOf, ratedFor, type Pair, type Stock } from './pairs';

/** A drive to put in place of the design's. */
export interface Change {
  drive: Drive;
  /** The wanted centre distance must follow it. */
  movesWanted: boolean;
}

interface Option extends Pair {
  section: Section;
  cost: number;
}

/** The drive's own pulleys and the standard ones, in pairs no further off the speed than now; cheapest first. */
function optionsOf(stock: Stock, method: Method, solution: VBeltSolution): Option[] {
  const { drive, job } = solution;
  const speedError = Math.max(MAX_SPEED_ERROR, Math.abs(drive.speedError));
  const usual = stock.usualSections(job.inputs);
  return method.sections
    .filter(({ name }) => usual.includes(name))
    .flatMap((section) => {
      const own = section.profile === drive.section.profile ? [drive.small.datum, drive.large.datum] : [];
      const pairs = pairsOf(stock, job, section, own, speedError);
      // An odd size is on offer only where the drive has it already.
      const standard = ({ small, large }: Pair): boolean =>
        [small, ...(isMadeToRatio(stock, section) ? [] : [large])].every(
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
    // A check that can no longer be made is not cured.
    if (isProblem(drive) || (drive.unrated && !present.unrated) || isTooWideToCheck(job, drive)) return [];
    if (!given) return [drive];
    // Only the checks read these variants. The face width is put right when the fix goes through `solve`.
    const counts = new Set([
      given,
      Math.min(given, MAX_BELTS),
      ...(job.inputs.power && !drive.unrated ? [roundUp(drive.beltsNeeded)] : []),
    ]);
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

/** For each failed check, the nearest drive that passes it. */
export function nearestDrives(
  stock: Stock,
  method: Method,
  solution: VBeltSolution,
): Map<Code, Weighed<Change>> {
  const { job } = solution;
  const cures = nearestCures<Change>(failuresOf(job, solution.drive));
  for (const option of optionsOf(stock, method, solution)) {
    const open = cures.open(option.cost);
    if (open.length === 0) break;
    if (!open.some((code) => couldCure(code, solution, option))) continue;
    for (const drive of drivesOn(method, solution, option)) {
      const failed = failuresOf(job, drive);
      cures.weigh({ drive, movesWanted: false }, failed, option.cost + beltCost(solution, drive, false));
      const others = failed.filter(({ code }) => code !== 'centre-moved');
      if (others.length < failed.length)
        cures.weigh({ drive, movesWanted: true }, others, option.cost + beltCost(solution, drive, true));
    }
  }
  return cures.best;
}
