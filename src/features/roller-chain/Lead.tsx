import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/roller-chain/solve';
import { withoutBlanks } from '../../core/design/design';
import type { PartProps } from '../../ui/view';
import OfferFixes from '../alternatives/OfferFixes';
import { NeighbourChips } from '../toothed/NeighbourChips';

export default function Lead(props: PartProps<Solution>): ReactNode {
  const { solution, report } = props;
  const { chain, driverTeeth, drivenTeeth } = report.picked ?? {};
  const parts = withoutBlanks({ chain, driverTeeth, drivenTeeth });
  return (
    <>
      <OfferFixes {...props} />
      <NeighbourChips fits={solution.drive.layout} inputsFor={(links) => ({ ...parts, links })} />
    </>
  );
}
