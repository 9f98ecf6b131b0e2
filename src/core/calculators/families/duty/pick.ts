import { siOf } from '../../../quantity/quantity';
import { at } from '../../../tables/lookup';
import { isProblem, type Check, type Problem } from '../../../worksheet/findings';

/** 1 if every check passes. Otherwise over 2, and the more the further they miss their limits. */
export function missOf(checks: Check[]): number {
  const excesses = checks
    .filter(({ ok }) => !ok)
    .map(({ value, bound, limit }) => (siOf(value) / siOf(limit)) ** (bound === 'max' ? 1 : -1));
  return excesses.reduce((product, excess) => product * Math.min(excess, 1e6), excesses.length > 0 ? 2 : 1);
}

/** A factor between 1 and 2 for drawbacks that fail no check, the gravest first. */
export const drawbacks = (...present: boolean[]): number =>
  present.reduce((sum, each, place) => sum + (each ? 2 ** -(place + 10) : 0), 1);

/** Sorts by lists of numbers: by the first, and on a tie by the next. */
export function sortedBy<T>(items: T[], keyOf: (item: T) => number[]): T[] {
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  keyed.sort((a, b) => {
    const place = a.key.findIndex((value, index) => Math.abs(value - at(b.key, index)) > 1e-9);
    return place < 0 ? 0 : at(a.key, place) - at(b.key, place);
  });
  return keyed.map(({ item }) => item);
}

/** The first drive with a penalty of 1, or else the first with the least. If none can be built, the first problem. */
export function bestDrive<Candidate, Drive extends object>(
  candidates: Candidate[],
  build: (candidate: Candidate) => Drive | Problem,
  penaltyOf: (drive: Drive) => number,
): Drive | Problem {
  const problems: Problem[] = [];
  let best: { drive: Drive; penalty: number } | undefined;
  for (const candidate of candidates) {
    const drive = build(candidate);
    if (isProblem(drive)) {
      problems.push(drive);
      continue;
    }
    const penalty = penaltyOf(drive);
    if (penalty === 1) return drive;
    if (!best || penalty < best.penalty * (1 - 1e-12)) best = { drive, penalty };
  }
  return best?.drive ?? at(problems, 0);
}
