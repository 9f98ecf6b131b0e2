import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/roller-chain/solve';
import { NeighbourChips } from '../toothed/NeighbourChips';

export default function Lead({ solution: { drive } }: { solution: Solution }): ReactNode {
  return <NeighbourChips fits={drive.layout} inputsFor={(links) => ({ chain: drive.chain.name, links })} />;
}
