import type { ReactNode } from 'react';
import { q } from '../../core/quantity/quantity';
import { seriesOf, type Chain } from '../../core/calculators/roller-chain/chains';
import type { Drive } from '../../core/calculators/roller-chain/drive';
import { peakSpeedOf, ratingOf } from '../../core/calculators/roller-chain/rating';
import { roundLogRange } from '../../ui/figure/axis';
import { Chart } from '../../ui/figure/Chart';
import type { Point } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';

/** Rated power against speed, for this chain and the sizes either side of it. For rated chains only. */
export function RatingChart({ drive }: { drive: Drive }): ReactNode {
  const { t } = useWriter();
  const { chain, smallTeeth, speeds, strandFactor, ratedPower } = drive;
  if (!speeds || !ratedPower) return null;
  const [smallSpeed, designPower] = [speeds.small, drive.designPower ?? ratedPower];
  const sizes = seriesOf(chain);
  const own = sizes.findIndex(({ pitch }) => pitch === chain.pitch);
  const chains = [chain, sizes[own - 1], sizes[own + 1]].filter((each) => !!each);
  const peak = peakSpeedOf(chain.pitch, smallTeeth, chain.constants);
  // The ranges follow the design in round steps, so that most edits only move its point.
  const [below, above] = roundLogRange([smallSpeed / 1.5, smallSpeed * 1.2]);
  const [slowest, fastest] = [Math.min(peak / 20, below), Math.max(3 * peak, above)];
  const powerAt = ({ pitch, constants }: Chain, speed: number): number =>
    strandFactor * ratingOf(pitch, smallTeeth, speed, constants).power;
  // Each formula is a straight line on logarithmic axes, so three points make a curve.
  const speedsOf = ({ pitch, constants }: Chain): number[] => [
    slowest,
    peakSpeedOf(pitch, smallTeeth, constants),
    fastest,
  ];
  const series = chains.map((each, pen) => ({
    points: speedsOf(each).map((speed): Point => [speed, powerAt(each, speed)]),
    pen,
  }));
  const powers = series.flatMap(({ points }) => points.map(([, power]) => power));
  const [least, most] = roundLogRange([designPower / 1.3, designPower * 1.3]);
  const names = chains.map(({ name }) => `${name}-${drive.strands}`);
  const point = t('figures.designPoint', {
    power: q(designPower, 'power'),
    speed: q(smallSpeed, 'rotation'),
  });

  return (
    <Figure
      title={t('figures.rating', { teeth: smallTeeth })}
      legend={[
        ...names.map((name, pen) => ({ label: t('answer.chain', { chain: name }), pen })),
        { label: point },
      ]}
      caption={t('figures.ratingCaption')}
      data={{
        head: [t('figures.smallSpeed'), ...names],
        rows: [smallSpeed, ...speedsOf(chain)]
          .toSorted((a, b) => a - b)
          .map((speed) => [q(speed, 'rotation'), ...chains.map((each) => q(powerAt(each, speed), 'power'))]),
      }}
    >
      {(width) => (
        <Chart
          width={width}
          height={220}
          label={point}
          x={{ title: t('figures.smallSpeed'), as: 'rotation', log: true, range: [slowest, fastest] }}
          y={{
            title: t('results.ratedPower'),
            as: 'power',
            log: true,
            range: [Math.min(least, Math.min(...powers) / 1.3), Math.max(most, Math.max(...powers) * 1.3)],
          }}
          series={series}
          marks={[[smallSpeed, designPower]]}
        />
      )}
    </Figure>
  );
}
