import type { ReactNode } from 'react';
import { catalogue, searchesCogged } from '../../core/calculators/metric-v-belt/catalogue';
import type { PartProps } from '../../ui/view';
import { Alternatives } from '../alternatives/Alternatives';
import { AllSections } from '../v-belt/AllSections';

export default function Search(props: PartProps): ReactNode {
  return (
    <Alternatives {...props} catalogue={catalogue}>
      {!searchesCogged(props.design.inputs) && <AllSections design={props.design} catalogue={catalogue} />}
    </Alternatives>
  );
}
