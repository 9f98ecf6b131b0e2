import { arcFactor } from '../../core/tables/inch-v-belts.json';
import { useWriter } from '../../ui/useWriter';
import type { ArcCurve } from '../v-belt/ArcFactorChart';

/** The inch method's two arc factors: for a grooved large pulley and for a flat one. */
export function useArcCurves(): ArcCurve[] {
  const { t } = useWriter();
  return [
    { label: t('figures.vv'), factor: arcFactor.vv },
    { label: t('figures.vFlat'), factor: arcFactor.vFlat },
  ];
}
