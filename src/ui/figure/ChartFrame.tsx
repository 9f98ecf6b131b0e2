import type { ReactElement, ReactNode } from 'react';
import { roundDown, roundUp } from '../../core/quantity/compare';
import { unitSymbol } from '../../core/quantity/notation';
import { express, q, unitFor, type Measure, type UnitSystem } from '../../core/quantity/quantity';
import { roundSize } from '../../core/quantity/roundStep';
import { tidy } from '../../core/quantity/units';
import type { Writer } from '../../text/writer';
import { useWriter } from '../useWriter';
import { Label } from './drawing';

export interface ChartAxis {
  title: string;
  /** Left out for plain numbers. Points are in SI, and are shown in this measure's unit. */
  as?: Measure;
  /** In SI. A logarithmic axis must have one: a single zero blanks an automatic domain. */
  range?: readonly [number, number];
  log?: boolean;
}

export const onAxis = ({ as }: ChartAxis, si: number, units: UnitSystem): number =>
  as ? express(q(si, as), units).value : si;

function logTicks(low: number, high: number): number[] {
  const steps = high / low > 300 ? [1] : [1, 2, 5];
  const first = Math.floor(Math.log10(low));
  const decades = Array.from(
    { length: Math.ceil(Math.log10(high)) - first + 1 },
    (_, index) => 10 ** (first + index),
  );
  return decades
    .flatMap((decade) => steps.map((step) => step * decade))
    .filter((tick) => tick >= low * 0.999 && tick <= high * 1.001);
}

/** At most six round values. Recharts would add the range's own end, however close to the last of them. */
function linearTicks(low: number, high: number): number[] {
  const step = roundSize((high - low) / 2.2);
  const first = roundUp(low / step);
  return Array.from({ length: roundDown(high / step) - first + 1 }, (_, index) =>
    tidy((first + index) * step),
  );
}

interface Tick {
  x: number;
  y: number;
  textAnchor: 'middle' | 'end';
  payload: { value: number };
}

/** The props of a Recharts axis, in the user's units and digits. */
export function axisProps(axis: ChartAxis, { show, units }: Writer): object {
  const domain = axis.range?.map((si) => onAxis(axis, si, units)) as [number, number] | undefined;
  return {
    type: 'number',
    domain: domain ?? ['auto', 'auto'],
    niceTicks: 'snap125',
    ticks: domain && (axis.log ? logTicks : linearTicks)(...domain),
    ...(axis.log && { scale: 'log', allowDataOverflow: true }),
    // Recharts' own ticks measure their text, and each measurement lays the whole page out again.
    interval: 0,
    tick: ({ x, y, textAnchor, payload }: Tick) => (
      <Label at={[x, textAnchor === 'middle' ? y + 8 : y]} anchor={textAnchor} muted>
        {show(payload.value)}
      </Label>
    ),
  };
}

interface Props {
  /** Read out in place of the picture. */
  label: string;
  x: ChartAxis;
  y: ChartAxis;
  height: number;
  /** A Recharts chart. */
  children: ReactElement;
}

/** A chart with its axes' titles, which are HTML so that they read rightly in every language. */
export function ChartFrame({ label, x, y, height, children }: Props): ReactNode {
  const { units, notation } = useWriter();
  const titleOf = ({ title, as }: ChartAxis): string =>
    as ? `${title} (${unitSymbol(unitFor(as, units), notation.language)})` : title;
  return (
    <div className="chart" role="img" aria-label={label}>
      <p className="axis-title axis-title-y">{titleOf(y)}</p>
      <div style={{ height }}>{children}</div>
      <p className="axis-title">{titleOf(x)}</p>
    </div>
  );
}
