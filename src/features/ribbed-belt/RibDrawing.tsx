import type { ReactNode } from 'react';
import type { Section } from '../../core/calculators/ribbed-belt/sections';
import type { Belt } from '../../core/calculators/ribbed-belt/solve';
import { q } from '../../core/quantity/quantity';
import { Dimension, Drawing, fitFrame, polyline } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';

/** Shares of the belt's height, for the sketch only: the table gives no rib depth. */
const RIB_DEPTH = 0.55;
const RIM_DEPTH = 1.2;

/** The belt's section in the pulley's grooves. Widths are to scale. */
export function RibDrawing({
  section,
  ribs,
  belt,
}: {
  section: Section;
  ribs: number;
  belt: Belt;
}): ReactNode {
  const { t, show } = useWriter();
  const { ribPitch, height } = section;
  const [half, rim] = [belt.width / 2, belt.faceWidth / 2];
  const [top, bottom] = [height * (1 - RIB_DEPTH), -height * RIM_DEPTH];
  const title = t('figures.section', { section: section.name });
  return (
    <Figure title={title} caption={t('figures.sectionCaption', { pitch: q(ribPitch, 'length') })} wide>
      {(width) => {
        const frame = fitFrame({ left: -rim, right: rim, bottom, top }, width, 170, {
          side: 12,
          top: 36,
          bottom: 36,
        });
        const { at } = frame;
        const teeth = Array.from({ length: 2 * ribs + 1 }, (_, index) =>
          at(-half + (index * ribPitch) / 2, index % 2 ? -height * RIB_DEPTH : 0),
        );
        return (
          <Drawing width={width} height={frame.height} label={title}>
            <path
              className="wheel wheel-driver"
              d={`${polyline([at(-rim, bottom), at(-rim, 0), ...teeth, at(rim, 0), at(rim, bottom)])}Z`}
            />
            <path className="solid" d={`${polyline([at(-half, top), ...teeth, at(half, top)])}Z`} />
            <Dimension from={at(-half, top)} to={at(half, top)} offset={12}>
              {show(q(belt.width, 'length'))}
            </Dimension>
            <Dimension from={at(-rim, bottom)} to={at(rim, bottom)} offset={-12}>
              {`≥ ${show(q(belt.faceWidth, 'length', 'minimum'))}`}
            </Dimension>
          </Drawing>
        );
      }}
    </Figure>
  );
}
