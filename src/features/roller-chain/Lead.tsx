import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/roller-chain/solve';
import { withoutBlanks } from '../../core/design/design';
import type { PartProps } from '../../ui/view';
import { NeighbourChips } from '../toothed/NeighbourChips';

export default function Lead({ solution, report }: PartProps<Solution>): ReactNode {
  const { chain, driverTeeth, drivenTeeth } = report.picked ?? {};
  const parts = withoutBlanks({ chain, driverTeeth, drivenTeeth });
  return <NeighbourChips fits={solution.drive.layout} inputsFor={(links) => ({ ...parts, links })} />;
}
