import type { ReactNode } from 'react';
import { catalogue } from '../../core/calculators/timing-belt/catalogue';
import type { Solution } from '../../core/calculators/timing-belt/solve';
import type { PartProps } from '../../ui/view';
import { Alternatives } from '../alternatives/Alternatives';
import { FixedCentres } from './FixedCentres';

export default function Search(props: PartProps<Solution>): ReactNode {
  const parts = [
    <Alternatives key="search" {...props} catalogue={catalogue} />,
    <FixedCentres key="fixed" solution={props.solution} />,
  ];
  // With no power the search only asks for one.
  return props.solution.inputs.power ? parts : parts.toReversed();
}
