import type { ReactNode } from 'react';
import type { Section } from '../../core/calculators/belt-length/sections';
import { q } from '../../core/quantity/quantity';
import { toSi } from '../../core/quantity/units';
import { Dimension, Drawing, fitFrame, polyline } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';

/** The flanks of a straight V-belt stand 40° apart. */
const FLANK = toSi(20, 'deg');

/** The belt's cross-section, with the two sizes that tell it from the others. */
export function SectionDrawing({ section: { name, topWidth, height } }: { section: Section }): ReactNode {
  const { t, show } = useWriter();
  if (!height) return null;
  const title = t('figures.section', { section: name });
  const [across, up] = [show(q(topWidth, 'mm')), show(q(height, 'mm'))];
  const inset = height * Math.tan(FLANK);
  return (
    <Figure title={title} caption={t('figures.sectionCaption')} wide>
      {(width) => {
        const region = { left: 0, right: topWidth, bottom: 0, top: height };
        const frame = fitFrame(region, width, 130, { side: 50, top: 36, bottom: 4 });
        const [left, right] = [frame.at(0, height), frame.at(topWidth, height)];
        const outline = [left, right, frame.at(topWidth - inset, 0), frame.at(inset, 0)];
        return (
          <Drawing width={width} height={frame.height} label={`${title}: ${across} × ${up}`}>
            <path className="wheel wheel-driver" d={`${polyline(outline)}Z`} />
            <Dimension from={left} to={right} offset={14}>
              {across}
            </Dimension>
            <Dimension from={right} to={frame.at(topWidth, 0)} offset={14}>
              {up}
            </Dimension>
          </Drawing>
        );
      }}
    </Figure>
  );
}
