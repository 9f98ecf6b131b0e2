import { siOf } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { invalid, isProblem, type Check, type Problem } from '../../worksheet/findings';
import { CHAINS, RATED_CHAINS, type Chain } from './chains';
import { checksOf, driveOf, type Drive } from './drive';
import type { Inputs, Overrides } from './inputs';
import { layoutOf } from './layout';

export const PICKED_STRANDS = [1, 2, 3];

export interface Solution {
  inputs: Inputs;
  overrides: Overrides;
  drive: Drive;
}

function strandsToTry(chain: Chain, inputs: Inputs, overrides: Overrides): number[] {
  if (inputs.strands !== undefined) return [inputs.strands];
  // Without a rating there is nothing to pick by.
  return chain.rated || overrides.ratingPerStrand !== undefined ? PICKED_STRANDS : [1];
}

/** How many times over its limit a check is; 1 if it passes. */
const excess = ({ ok, value, bound, limit }: Check): number =>
  ok ? 1 : (siOf(value) / siOf(limit)) ** (bound === 'max' ? 1 : -1);

/** The first that passes every check, or else the one that misses by least. */
function bestOf(drives: Drive[]): Drive {
  const misses = drives.map((drive) => checksOf(drive).reduce((product, each) => product * excess(each), 1));
  return at(drives, misses.indexOf(Math.min(...misses)));
}

export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  if (overrides.ratingPerStrand !== undefined && inputs.chain === undefined)
    return invalid('chain', 'problems.ratingNeedsChain');
  if (overrides.strandFactor !== undefined && inputs.strands === undefined)
    return invalid('strands', 'problems.factorNeedsStrands');

  const chains = inputs.chain ? CHAINS.filter(({ name }) => name === inputs.chain) : RATED_CHAINS;
  const drives: Drive[] = [];
  const problems: Problem[] = [];
  for (const chain of chains) {
    const layout = layoutOf(chain, inputs);
    if (isProblem(layout)) problems.push(layout);
    else {
      for (const strands of strandsToTry(chain, inputs, overrides))
        drives.push(driveOf(chain, strands, layout, inputs, overrides));
    }
  }
  return drives.length > 0 ? { inputs, overrides, drive: bestOf(drives) } : at(problems, 0);
}
