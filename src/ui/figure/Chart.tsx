import type { ReactNode } from 'react';
import { Curve, Layer } from 'recharts';
import { useWriter } from '../useWriter';
import { onAxis, scaleOf, type ChartAxis } from './axis';
import { ChartFrame } from './ChartFrame';
import type { Point } from './drawing';
import { pen } from './Figure';
import { Overlays, Plot, type Draw } from './Plot';

export interface Series {
  points: readonly Point[];
  pen: number;
  /** px; 2 if left out. */
  thickness?: number;
}

interface Props {
  width: number;
  height?: number;
  /** Read out in place of the picture. */
  label: string;
  x: ChartAxis;
  y: ChartAxis;
  series: Series[];
  /** The design's own points. */
  marks?: readonly Point[];
  /** Points that the automatic ranges must take in, though no line shows them. */
  covers?: readonly Point[];
  /** Draws under the lines, given a function from SI to px. */
  under?: Draw;
  /** The same, over the lines and under the marks. */
  over?: Draw;
}

/**
 * Lines and points on two numeric axes, in the user's units and digits. Put it in a `Figure`.
 * The Recharts chart renders again only when its axes, size or notation change in value, so give ranges that move in
 * round steps. Lines are Recharts' bare `Curve` shapes: a `Line` would pass each edit through the chart's store.
 */
export function Chart(props: Props): ReactNode {
  const { width, height = 280, label, x, y, series, marks = [], covers = [], under, over } = props;
  const { units, notation } = useWriter();
  const [onX, onY] = [onAxis(x, units), onAxis(y, units)];
  const shown = (point: Point): Point => [onX(point[0]), onY(point[1])];
  const all = [...series.flatMap(({ points }) => points), ...marks, ...covers].map(shown);
  const [across, up] = [all.map((point) => point[0]), all.map((point) => point[1])];

  const fromSi =
    (draw: Draw): Draw =>
    (place) =>
      draw((point) => place(shown(point)));
  const linesAndMarks: Draw = (place) => (
    <>
      {series.map((line, index) => (
        <Layer key={index} className="recharts-line">
          <Curve
            className="recharts-line-curve"
            points={line.points.map(place).map(([x, y]) => ({ x, y }))}
            fill="none"
            strokeWidth={line.thickness ?? 2}
            {...pen(line.pen)}
          />
        </Layer>
      ))}
      {over?.(place)}
      {marks.map(place).map(([cx, cy], index) => (
        <circle key={index} className="point" cx={cx} cy={cy} r={6} />
      ))}
    </>
  );
  return (
    <ChartFrame {...{ label, x, y, height }}>
      <Overlays value={{ under: under && fromSi(under), over: fromSi(linesAndMarks) }}>
        <Plot {...{ width, height, notation }} x={scaleOf(x, across, units)} y={scaleOf(y, up, units)} />
      </Overlays>
    </ChartFrame>
  );
}
