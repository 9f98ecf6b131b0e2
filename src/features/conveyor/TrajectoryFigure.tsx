import type { ReactNode } from 'react';
import type { Conveyor } from '../../core/calculators/conveyor/conveyor';
import type { Parts } from '../../core/calculators/conveyor/parts/parts';
import { pulleyAt } from '../../core/calculators/conveyor/parts/pulleys';
import { positionOf, timeToFall, type Layer } from '../../core/calculators/conveyor/parts/trajectory';
import { q } from '../../core/quantity/quantity';
import { at } from '../../core/tables/lookup';
import { say } from '../../core/worksheet/message';
import { Dimension, Drawing, fitFrame, polyline, Wheel, type Point } from '../../ui/figure/drawing';
import { Figure, pen } from '../../ui/figure/Figure';
import { useWriter } from '../../ui/useWriter';

interface Props {
  conveyor: Conveyor;
  parts: Parts;
}

const POINTS = 24;
const shares = Array.from({ length: POINTS + 1 }, (_, point) => point / POINTS);
const reachAt = (layer: Layer, drop: number): number => positionOf(layer, timeToFall(layer, drop))[0];

/** Along the belt, round the pulley and through the air; m from the pulley's centre. */
function pathOf(layer: Layer, slope: number, approach: number, drop: number): Point[] {
  const round = (angle: number): Point => [layer.radius * Math.sin(angle), layer.radius * Math.cos(angle)];
  const [x, y] = round(-slope);
  const time = timeToFall(layer, drop);
  return [
    [x - approach * Math.cos(slope), y - approach * Math.sin(slope)],
    ...shares.map((share) => round(-slope + share * (layer.angle + slope))),
    ...shares.map((share) => positionOf(layer, share * time)),
  ];
}

function Throw({
  conveyor,
  parts,
  drop,
  width,
  label,
}: Props & { drop: number; width: number; label: string }): ReactNode {
  const { show } = useWriter();
  const slope = Math.atan(at(conveyor.profile.flights, -1).slope);
  const { radius } = at(parts.layers, 0);
  const paths = parts.layers.map((layer) => pathOf(layer, slope, 3 * radius, drop));
  const [xs, ys] = [paths.flat().map(([x]) => x), paths.flat().map(([, y]) => y)];
  const region = {
    left: Math.min(...xs),
    right: Math.max(radius, ...xs),
    bottom: -drop,
    top: Math.max(...ys),
  };
  const frame = fitFrame(region, width, 260, { side: 34, top: 8, bottom: 34 });
  const drawn = (points: Point[]): string => polyline(points.map(([x, y]) => frame.at(x, y)));
  const under = at(paths, 0);
  const reach = at(under, -1)[0];
  const belt = [
    ...under.slice(0, 1),
    ...shares.map((share): Point => [
      radius * Math.sin(share * Math.PI - slope),
      radius * Math.cos(share * Math.PI - slope),
    ]),
  ];
  const [[startX, startY], [endX, endY]] = [at(belt, 0), at(belt, -1)];
  return (
    <Drawing width={width} height={frame.height} label={label}>
      <path className="load" d={`${drawn([...under, ...at(paths, -1).toReversed()])}Z`} opacity={0.5} />
      <Wheel
        at={frame.at(0, 0)}
        radius={(pulleyAt(parts.pulleys, 'head').diameter / 2) * frame.scale}
        clockwise
      />
      <path className="belt" d={drawn([...belt, [startX + 2 * endX, startY + 2 * endY]])} />
      {paths.map((path, layer) => (
        <path key={layer} d={drawn(path)} fill="none" strokeWidth={2} {...pen(layer)} />
      ))}
      <path
        className="centre-line"
        d={drawn([
          [0, 0],
          [0, -drop],
        ])}
      />
      <Dimension from={frame.at(0, -drop)} to={frame.at(reach, -drop)} offset={-12}>
        {show(q(reach, 'distance', 'travel'))}
      </Dimension>
      <Dimension from={frame.at(region.right, -drop)} to={frame.at(region.right, 0)} offset={-10}>
        {show(q(drop, 'distance', 'travel'))}
      </Dimension>
    </Drawing>
  );
}

/** The load's path from the head pulley, down to a whole number of metres below its centre. */
export function TrajectoryFigure({ conveyor, parts }: Props): ReactNode {
  const { t } = useWriter();
  const { layers } = parts;
  const drop = Math.max(2, Math.ceil(2 * at(layers, 0).radius));
  const names = (['figures.underside', 'figures.loadTop'] as const).slice(0, layers.length);
  const caption = t('figures.trajectoryCaption', {
    drop: q(drop, 'distance', 'travel'),
    reach: layers.map((layer) => q(reachAt(layer, drop), 'distance', 'travel')),
  });
  const drops = [0, 0.25, 0.5, 0.75, 1].map((share) => share * drop);
  return (
    <Figure
      title={t('figures.trajectory')}
      caption={caption}
      legend={names.map((name, index) => ({ label: t(name), pen: index }))}
      data={{
        head: [say('figures.drop'), ...names.map((name) => say(name))],
        rows: drops.map((each) => [
          q(each, 'distance', 'route'),
          ...layers.map((layer) => q(reachAt(layer, each), 'distance', 'route')),
        ]),
      }}
    >
      {(width) => <Throw {...{ conveyor, parts, drop, width }} label={caption} />}
    </Figure>
  );
}
