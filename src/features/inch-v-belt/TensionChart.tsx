import type { ReactNode } from 'react';
import type { Life, Tensions } from '../../core/calculators/inch-v-belt/shigley/life';
import type { Solution } from '../../core/calculators/inch-v-belt/solve';
import { q } from '../../core/quantity/quantity';
import { Chart } from '../../ui/figure/Chart';
import type { Point } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';

interface Props {
  solution: Solution;
  tensions: Tensions;
  life: Life;
}

const SHARES = Array.from({ length: 13 }, (_, index) => index / 12);

/** One pass of a point on the belt, from the middle of the tight span: its tension without and with the bending. */
function passOf({ solution: { drive, job }, tensions, life }: Props): Record<'plain' | 'bent', Point[]> {
  const { loop } = drive;
  const { tight, slack, centrifugal, tensionRatio } = tensions;
  const sheaves = [
    { radius: loop.small / 2, wrap: loop.smallWrap, bending: life.bending[0], drives: !job.speedUp },
    { radius: loop.large / 2, wrap: loop.largeWrap, bending: life.bending[1], drives: job.speedUp },
  ];
  const [plain, bent]: [Point[], Point[]] = [[[0, tight]], [[0, tight]]];
  let start = loop.span / 2;
  for (const { radius, wrap, bending, drives } of job.speedUp ? sheaves.toReversed() : sheaves) {
    const [from, to] = drives ? [tight, slack] : [slack, tight];
    // The tension changes over an arc as great as the small wrap, at the end where the belt leaves.
    const idle = (wrap - loop.smallWrap) * radius;
    const arc = SHARES.map((share): Point => [
      start + idle + share * loop.smallWrap * radius,
      centrifugal + (from - centrifugal) * tensionRatio ** (drives ? -share : share),
    ]);
    const onSheave: Point[] = [[start, from], ...arc];
    const end = start + wrap * radius;
    plain.push(...onSheave);
    bent.push([start, from], ...onSheave.map(([along, force]): Point => [along, force + bending]), [end, to]);
    start = end + loop.span;
  }
  const last: Point = [loop.length, tight];
  return { plain: [...plain, last], bent: [...bent, last] };
}

/** The two peaks of tension that a belt meets on each pass, which set its life. */
export function TensionChart(props: Props): ReactNode {
  const { t } = useWriter();
  const { plain, bent } = passOf(props);
  const { peaks } = props.life;
  const label = t('steps.peaksLegend', { small: q(peaks[0], 'force'), large: q(peaks[1], 'force') });
  return (
    <Figure
      title={t('steps.passTitle')}
      legend={[
        { label: t('steps.withBending'), pen: 0 },
        { label: t('steps.withoutBending'), pen: 1 },
        { label },
      ]}
      caption={t('steps.passCaption')}
    >
      {(width) => (
        <Chart
          width={width}
          label={label}
          x={{ title: t('steps.alongBelt'), as: 'length' }}
          y={{ title: t('steps.tensionAxis'), as: 'force' }}
          series={[
            { points: bent, pen: 0 },
            { points: plain, pen: 1 },
          ]}
          covers={[[0, 0]]}
          marks={peaks.map(
            (peak) => bent.findLast(([, force]) => Math.abs(force / peak - 1) < 1e-9) ?? [0, peak],
          )}
        />
      )}
    </Figure>
  );
}
