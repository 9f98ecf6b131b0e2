import type { ReactNode } from 'react';
import { at } from '../../core/tables/lookup';
import type { Drive } from '../../core/calculators/families/v-belt/drive';
import { Chart } from '../../ui/figure/Chart';
import type { Point } from '../../ui/figure/drawing';
import { Figure, pen } from '../../ui/figure/Figure';
import { useSymbols } from '../../ui/figure/useSymbols';
import { useWriter } from '../../ui/useWriter';
import { smoothArcFactor } from './arcCurve';

export interface ArcCurve {
  label: string;
  factor: number[];
}

const SAMPLES = Array.from({ length: 61 }, (_, index) => index / 40);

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
  const { plain } = useSymbols();
  const ratioTitle = `(${plain('largeDiameter') ?? 'D'} − ${plain('smallDiameter') ?? 'd'})/${plain('centreDistance') ?? 'C'}`;
  const point = t('figures.arcPoint', { factor: drive.arcFactor, ratio: drive.arcRatio });
  // A maker's table follows no equation, so its points are joined as they stand.
  const { maker } = drive.section;
  // A line of no length with round ends is a dot, so one path holds a whole table.
  const tablePoints = (place: (point: Point) => Point): ReactNode =>
    curves.map(({ factor }, index) => (
      <path
        key={index}
        className="table-points"
        stroke={pen(index).stroke}
        d={x.map((ratio, row) => `M${place([ratio, at(factor, row)])}h0.01`).join('')}
      />
    ));
  return (
    <Figure
      title={t('results.arcFactor')}
      legend={[...curves.map(({ label }, index) => ({ label, pen: index })), { label: point }]}
      caption={t(maker ? 'figures.arcMaker' : curves.length > 1 ? 'figures.arcCurves' : 'figures.arcCurve')}
      data={{
        head: [ratioTitle, ...curves.map(({ label }) => label)],
        rows: x.map((ratio, index) => [ratio, ...curves.map(({ factor }) => at(factor, index))]),
      }}
    >
      {(width) => (
        <Chart
          width={width}
          label={point}
          x={{ title: ratioTitle, range: [0, at(x, -1)] }}
          y={{ title: plain('arcFactor') ?? 'Kθ', range: [0.6, 1] }}
          series={curves.map(({ factor }, index) => ({
            points: maker
              ? x.map((ratio, row): Point => [ratio, at(factor, row)])
              : SAMPLES.map((ratio): Point => [ratio, smoothArcFactor(ratio, at(factor, 0))]),
            pen: index,
          }))}
          over={tablePoints}
          marks={[[drive.arcRatio, drive.arcFactor]]}
        />
      )}
    </Figure>
  );
}
