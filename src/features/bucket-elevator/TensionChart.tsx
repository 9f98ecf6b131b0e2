import type { ReactNode } from 'react';
import type { Solution } from '../../core/calculators/bucket-elevator/solve';
import { q } from '../../core/quantity/quantity';
import { Chart } from '../../ui/figure/Chart';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';

/** Height runs up the page, as it does in the drawing beside it. */
export function TensionChart({ solution: { inputs, tensions } }: { solution: Solution }): ReactNode {
  const { t } = useWriter();
  if (!tensions) return null;
  const { height } = inputs;
  const { boot, afterDigging, max, slack, grip } = tensions;
  const [rising, falling] = [t('figures.rising'), t('figures.falling')];
  const summary = t('figures.tensionCaption', {
    digging: q(afterDigging - boot, 'force'),
    effective: q(tensions.effective, 'force'),
  });
  return (
    <Figure
      title={t('figures.tension')}
      legend={[
        { label: rising, pen: 0 },
        { label: falling, pen: 5 },
        { label: t('figures.grip', { tension: q(grip, 'force') }) },
      ]}
      caption={summary}
      data={{
        head: [t('figures.aboveBoot'), rising, falling],
        rows: [
          [q(height, 'distance'), q(max, 'force'), q(slack, 'force')],
          [q(0, 'distance'), q(afterDigging, 'force'), q(boot, 'force')],
        ],
      }}
    >
      {(width) => (
        <Chart
          width={width}
          height={270}
          label={summary}
          x={{ title: t('figures.beltTension'), as: 'force' }}
          y={{ title: t('figures.aboveBoot'), as: 'distance', range: [0, height] }}
          series={[
            {
              pen: 0,
              points: [
                [boot, 0],
                [afterDigging, 0],
                [max, height],
              ],
            },
            {
              pen: 5,
              points: [
                [slack, height],
                [boot, 0],
              ],
            },
          ]}
          covers={[[0, 0]]}
          marks={[[grip, height]]}
        />
      )}
    </Figure>
  );
}
