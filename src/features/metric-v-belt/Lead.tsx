import type { ReactNode } from 'react';
import { entriesOf } from '../../core/calculators/metric-v-belt/report';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import type { PartProps } from '../../ui/view';
import { QuickChanges } from '../v-belt/QuickChanges';

export default function Lead(props: PartProps<VBeltSolution>): ReactNode {
  return <QuickChanges {...props} entriesOf={entriesOf} />;
}
