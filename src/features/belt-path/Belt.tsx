import type { ReactNode } from 'react';
import type { Pulley } from '../../core/calculators/belt-path/inputs';
import { after, turnAt, type Path } from '../../core/calculators/belt-path/trace';
import { at } from '../../core/tables/lookup';
import type { Frame } from '../../ui/figure/drawing';

/** Metres, y up. */
export interface Region {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

export function regionOf(pulleys: Pulley[]): Region {
  const edges = (axis: 'x' | 'y', sign: number): number[] =>
    pulleys.map((pulley) => pulley[axis] + (sign * pulley.diameter) / 2);
  return {
    left: Math.min(...edges('x', -1)),
    right: Math.max(...edges('x', 1)),
    bottom: Math.min(...edges('y', -1)),
    top: Math.max(...edges('y', 1)),
  };
}

/** The belt: each span, then the arc round the pulley that it reaches. */
export function Belt({ path, frame }: { path: Path; frame: Frame }): ReactNode {
  const { pulleys, spans, wraps, winding } = path;
  const pieces = spans.map(({ end }, index) => {
    const pulley = after(pulleys, index);
    const radius = (pulley.diameter * frame.scale) / 2;
    const flags = `${Number(after(wraps, index) > Math.PI)} ${Number(turnAt(pulley, winding) < 0)}`;
    const { start } = after(spans, index);
    return `L${frame.at(end.x, end.y)}A${radius} ${radius} 0 ${flags} ${frame.at(start.x, start.y)}`;
  });
  const { start } = at(spans, 0);
  return <path className="belt" d={`M${frame.at(start.x, start.y)}${pieces.join('')}Z`} />;
}
