import { loopOfLength, type Loop } from '../../geometry/twoPulleys';
import { atMost } from '../../quantity/compare';
import type { Pulleys } from '../families/markings/pulleys';
import { nearestBelt, type StockBelt } from './sections';

export interface FittedBelt extends StockBelt {
  centreDistance: number;
  /** How much further apart the shafts go than they are. */
  shift: number;
}

export interface Stock {
  nearest: FittedBelt;
  /** It and its neighbours, by rising length. */
  listed: FittedBelt[];
}

const NEIGHBOURS = 2;

/** Undefined if none of the belts is long enough to keep the rims apart. */
export function stockFor(belts: StockBelt[], pulleys: Pulleys, loop: Loop): Stock | undefined {
  const clear = belts.filter(({ length }) => !atMost(length, pulleys.shortest));
  const nearest = nearestBelt(clear, loop.length);
  if (!nearest) return undefined;
  const fit = (belt: StockBelt): FittedBelt => {
    const { centreDistance } = loopOfLength(loop.small, loop.large, belt.length, loop.layout);
    return { ...belt, centreDistance, shift: centreDistance - loop.centreDistance };
  };
  const index = clear.indexOf(nearest);
  return {
    nearest: fit(nearest),
    listed: clear.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS + 1).map(fit),
  };
}
