import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/timing-belt/solve';
import { NeighbourChips } from '../toothed/NeighbourChips';

export default function Lead({ solution }: { solution: Solution }): ReactNode {
  return <NeighbourChips fits={solution} inputsFor={(beltTeeth) => ({ beltTeeth })} />;
}
