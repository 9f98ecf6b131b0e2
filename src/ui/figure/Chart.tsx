import type { ReactNode } from 'react';
import { useWriter } from '../useWriter';
import { onAxis, scaleOf, type ChartAxis } from './axis';
import { ChartFrame } from './ChartFrame';
import type { Point } from './drawing';
import { Overlays, Plot, type Draw, type Series } from './Plot';

export type { Series };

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
 * Recharts renders again only when the lines, axes, size or notation change in value. `marks`, `under` and `over`
 * are cheap, so keep what an edit moves in them, and give ranges that move in round steps.
 */
export function Chart(props: Props): ReactNode {
  const { width, height = 280, label, x, y, marks = [], covers = [], under, over } = props;
  const { units, notation } = useWriter();
  const shown = (point: Point): Point => [onAxis(x, point[0], units), onAxis(y, point[1], units)];
  const series = props.series.map((line) => ({ ...line, points: line.points.map(shown) }));
  const all = [...series.flatMap(({ points }) => points), ...[...marks, ...covers].map(shown)];
  const [across, up] = [all.map((point) => point[0]), all.map((point) => point[1])];

  const fromSi =
    (draw?: Draw): Draw =>
    (place) =>
      draw?.((point) => place(shown(point)));
  const withMarks: Draw = (place) => (
    <>
      {over?.(place)}
      {marks.map(place).map(([cx, cy], index) => (
        <circle key={index} className="point" cx={cx} cy={cy} r={6} />
      ))}
    </>
  );
  return (
    <ChartFrame {...{ label, x, y, height }}>
      <Overlays value={{ under: fromSi(under), over: fromSi(withMarks) }}>
        <Plot
          {...{ width, height, series, notation }}
          x={scaleOf(x, across, units)}
          y={scaleOf(y, up, units)}
        />
      </Overlays>
    </ChartFrame>
  );
}
