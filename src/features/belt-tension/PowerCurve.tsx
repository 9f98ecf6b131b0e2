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
  /** Both are needed to mark the drive on the curve. */
  beltSpeed?: number;
  power?: number;
}

/** The power at slip against belt speed, with one tension held. */
export function PowerCurve({ grip, beltSpeed, power }: Props): ReactNode {
  const { t, units } = useWriter();
  const hasMass = grip.mass > 0;
  const fastest = hasMass ? limitSpeed(grip) : 2 * (beltSpeed ?? 1);
  const points = Array.from({ length: POINTS + 1 }, (_, index): Point => {
    const speed = (fastest * index) / POINTS;
    // The curve ends on zero, which rounding would miss by a hair.
    return [speed, hasMass && index === POINTS ? 0 : powerAt(grip, speed)];
  });
  const marks: Point[] = beltSpeed && power ? [[beltSpeed, power]] : [];
  const design = marks.map(([speed, watts]) =>
    t('figures.designPoint', { power: q(watts, 'power'), speed: q(speed, 'velocity') }),
  );
  const held = t(grip.heldAtRest ? 'figures.atSlipFromRest' : 'figures.atSlip', {
    force: q(grip.tight, 'force'),
  });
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
      legend={[{ label: held, pen: 0 }, ...design.map((label) => ({ label }))]}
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
          label={[...design, caption].join('. ')}
          x={{ title: t('results.beltSpeed'), as: 'velocity', range: axisRange(fastest, 'velocity', units) }}
          y={{ title: t('results.power'), as: 'power' }}
          series={[{ points, pen: 0 }]}
          marks={marks}
        />
      )}
    </Figure>
  );
}
