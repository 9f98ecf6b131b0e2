import type { ReactNode } from 'react';
import { catalogue } from '../../core/calculators/inch-v-belt/catalogue';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import type { PartProps } from '../../ui/view';
import { Alternatives } from '../v-belt/alternatives/Alternatives';

export default function Search(props: PartProps<VBeltSolution>): ReactNode {
  return <Alternatives {...props} catalogue={catalogue} />;
}
