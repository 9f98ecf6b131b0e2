import type { ReactNode } from 'react';
import type { Parts } from '../../core/calculators/conveyor/parts/parts';
import { pulleyAt } from '../../core/calculators/conveyor/parts/pulleys';
import { q } from '../../core/quantity/quantity';
import { Dimension, Drawing, fitFrame, Label, polyline, Wheel, type Point } from '../../ui/figure/drawing';
import { Figure, pen } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';

interface EndProps {
  end: 'head' | 'tail';
  /** In m: the transition, the trough's depth, the pulley's radius and how far its top is raised. */
  length: number;
  depth: number;
  radius: number;
  lift: number;
  /** The length drawn, the same at both ends so that they have one scale. */
  span: number;
  width: number;
}

/** From the side: the belt's centre and edge between the last troughed idler and the pulley. */
function End({ end, length, depth, radius, lift, span, width }: EndProps): ReactNode {
  const { t, show } = useWriter();
  const way = end === 'head' ? -1 : 1;
  const [near, far] = [-way * 0.25 * span, way * 1.15 * span];
  const region = {
    left: Math.min(near, far),
    right: Math.max(near, far),
    bottom: lift - 2 * radius,
    top: depth,
  };
  const frame = fitFrame(region, width, 150, { side: 8, top: 24, bottom: 34 });
  const strip = (height: number): Point[] => [
    frame.at(0, lift),
    frame.at(way * length, height),
    frame.at(far, height),
  ];
  const [[x, top], [, bottom]] = [frame.at(way * length, depth), frame.at(0, 0)];
  const [left, right] = [Math.min(0, way * length), Math.max(0, way * length)];
  const [name, size] = [t(`figures.${end}`), show(q(length, 'distance', 'minimum'))];
  return (
    <Drawing width={width} height={frame.height} label={`${name}: ${size}`}>
      <Wheel at={frame.at(0, lift - radius)} radius={radius * frame.scale} />
      <rect className="wheel" x={x - 3} y={top} width={6} height={bottom - top + 7} rx={2} />
      {[0, depth].map((height, index) => (
        <path key={index} d={polyline(strip(height))} fill="none" strokeWidth={2} {...pen(index)} />
      ))}
      <Dimension from={frame.at(left, region.bottom)} to={frame.at(right, region.bottom)} offset={-10}>
        {size}
      </Dimension>
      <Label at={[frame.at(0, 0)[0] - way * 16, 10]} anchor={end === 'head' ? 'end' : 'start'} words muted>
        {name}
      </Label>
    </Drawing>
  );
}

export function TransitionFigure({ parts, raised }: { parts: Parts; raised: boolean }): ReactNode {
  const { t } = useWriter();
  const ends = (['head', 'tail'] as const).flatMap((end, index) => {
    const length = parts.transitions[index]?.length;
    return length === undefined ? [] : { end, length, radius: pulleyAt(parts.pulleys, end).diameter / 2 };
  });
  if (!parts.trough || ends.length === 0) return null;
  const { depth } = parts.trough;
  const span = Math.max(...ends.flatMap(({ length, radius }) => [length, 4 * radius]));
  return (
    <Figure
      title={t('figures.transitions')}
      caption={t('figures.transitionsCaption', { depth: q(depth, 'length', 'route') })}
      legend={[t('figures.beltCentre'), t('figures.beltEdge')].map((label, index) => ({ label, pen: index }))}
    >
      {(width) =>
        ends.map((each) => (
          <End key={each.end} {...each} {...{ depth, span, width }} lift={raised ? depth / 2 : 0} />
        ))
      }
    </Figure>
  );
}
