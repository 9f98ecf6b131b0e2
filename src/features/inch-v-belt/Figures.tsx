import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/inch-v-belt/solve';
import { arcFactor } from '../../core/tables/inch-v-belts.json';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import SharedFigures from '../v-belt/Figures';

export default function Figures({ solution }: PartProps<Solution>): ReactNode {
  const { t } = useWriter();
  const curves = [
    { label: t('figures.vv'), factor: arcFactor.vv },
    { label: t('figures.vFlat'), factor: arcFactor.vFlat },
  ];
  return <SharedFigures solution={solution} curves={curves} />;
}
