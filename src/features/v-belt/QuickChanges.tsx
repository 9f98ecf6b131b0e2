import type { ReactNode } from 'react';
import type { Entries } from '../../core/design/design';
import type { Drive } from '../../core/calculators/families/v-belt/drive';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import type { PartProps } from '../../ui/view';
import OfferFixes from '../alternatives/OfferFixes';
import { Neighbours } from './Neighbours';

/** The changes that are one tap away. */
export function QuickChanges({
  entriesOf,
  ...props
}: PartProps<VBeltSolution> & { entriesOf(drive: Drive): Entries }): ReactNode {
  return (
    <>
      <Neighbours solution={props.solution} entriesOf={entriesOf} />
      <OfferFixes {...props} />
    </>
  );
}
