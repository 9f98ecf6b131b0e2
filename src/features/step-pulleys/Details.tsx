import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/step-pulleys/solve';
import { q } from '../../core/quantity/quantity';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import { EndView } from './drawings';

export default function Details({ solution }: PartProps<Solution>): ReactNode {
  const { t } = useWriter();
  const legend = solution.steps.map(({ drivenSpeed }, index) => ({
    label: t('figures.step', { step: index + 1, speed: q(drivenSpeed, 'rotation') }),
    pen: index,
  }));
  return (
    <Figure title={t('figures.endView')} legend={legend} wide>
      {(width) => <EndView solution={solution} width={width} />}
    </Figure>
  );
}
