import type { ReactNode } from 'react';
import { at } from '../../core/tables/lookup';
import type { Drive } from '../../core/calculators/families/v-belt/drive';
import { Chart } from '../../ui/figure/Chart';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';

export interface ArcCurve {
  label: string;
  factor: number[];
}

const RATIO = '(D − d)/C';

export function ArcFactorChart({
  x,
  curves,
  drive,
}: {
  x: number[];
  curves: ArcCurve[];
  drive: Drive;
}): ReactNode {
  const { t } = useWriter();
  const point = t('figures.arcPoint', { factor: drive.arcFactor, ratio: drive.arcRatio });
  return (
    <Figure
      title={t('results.arcFactor')}
      legend={[...curves.map(({ label }, pen) => ({ label, pen })), { label: point }]}
      data={{
        head: [RATIO, ...curves.map(({ label }) => label)],
        rows: x.map((ratio, index) => [ratio, ...curves.map(({ factor }) => at(factor, index))]),
      }}
    >
      {(width) => (
        <Chart
          width={width}
          label={point}
          x={{ title: RATIO, range: [0, 1.5] }}
          y={{ title: 'Kθ', range: [0.6, 1] }}
          series={curves.map(({ factor }, pen) => ({
            points: x.map((ratio, index) => [ratio, at(factor, index)] as const),
            pen,
          }))}
          marks={[[drive.arcRatio, drive.arcFactor]]}
        />
      )}
    </Figure>
  );
}
