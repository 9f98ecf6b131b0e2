import type { ReactNode } from 'react';
import { q } from '../../core/quantity/quantity';
import { toSi } from '../../core/quantity/units';
import { at } from '../../core/tables/lookup';
import type { Job } from '../../core/calculators/families/v-belt/job';
import {
  boundaryPower,
  chartSections,
  type SectionChart as ChartTable,
} from '../../core/calculators/families/v-belt/sectionChart';
import { say } from '../../core/worksheet/message';
import { roundLogRange } from '../../ui/figure/axis';
import { Chart } from '../../ui/figure/Chart';
import { Label, polyline, type Point } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';

const rpm = (value: number): number => toSi(value, 'rpm');

export function SectionChart({ chart, job }: { chart: ChartTable; job: Job }): ReactNode {
  const { t } = useWriter();
  const { designPower, fasterSpeed } = job;
  // The chart keeps its printed extent, and grows in round steps for a design beyond it.
  const [weakest, strongest] = roundLogRange([designPower / 1.5, designPower * 1.5]);
  const [slowest, fastest] = roundLogRange([fasterSpeed / 1.3, fasterSpeed * 1.3]);
  const powers = [Math.min(500, weakest), Math.max(500_000, strongest)] as const;
  const speeds = [Math.min(rpm(100), slowest), Math.max(rpm(6000), fastest)] as const;
  const SAMPLES = 40;
  const samples = Array.from(
    { length: SAMPLES + 1 },
    (_, index) => speeds[0] * (speeds[1] / speeds[0]) ** (index / SAMPLES),
  );
  const edge = (powerAt: (speed: number) => number): Point[] =>
    samples.map((speed) => [Math.min(powers[1], Math.max(powers[0], powerAt(speed))), speed]);
  const edges = [
    edge(() => powers[0]),
    ...chart.boundaries.map((boundary) => edge((speed) => boundaryPower(chart, boundary, speed))),
    edge(() => powers[1]),
  ];

  const regions = (place: (point: Point) => Point): ReactNode =>
    chartSections(chart).map((section, index) => {
      const [left, right] = [at(edges, index).map(place), at(edges, index + 1).map(place)];
      // The name stands high in the region, clear of the design's point.
      const pointY = place([designPower, fasterSpeed])[1];
      const level = Math.abs(at(left, 37)[1] - pointY) > 18 ? 37 : 31;
      return (
        <g key={section}>
          <path
            className={section === job.chartSection ? 'region region-chosen' : `region region-${index % 2}`}
            d={`${polyline([...left, ...right.toReversed()])}Z`}
          />
          <Label at={[(at(left, level)[0] + at(right, level)[0]) / 2, at(left, level)[1]]}>{section}</Label>
        </g>
      );
    });

  const point = t('figures.designPoint', {
    power: q(designPower, 'power'),
    speed: q(fasterSpeed, 'rotation'),
  });
  return (
    <Figure
      title={t('figures.sectionChart')}
      legend={[{ label: point }]}
      data={{
        head: [say('results.section'), say('figures.upToPower', { speed: q(fasterSpeed, 'rotation') })],
        rows: chart.boundaries.map((boundary) => [
          boundary.smaller,
          q(boundaryPower(chart, boundary, fasterSpeed), 'power'),
        ]),
      }}
    >
      {(width) => (
        <Chart
          width={width}
          label={`${point}: ${job.chartSection}`}
          x={{ title: t('results.designPower'), as: 'power', range: powers, log: true }}
          y={{ title: t('steps.fasterSpeed'), as: 'rotation', range: speeds, log: true }}
          series={edges.slice(1, -1).map((points) => ({ points, pen: 0 }))}
          marks={[[designPower, fasterSpeed]]}
          under={regions}
        />
      )}
    </Figure>
  );
}
