import type { ReactNode } from 'react';
import { catalogue } from '../../core/calculators/inch-v-belt/catalogue';
import { isNarrow } from '../../core/calculators/inch-v-belt/designation';
import type { Solution } from '../../core/calculators/inch-v-belt/solve';
import { useApply } from '../../ui/editing';
import type { PartProps } from '../../ui/view';
import { Alternatives } from '../alternatives/Alternatives';
import { AllSections } from '../v-belt/AllSections';
import { SearchOffer } from '../v-belt/SearchOffer';

export default function Search(props: PartProps<Solution>): ReactNode {
  const apply = useApply();
  const { inputs } = props.solution;
  const classical = !isNarrow(inputs);
  const takesNarrow =
    inputs.groove === 'standard' && inputs.largePulley === 'grooved' && inputs.ratings === 'standard';
  return (
    <Alternatives {...props} catalogue={catalogue}>
      {classical && inputs.largeSize !== 'rounded' && (
        <SearchOffer
          name="round-sizes"
          reason="alternatives.exactRatio"
          action="alternatives.roundSizes"
          onClick={() => apply({ inputs: { largeSize: 'rounded' } })}
        />
      )}
      {classical && takesNarrow && <AllSections design={props.design} catalogue={catalogue} />}
    </Alternatives>
  );
}
