import type { ReactNode } from 'react';
import { q } from '../../core/quantity/quantity';
import type { VBeltSolution } from '../../core/calculators/families/v-belt/solve';
import { Arrow, Drawing, polar, polyline, Wheel, type Point } from '../../ui/figure/drawing';
import { Figure, pen } from '../../ui/figure/Figure';
import { useSymbols } from '../../ui/figure/useSymbols';
import { useWriter } from '../../ui/useWriter';

const RADIUS = 42;

/** The two pulls on the small pulley, and their sum at its shaft, all to one scale. */
export function ShaftForces({ solution: { fitting, drive, job } }: { solution: VBeltSolution }): ReactNode {
  const { t } = useWriter();
  const { plain } = useSymbols();
  const { spanAngle } = drive.loop;
  const legend = (['dynamicShaftLoad', 'tightPull', 'slackPull'] as const).map((key, index) => ({
    label: t('drawing.named', {
      name: [t(`results.${key}`), plain(key)].join(' ').trim(),
      value: q(fitting[key], 'force'),
    }),
    pen: index,
  }));
  return (
    <Figure title={t('figures.forces')} legend={legend} caption={t('figures.forcesCaption')}>
      {(width) => {
        const reach = Math.min(width - RADIUS - 24, 110 / Math.sin(spanAngle));
        const scale = reach / Math.max(fitting.dynamicShaftLoad, fitting.tightPull);
        const half = RADIUS + 12 + reach * Math.sin(spanAngle);
        const centre: Point = [(width - reach + RADIUS) / 2, half];
        const [top, bottom] = [
          polar(centre, RADIUS, Math.PI / 2 + spanAngle),
          polar(centre, RADIUS, -Math.PI / 2 - spanAngle),
        ];
        const tightEnd = polar(centre, fitting.tightPull * scale, -spanAngle);
        const sum = polar(tightEnd, fitting.slackPull * scale, spanAngle);
        return (
          <Drawing
            width={width}
            height={Math.ceil(2 * half)}
            label={legend.map(({ label }) => label).join('; ')}
          >
            <Wheel at={centre} radius={RADIUS} clockwise={!job.speedUp} driver={!job.speedUp} />
            <path className="belt" d={`M${top}A${RADIUS} ${RADIUS} 0 0 0 ${bottom}`} />
            <path
              className="thin"
              d={polyline([top, polar(top, reach, spanAngle)]) + polyline([centre, tightEnd, sum])}
            />
            <Arrow from={bottom} to={polar(bottom, fitting.tightPull * scale, -spanAngle)} {...pen(1)} />
            <Arrow from={top} to={polar(top, fitting.slackPull * scale, spanAngle)} {...pen(2)} />
            <Arrow from={centre} to={sum} {...pen(0)} />
          </Drawing>
        );
      }}
    </Figure>
  );
}
