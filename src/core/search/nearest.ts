import { atMost, same } from '../quantity/compare';
import type { Check } from '../worksheet/findings';

export type Code = Check['code'];

/** A failed check, and the factor by which it misses its limit. */
export interface Failure {
  code: Code;
  by: number;
}

/**
 * How much of a change a fix is, for choosing the nearest. These weights are preferences, not engineering
 * figures: each part that changes has a price, and more the further it moves, as a logarithm.
 */
export const COST = {
  /** A part that the user fixed, and one that was picked for them. */
  given: 1,
  picked: 0.3,
  /** Another groove means two new pulleys, even of the same size. */
  groove: 1,
  /** Per unit of the logarithm, or of the error. */
  centres: 3,
  wantedCentres: 10,
  speedError: 5,
  /** For each other check that still fails, and for each that fails by more. */
  stillFailing: 0.2,
  worse: 3,
};

export const apart = (a: number, b: number): number => Math.abs(Math.log(a / b));

export const partCost = (from: number, to: number, given: unknown): number =>
  same(from, to) ? 0 : (given ? COST.given : COST.picked) + apart(from, to);

export interface Weighed<Change> {
  change: Change;
  /** Checks that passed before, and fail after it. */
  breaks: Code[];
  cost: number;
}

export interface NearestCures<Change> {
  best: Map<Code, Weighed<Change>>;
  /** Offers a change, with the checks that fail after it. */
  weigh(change: Change, failed: Failure[], cost: number): void;
  /** The failed checks for which a change of this cost could still be the best cure. */
  open(cost: number): Code[];
}

/** Keeps, for each failed check, the cheapest of the cures that break the fewest other checks. */
export function nearestCures<Change>(failures: Failure[]): NearestCures<Change> {
  const before = new Map(failures.map(({ code, by }) => [code, by]));
  const best = new Map<Code, Weighed<Change>>();
  return {
    best,
    weigh(change, failed, ownCost) {
      const still = failed.filter(({ code }) => before.has(code));
      const worse = still.filter(({ code, by }) => !atMost(by, before.get(code) ?? 0));
      const breaks = failed.flatMap(({ code }) => (before.has(code) ? [] : [code]));
      const cost = ownCost + (COST.stillFailing * still.length + COST.worse * worse.length);
      for (const code of before.keys()) {
        if (still.some((check) => check.code === code)) continue;
        const rival = best.get(code);
        if (!rival || (breaks.length - rival.breaks.length || cost - rival.cost) < 0)
          best.set(code, { change, breaks, cost });
      }
    },
    open: (cost) =>
      [...before.keys()].filter((code) => {
        const cure = best.get(code);
        return !cure || cure.breaks.length > 0 || cure.cost > cost;
      }),
  };
}
