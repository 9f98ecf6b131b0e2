import type { ReactNode } from 'react';
import { bestSpeed, limitSpeed, powerAt, type Grip } from '../../core/calculators/families/friction/friction';
import { q } from '../../core/quantity/quantity';
import { say } from '../../core/worksheet/message';
import { Chart } from '../../ui/figure/Chart';
import type { Point } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';
import { axisRange } from './axisRange';

const POINTS = 60;
/** One point in this many goes into the table of numbers. */
const LISTED = 5;

interface Props {
  grip: Grip;
  beltSpeed: number;
  power: number;
}

/** The power at slip against belt speed, with the tight-side tension held. */
export function PowerCurve({ grip, beltSpeed, power }: Props): ReactNode {
  const { t, units } = useWriter();
  const hasMass = grip.mass > 0;
  const fastest = hasMass ? limitSpeed(grip) : 2 * beltSpeed;
  const points = Array.from({ length: POINTS + 1 }, (_, index): Point => {
    const speed = (fastest * index) / POINTS;
    // The curve ends on zero, which rounding would miss by a hair.
    return [speed, hasMass && index === POINTS ? 0 : powerAt(grip, speed)];
  });
  const design = t('figures.designPoint', { power: q(power, 'power'), speed: q(beltSpeed, 'velocity') });
  const caption = hasMass
    ? t('figures.peak', {
        power: q(powerAt(grip, bestSpeed(grip)), 'power'),
        speed: q(bestSpeed(grip), 'velocity'),
        limit: q(fastest, 'velocity'),
      })
    : t('figures.noPeak');
  return (
    <Figure
      title={t('figures.powerCurve')}
      legend={[{ label: t('figures.atSlip', { force: q(grip.tight, 'force') }), pen: 0 }, { label: design }]}
      caption={caption}
      data={{
        head: [say('results.beltSpeed'), say('results.power')],
        rows: points
          .filter((_, index) => index % LISTED === 0)
          .map(([speed, watts]) => [q(speed, 'velocity'), q(watts, 'power')]),
      }}
      wide
    >
      {(width) => (
        <Chart
          width={width}
          height={240}
          label={`${design}. ${caption}`}
          x={{ title: t('results.beltSpeed'), as: 'velocity', range: axisRange(fastest, 'velocity', units) }}
          y={{ title: t('results.power'), as: 'power' }}
          series={[{ points, pen: 0 }]}
          marks={[[beltSpeed, power]]}
        />
      )}
    </Figure>
  );
}
