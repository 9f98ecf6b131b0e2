import type { ReactNode } from 'react';
import { catalogue } from '../../core/calculators/inch-v-belt/catalogue';
import { useApply } from '../../ui/editing';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { Alternatives } from '../alternatives/Alternatives';

function ExactRatio(): ReactNode {
  const { t } = useWriter();
  const apply = useApply();
  return (
    <div className="exact-ratio">
      <p className="help">{t('alternatives.exactRatio')}</p>
      <button
        type="button"
        name="round-sizes"
        onClick={({ currentTarget }) => {
          currentTarget.closest('section')?.focus({ preventScroll: true });
          apply({ inputs: { largeSize: 'rounded' } });
        }}
      >
        {t('alternatives.roundSizes')}
      </button>
    </div>
  );
}

export default function Search(props: PartProps): ReactNode {
  return (
    <Alternatives {...props} catalogue={catalogue}>
      {props.design.inputs.largeSize !== 'rounded' && <ExactRatio />}
    </Alternatives>
  );
}
