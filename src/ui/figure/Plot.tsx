/** A chart's axes and grid. Rendering a Recharts chart is costly, so this takes plain data and is compared by value. */
import { createContext, memo, useContext, type ReactNode } from 'react';
import {
  CartesianGrid,
  ComposedChart,
  useXAxisScale,
  useYAxisScale,
  XAxis,
  YAxis,
  ZIndexLayer,
} from 'recharts';
import { formatNumber, type Notation } from '../../core/quantity/notation';
import { sameData } from '../sameData';
import type { Scale } from './axis';
import { Label, type Point } from './drawing';

/** Draws in the chart's picture, given a function from a point to px. */
export type Draw = (place: (point: Point) => Point) => ReactNode;

/** What lies on the grid, and what lies over the axes too. As a context, it changes without the chart rendering. */
export const Overlays = createContext<{ under?: Draw; over?: Draw }>({});

function Overlay({ side }: { side: 'under' | 'over' }): ReactNode {
  const draw = useContext(Overlays)[side];
  const [scaleX, scaleY] = [useXAxisScale(), useYAxisScale()];
  return scaleX && scaleY && draw?.(([x, y]) => [scaleX(x) ?? 0, scaleY(y) ?? 0]);
}

/** Above every layer of Recharts' own. */
const TOP_LAYER = 2001;
const MARGIN = { top: 8, right: 18, bottom: 0, left: 0 };

interface Tick {
  x: number;
  y: number;
  textAnchor: 'middle' | 'end';
  payload: { value: number };
}

const axisProps = ({ domain, ticks, log }: Scale, notation: Notation): object => ({
  type: 'number',
  domain,
  ticks,
  niceTicks: 'none',
  scale: log ? 'log' : 'linear',
  // Keeps the domain as given, though Recharts holds no data.
  allowDataOverflow: true,
  // Recharts' own ticks measure their text, and each measurement lays the whole page out again.
  interval: 0,
  tick: ({ x, y, textAnchor, payload }: Tick) => (
    <Label at={[x, textAnchor === 'middle' ? y + 8 : y]} anchor={textAnchor} muted>
      {formatNumber(payload.value, notation)}
    </Label>
  ),
});

interface Props {
  width: number;
  height: number;
  x: Scale;
  y: Scale;
  notation: Notation;
}

export const Plot = memo(function Plot({ width, height, x, y, notation }: Props): ReactNode {
  return (
    <ComposedChart width={width} height={height} margin={MARGIN} accessibilityLayer={false}>
      <CartesianGrid stroke="var(--line)" />
      <XAxis dataKey="x" height={24} {...axisProps(x, notation)} />
      <YAxis dataKey="y" width={52} {...axisProps(y, notation)} />
      <Overlay side="under" />
      <ZIndexLayer zIndex={TOP_LAYER}>
        <Overlay side="over" />
      </ZIndexLayer>
    </ComposedChart>
  );
}, sameData);
