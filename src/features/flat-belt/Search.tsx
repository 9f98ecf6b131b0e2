import type { ReactNode } from 'react';
import { catalogue } from '../../core/calculators/flat-belt/catalogue';
import type { PartProps } from '../../ui/view';
import { Alternatives } from '../alternatives/Alternatives';

export default function Search(props: PartProps): ReactNode {
  return <Alternatives {...props} catalogue={catalogue} />;
}
