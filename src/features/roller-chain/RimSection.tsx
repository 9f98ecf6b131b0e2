import type { ReactNode } from 'react';
import type { Rim } from '../../core/calculators/roller-chain/fitting';
import type { ToothForm } from '../../core/geometry/sprocket';
import { q } from '../../core/quantity/quantity';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';
import './chain.css';

const [HEIGHT, MARGIN] = [140, 10];

/** The teeth seen from the side, to scale, from their tips to a little under the root circle (dashed). */
export function RimSection({
  form,
  rim,
  strands,
}: {
  form: ToothForm;
  rim: Rim;
  strands: number;
}): ReactNode {
  const { t } = useWriter();
  const { toothWidth, transversePitch = 0, widthOverTeeth = toothWidth, sideRelief, sideRadius } = rim;
  const toothHeight = (form.tipDiameter - form.rootDiameter) / 2;
  const reliefHeight = Math.sqrt(sideRelief * (2 * sideRadius - sideRelief));
  const depth = 1.5 * Math.max(toothHeight, reliefHeight);
  const caption = t('figures.rimCaption', {
    tooth: q(toothWidth, 'length'),
    total: q(widthOverTeeth, 'length'),
    relief: q(sideRelief, 'length'),
  });

  function draw(width: number): ReactNode {
    const scale = Math.min((HEIGHT - 2 * MARGIN) / depth, (width - 4 * MARGIN) / widthOverTeeth);
    const left = (width - widthOverTeeth * scale) / 2;
    const [radius, relief, drop] = [sideRadius * scale, sideRelief * scale, reliefHeight * scale];
    const teeth = Array.from(
      { length: strands },
      (_, row) =>
        `M${left + row * transversePitch * scale} ${MARGIN + depth * scale}V${MARGIN + drop}` +
        `a${radius} ${radius} 0 0 1 ${relief} ${-drop}h${toothWidth * scale - 2 * relief}` +
        `a${radius} ${radius} 0 0 1 ${relief} ${drop}V${MARGIN + depth * scale}`,
    );
    return (
      <svg
        className="rim-section"
        width={width}
        height={HEIGHT}
        viewBox={`0 0 ${width} ${HEIGHT}`}
        role="img"
        aria-label={caption}
      >
        <path d={teeth.join('')} />
        <path
          strokeDasharray="5 4"
          d={`M${left - MARGIN} ${MARGIN + toothHeight * scale}H${width - left + MARGIN}`}
        />
      </svg>
    );
  }
  return (
    <Figure title={t('figures.rim')} caption={caption}>
      {draw}
    </Figure>
  );
}
