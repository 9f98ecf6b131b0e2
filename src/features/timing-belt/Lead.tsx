import type { ReactNode } from 'react';
import { fitOf, stockBeside } from '../../core/calculators/timing-belt/layout';
import type { Solution } from '../../core/calculators/timing-belt/solve';
import { withoutBlanks } from '../../core/design/design';
import type { PartProps } from '../../ui/view';
import OfferFixes from '../alternatives/OfferFixes';
import { NeighbourChips } from '../toothed/NeighbourChips';

/** The stock belts either side; where none is listed, a tooth fewer or more. */
export default function Lead(props: PartProps<Solution>): ReactNode {
  const { solution, report } = props;
  const { beltTeeth: count, fewest } = solution;
  const stock = solution.profile.stockBelts.length > 0;
  const fits = stock
    ? stockBeside(solution, solution.profile, count)
    : {
        shorter: count > fewest ? fitOf(solution, count - 1) : undefined,
        longer: fitOf(solution, count + 1),
      };
  const { profile, driverTeeth, drivenTeeth } = report.picked ?? {};
  const parts = withoutBlanks({ profile, driverTeeth, drivenTeeth });
  return (
    <>
      <OfferFixes {...props} />
      <NeighbourChips fits={fits} inputsFor={(beltTeeth) => ({ ...parts, beltTeeth, length: null })} />
    </>
  );
}
