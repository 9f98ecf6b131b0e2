import {
  loopAt,
  loopOfLength,
  overlapProblem,
  shortBeltProblem,
  touchingDistance,
  type Loop,
} from '../../../geometry/twoPulleys';
import { atMost, same } from '../../../quantity/compare';
import { q } from '../../../quantity/quantity';
import { at, nearestIndex } from '../../../tables/lookup';
import { problem, type Problem } from '../../../worksheet/findings';
import type { Belt, Method, Pulley, Section } from './method';

/** A section and a pair of pulleys and, to fix it, a belt. */
export interface Candidate<S extends Section = Section> {
  section: S;
  small: Pulley;
  large: Pulley;
  belt?: Belt;
}

export interface FittedBelt {
  belt: Belt;
  loop: Loop;
  /** The loop at the wanted centre distance, or at the usual one if the belt is picked without any. */
  trial?: Loop;
  /** The length round the pulleys when their rims touch. */
  shortest: number;
}

/** With no distance and no belt given, the centres are this many times D + d: the middle of the usual 0.7 to 2. */
export const USUAL_CENTRES = 1.35;

/** The given belt or the nearest stock one that keeps the rims apart, and the loop that it makes. */
export function fitBelt(
  method: Method,
  { section, small, large, belt: given }: Candidate,
  distance: number | undefined,
): FittedBelt | Problem {
  const [d, D] = [small[method.lengthBasis], large[method.lengthBasis]];
  const wanted = distance ?? (given ? undefined : USUAL_CENTRES * (d + D));
  const touching = touchingDistance(small.outside, large.outside);
  const shortest = loopAt(d, D, touching).length;
  const overlap = wanted === undefined ? undefined : overlapProblem(wanted, touching);
  const trial = wanted === undefined || overlap ? undefined : loopAt(d, D, wanted);
  const fitted = (belt: Belt): FittedBelt => ({
    belt,
    loop: loopOfLength(d, D, belt.length),
    trial,
    shortest,
  });

  if (given) return shortBeltProblem(given.length, shortest, method.beltField) ?? fitted(given);
  if (!trial) return overlap as Problem;
  const clear = section.belts.filter(({ length }) => !atMost(length, shortest));
  if (clear.length === 0) {
    return problem('belt-too-short', 'largeDiameter', 'problems.noBeltClears', {
      belt: at(section.belts, -1).name,
      least: q(shortest, 'length'),
    });
  }
  return fitted(
    at(
      clear,
      nearestIndex(
        clear.map(({ length }) => length),
        trial.length,
      ),
    ),
  );
}

export interface Neighbour {
  belt: Belt;
  centreDistance: number;
}

/** The stock belts either side of the fitted one. */
export function neighboursOf(
  section: Section,
  { loop, shortest }: FittedBelt,
): { shorter?: Neighbour; longer?: Neighbour } {
  const others = section.stock.filter(
    ({ length }) => !atMost(length, shortest) && !same(length, loop.length),
  );
  const place = (belt: Belt | undefined): Neighbour | undefined =>
    belt && { belt, centreDistance: loopOfLength(loop.small, loop.large, belt.length).centreDistance };
  return {
    shorter: place(others.findLast(({ length }) => length < loop.length)),
    longer: place(others.find(({ length }) => length > loop.length)),
  };
}
