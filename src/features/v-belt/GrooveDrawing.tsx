import type { ReactNode } from 'react';
import { q } from '../../core/quantity/quantity';
import type { Drive } from '../../core/calculators/families/v-belt/drive';
import { say } from '../../core/worksheet/message';
import { Dimension, Drawing, fitFrame, Label, polyline } from '../../ui/figure/drawing';
import { Figure } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';

const SIZES = ['topWidth', 'datumWidth', 'depth', 'aboveDatum', 'spacing', 'edge'] as const;

/** A cross-section of the small pulley's rim, with two of its grooves at most. */
export function GrooveDrawing({
  drive: { small, large, beltCount, faceWidth, section },
}: {
  drive: Drive;
}): ReactNode {
  const { t, show } = useWriter();
  const { angle, topWidth, depth, aboveDatum, spacing, edge } = small.groove;
  const centres = beltCount > 1 ? [edge, edge + spacing] : [edge];
  const across = (centres.length - 1) * spacing + 2 * edge;
  const [top, floor] = [topWidth / 2, topWidth / 2 - depth * Math.tan(angle / 2)];
  const size = (metres: number): string => show(q(metres, 'length'));
  const caption = t(section.byOutside ? 'figures.sheaveCaption' : 'figures.grooveCaption', {
    grooves: beltCount,
    width: q(faceWidth, 'length'),
    datum: q(aboveDatum, 'length'),
  });

  return (
    <Figure
      title={t('figures.groove', { section: section.profile })}
      caption={caption}
      data={{
        head: [say('figures.size'), say('figures.smallPulley'), say('steps.largePulley')],
        rows: [
          [say('grooveSizes.angle'), q(angle, 'angle'), q(large.groove.angle, 'angle')],
          ...SIZES.filter((key) => !section.byOutside || !/datum/i.test(key)).map((key) => [
            say(`grooveSizes.${key}`),
            q(small.groove[key], 'length'),
            q(large.groove[key], 'length'),
          ]),
        ],
      }}
    >
      {(width) => {
        const base = -1.3 * depth;
        const { at, height } = fitFrame({ left: 0, right: across, bottom: base, top: 0 }, width, 230, {
          side: 40,
          top: 38,
          bottom: 38,
        });
        const rim = centres.flatMap((x) => [
          at(x - top, 0),
          at(x - floor, -depth),
          at(x + floor, -depth),
          at(x + top, 0),
        ]);
        return (
          <Drawing width={width} height={height} label={caption}>
            <path
              className="wheel"
              d={`${polyline([at(0, 0), ...rim, at(across, 0), at(across, base), at(0, base)])}Z`}
            />
            <path
              className="centre-line"
              d={
                polyline([at(0, -aboveDatum), at(across, -aboveDatum)]) +
                centres.map((x) => polyline([at(x, -0.7 * depth), at(x, base)])).join('')
              }
            />
            <Dimension from={at(edge - top, 0)} to={at(edge + top, 0)} offset={14}>
              {size(topWidth)}
            </Dimension>
            <Dimension from={at(across, 0)} to={at(across, -depth)} offset={14}>
              {size(depth)}
            </Dimension>
            <Dimension from={at(0, base)} to={at(edge, base)} offset={-14}>
              {size(edge)}
            </Dimension>
            {beltCount > 1 && (
              <Dimension from={at(edge, base)} to={at(edge + spacing, base)} offset={-14}>
                {size(spacing)}
              </Dimension>
            )}
            <Label at={at(edge, -(aboveDatum + 0.7 * depth) / 2)}>{show(q(angle, 'angle'))}</Label>
          </Drawing>
        );
      }}
    </Figure>
  );
}
