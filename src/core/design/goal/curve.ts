import { siOf, type Measure } from '../../quantity/quantity';
import { attempt, edge, hasResult, neighbours, type Trial, type Work } from './search';
import type { Search } from './seek';
import { amountOf } from './variable';

type Pair = [number, number];

/** The result against the input, in SI. */
export interface Curve {
  /** The input's unit, unless it is a plain number. */
  as?: Measure;
  /** A line for each stretch that has results. */
  lines: Pair[][];
  /** From and to, for each stretch in which a check fails. */
  failing: Pair[];
}

const INTERVALS = 40;
/** Other solutions are in the picture if they are no more than this many times further from zero. */
const FURTHEST = 5;

/** From half to one and a half times the value taken, or the start, widened to hold the other solutions. */
function windowOf({ domain, trials, roots, taken }: Search): Pair {
  const usable = trials.filter(hasResult).map(({ x }) => x);
  const [least, most] = [Math.min(...usable), Math.max(...usable)];
  const centre = Math.min(most, Math.max(least, taken?.x ?? domain.start));
  const size = Math.max(Math.abs(centre) || (most - least) / 10, domain.whole ? 6 : 0);
  const shown = roots
    .flatMap(({ low, high }) => [low.x, high.x])
    .filter((x) => Math.abs(x) <= FURTHEST * size);
  const reach = taken ? size / 2 : size;
  return [
    Math.max(least, Math.min(centre - reach, ...shown.map((x) => x - size / 10))),
    Math.min(most, Math.max(centre + reach, ...shown.map((x) => x + size / 10))),
  ];
}

/** The unbroken runs of trials that pass a test. */
function runsOf(trials: Trial[], passes: (trial: Trial) => boolean): Trial[][] {
  const runs: Trial[][] = [[]];
  for (const trial of trials) {
    if (passes(trial)) runs.at(-1)?.push(trial);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

export function* traceCurve(search: Search): Work<Curve> {
  const { domain, variable, roots } = search;
  const [from, to] = windowOf(search);
  const even = Array.from({ length: INTERVALS + 1 }, (_, index) => from + ((to - from) * index) / INTERVALS);
  const ends = roots.flatMap(({ low, high }) => [low.x, high.x]).filter((x) => x >= from && x <= to);
  const points = new Set([...(domain.whole ? even.map(Math.round) : even), ...ends]);
  const trials: Trial[] = [];
  for (const x of [...points].sort((a, b) => a - b)) trials.push(yield* attempt(domain, x));
  for (const [a, b] of neighbours(trials)) {
    if (a.fails !== b.fails)
      trials.push(...(yield* edge(domain, [a, b], ({ fails }) => fails === a.fails, 1e-3)));
  }
  trials.sort((a, b) => a.x - b.x);

  const si = (x: number): number => siOf(amountOf(variable, x));
  // A whole number stands for half a step on each side.
  const half = domain.whole ? 0.5 : 0;
  return {
    as: variable.unit,
    lines: runsOf(trials, hasResult).map((run) => run.map(({ x, y }): Pair => [si(x), y])),
    failing: runsOf(trials, ({ fails }) => fails).map((run): Pair => [
      si(Math.max(from, (run[0] as Trial).x - half)),
      si(Math.min(to, (run.at(-1) as Trial).x + half)),
    ]),
  };
}
