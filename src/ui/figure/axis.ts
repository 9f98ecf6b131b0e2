/** A chart's axes as plain numbers. Automatic ranges move in round steps, so that most edits leave them as they are. */
import { atLeast, atMost, roundDown, roundUp } from '../../core/quantity/compare';
import { express, q, type Measure, type UnitSystem } from '../../core/quantity/quantity';
import { roundSize } from '../../core/quantity/roundStep';
import { tidy } from '../../core/quantity/units';

export type Range = readonly [low: number, high: number];

export interface ChartAxis {
  title: string;
  /** Left out for plain numbers. Points are in SI, and are shown in this measure's unit. */
  as?: Measure;
  /** In SI. A linear axis grows to hold every point. A logarithmic axis must have a range that holds them. */
  range?: Range;
  log?: boolean;
}

/** An axis in the unit shown. */
export interface Scale {
  domain: Range;
  ticks: number[];
  log?: boolean;
}

/** Converts from SI to the unit shown. It is worked out once, since a chart has hundreds of points. */
export function onAxis({ as }: ChartAxis, units: UnitSystem): (si: number) => number {
  if (!as) return (si) => si;
  const [zero, one] = [express(q(0, as), units).value, express(q(1, as), units).value];
  return (si) => zero + (one - zero) * si;
}

function logTicks([low, high]: Range): number[] {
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

const tickStep = ([low, high]: Range): number => roundSize((high - low) / 2.2);

/** At most six round values. Recharts would add the range's own end, however close to the last of them. */
function linearTicks([low, high]: Range): number[] {
  const step = tickStep([low, high]);
  const first = roundUp(low / step);
  return Array.from({ length: roundDown(high / step) - first + 1 }, (_, index) =>
    tidy((first + index) * step),
  );
}

/** Widens a range to whole steps, of which it holds four to ten. */
function roundRange([low, high]: Range): Range {
  const pad = atMost(high, low) ? Math.abs(low) / 10 || 1 : 0;
  const step = roundSize((high - low + 2 * pad) / 4);
  return [tidy(roundDown((low - pad) / step) * step), tidy(roundUp((high + pad) / step) * step)];
}

/** Widens a range of positive values to 1, 2 or 5 times a power of ten at each end. */
export const roundLogRange = ([low, high]: Range): Range => [roundSize(low), tidy(1 / roundSize(1 / high))];

/** The scale that holds `values`, which are in the unit shown. */
export function scaleOf(axis: ChartAxis, values: number[], units: UnitSystem): Scale {
  const given = axis.range?.map(onAxis(axis, units)) as Range | undefined;
  if (given && axis.log) return { domain: given, ticks: logTicks(given), log: true };
  const all = [...(given ?? []), ...values.filter(Number.isFinite)];
  const [low, high] = all.length > 0 ? [Math.min(...all), Math.max(...all)] : [0, 1];
  // An end at zero has no relative tolerance of its own.
  const holds = given && low < high && atLeast(high - given[0], high - low) && atMost(high, given[1]);
  const domain = holds ? given : roundRange([low, high]);
  return { domain, ticks: linearTicks(domain) };
}
