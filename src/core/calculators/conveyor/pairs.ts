import { same } from '../../quantity/compare';
import { isProblem, type Check } from '../../worksheet/findings';
import { checksOf } from './checks';
import { solve, type Solution } from './solve';
import { isAllowed, pairsOf, standardSpeeds, widthsFor, type Pair } from './widthAndSpeed';

/** Wider or faster belts than these run mostly empty. */
const MOST_WIDTHS = 5;
const MOST_SPEEDS = 3;

export interface OtherPair extends Pair {
  solution: Solution;
  /** It is the design's own. */
  current: boolean;
  failed: Check[];
}

/** The narrowest standard widths that take the load, each at its slowest standard speeds, worked in full. */
export function otherPairs({ conveyor }: Solution): OtherPair[] {
  const { given, overrides, inputs } = conveyor;
  const duty = { ...conveyor, refined: given.refineBeltMass ?? true };
  const speeds = standardSpeeds(duty);
  return widthsFor(duty)
    .map((width) => pairsOf(duty, [width], speeds).filter((pair) => isAllowed(duty, pair)))
    .filter((pairs) => pairs.length > 0)
    .slice(0, MOST_WIDTHS)
    .flatMap((pairs) => pairs.slice(0, MOST_SPEEDS))
    .flatMap((pair) => {
      const solution = solve({ ...given, ...pair, refineBeltMass: duty.refined }, overrides);
      if (isProblem(solution)) return [];
      const current = same(pair.beltWidth, inputs.beltWidth) && same(pair.beltSpeed, inputs.beltSpeed);
      return { ...pair, solution, current, failed: checksOf(solution).filter(({ ok }) => !ok) };
    });
}
