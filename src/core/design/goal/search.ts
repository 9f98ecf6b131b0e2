/** Finds where a function of one number takes a value. It may have gaps, steps and several solutions. */
import { tidy } from '../../quantity/units';

/** A calculation that pauses after each trial, so that a page can spread it over several frames. */
export type Work<T> = Generator<void, T, void>;

export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export interface Trial {
  x: number;
  /** NaN where there is no result. */
  y: number;
  /** A check fails there. */
  fails: boolean;
}

export interface Domain {
  min: number;
  max: number;
  whole: boolean;
  start: number;
  at(x: number): Trial;
}

/** `exact`: one value, twice. `range`: the ends of a stretch that all gives the target. `between`: either side of a step. */
export interface Root {
  kind: 'exact' | 'range' | 'between';
  low: Trial;
  high: Trial;
}

/** Of the gaps, turning points and solutions, this many of each are followed up: the nearest to the start. */
const MOST_FOLLOWED = 5;
/** The scan's first and largest steps, in the logarithm of the input. */
const [FIRST_STEP, LARGEST_STEP] = [0.02, 0.25];
/** Whole numbers are all tried, up to this many. */
const MOST_TRIED = 150;

export const hasResult = ({ y }: Trial): boolean => !Number.isNaN(y);
const inOrder = (trials: Trial[]): Trial[] => trials.sort((a, b) => a.x - b.x);

export const neighbours = <T>(items: T[]): [T, T][] =>
  items.slice(1).map((item, index) => [items[index] as T, item]);

/** Within a share of the target; of one SI unit, if the target is zero. */
export const meets = (y: number, target: number, tolerance = 1e-9): boolean =>
  Math.abs(y - target) <= tolerance * (Math.abs(target) || 1);

function nearest<T extends Trial[]>({ start }: Domain, stretches: T[]): T[] {
  const distance = (stretch: T): number =>
    Math.max(0, (stretch[0] as Trial).x - start, start - (stretch.at(-1) as Trial).x);
  return stretches.sort((a, b) => distance(a) - distance(b)).slice(0, MOST_FOLLOWED);
}

export function* attempt(domain: Domain, x: number): Work<Trial> {
  yield;
  return domain.at(x);
}

const middle = ({ whole }: Domain, a: Trial, b: Trial): number =>
  whole ? Math.round((a.x + b.x) / 2) : (a.x + b.x) / 2;

const touch = ({ whole }: Domain, a: Trial, b: Trial, tolerance: number): boolean =>
  Math.abs(a.x - b.x) <= (whole ? 1 : tolerance * Math.max(Math.abs(a.x), Math.abs(b.x), 1e-3));

/** Halves the way from a trial that passes a test to one that does not. Returns the last of each. */
export function* edge(
  domain: Domain,
  [passing, failing]: [Trial, Trial],
  passes: (trial: Trial) => boolean,
  tolerance: number,
): Work<[Trial, Trial]> {
  while (!touch(domain, passing, failing, tolerance)) {
    const trial = yield* attempt(domain, middle(domain, passing, failing));
    if (passes(trial)) passing = trial;
    else failing = trial;
  }
  return [passing, failing];
}

/** Closely spaced near the start, and evenly on a logarithmic scale further out. */
function scanPoints({ min, max, whole, start }: Domain): number[] {
  if (whole && max - min < MOST_TRIED)
    return Array.from({ length: max - min + 1 }, (_, index) => min + index);
  const scale = (Math.abs(start) || (max - min) / 100) / 4;
  const origin = min > 0 ? Math.log(start) : Math.asinh(start / scale);
  const points = [min, start, max];
  for (const direction of [-1, 1]) {
    for (let step = FIRST_STEP, offset = step; ; step = Math.min(1.3 * step, LARGEST_STEP), offset += step) {
      const place = origin + direction * offset;
      const x = min > 0 ? Math.exp(place) : scale * Math.sinh(place);
      if (!(x > min && x < max)) break;
      points.push(whole ? Math.round(x) : x);
    }
  }
  return [...new Set(points)];
}

/** Trials over the whole domain, in order, and up to the edges of its gaps. */
export function* scan(domain: Domain): Work<Trial[]> {
  const trials: Trial[] = [];
  for (const x of scanPoints(domain)) trials.push(yield* attempt(domain, x));
  const gaps = neighbours(inOrder(trials)).filter(([a, b]) => hasResult(a) !== hasResult(b));
  for (const [a, b] of nearest(domain, gaps)) {
    const [last] = yield* edge(domain, hasResult(a) ? [a, b] : [b, a], hasResult, 1e-7);
    if (last !== a && last !== b) trials.push(last);
  }
  return inOrder(trials);
}

/** Adds a trial at every hundredth of the start, for a result with teeth too fine for the scan. */
export function* scanClosely(domain: Domain, trials: Trial[]): Work<void> {
  for (let hundredths = 60.5; hundredths < 150; hundredths++) {
    const x = (domain.start * hundredths) / 100;
    if (x !== 0 && x > domain.min && x < domain.max) trials.push(yield* attempt(domain, x));
  }
  inOrder(trials);
}

/** Follows a peak or a trough towards the target, which it may pass between two trials. */
function* turningPoint(domain: Domain, [a, best, b]: [Trial, Trial, Trial], target: number): Work<Trial> {
  const side = Math.sign(best.y - target);
  while (side * (best.y - target) > 0) {
    const left = best.x - a.x > b.x - best.x;
    const hopeless = Math.abs(best.y - target) > Math.abs(a.y - best.y) + Math.abs(b.y - best.y);
    if (touch(domain, best, left ? a : b, hopeless ? 1e-4 : 1e-12)) break;
    const trial = yield* attempt(domain, middle(domain, best, left ? a : b));
    if (side * trial.y < side * best.y) [a, best, b] = left ? [a, trial, best] : [best, trial, b];
    else [a, b] = left ? [trial, b] : [a, trial];
  }
  return best;
}

/** Closes in on the target by secants and halvings in turn. Gives the solution, the two sides of a step, or nothing. */
function* crossing(domain: Domain, [a, b]: [Trial, Trial], target: number): Work<Trial[]> {
  for (let round = 0; !touch(domain, a, b, 1e-13); round++) {
    const secant = a.x + ((b.x - a.x) * (target - a.y)) / (b.y - a.y);
    const trial = yield* attempt(domain, domain.whole || round % 2 ? middle(domain, a, b) : secant);
    if (!hasResult(trial)) return [];
    if (meets(trial.y, target, 1e-13)) return [trial];
    if (trial.y < target === a.y < target) a = trial;
    else b = trial;
  }
  const close = [a, b].find(({ y }) => meets(y, target));
  return close ? [close] : [a, b];
}

/** A value of few digits in place of a trial's: the nearest, or else the next in a direction, if it passes the test. */
function* shortened(
  domain: Domain,
  trial: Trial,
  direction: number,
  passes: (trial: Trial) => boolean,
): Work<Trial> {
  if (domain.whole || trial.x === 0) return trial;
  for (const digits of [4, 6]) {
    const rounded = Math.abs(trial.x) < 1e-9 ? 0 : Number(trial.x.toPrecision(digits));
    const step = 10 ** (Math.floor(Math.log10(Math.abs(trial.x))) + 1 - digits);
    for (const x of new Set([rounded, tidy(rounded + direction * step)])) {
      const shorter = yield* attempt(domain, x);
      if (passes(shorter)) return shorter;
    }
  }
  return trial;
}

/** How far the target holds beyond a trial that meets it, on the way to one that does not. */
function* endOfRange(domain: Domain, inside: Trial, outside: Trial | undefined, target: number): Work<Trial> {
  if (!outside) return inside;
  const holds = ({ y }: Trial): boolean => meets(y, target);
  const direction = Math.sign(outside.x - inside.x);
  const nudge = domain.whole ? 1 : Math.min(1e-4 * (Math.abs(inside.x) || 1), Math.abs(outside.x - inside.x));
  const next = yield* attempt(domain, inside.x + direction * nudge);
  if (!holds(next)) return inside;
  const [last] = yield* edge(domain, [next, outside], holds, 1e-7);
  return yield* shortened(domain, last, -direction, holds);
}

/** The solutions, the nearest to the start first, and then the steps over the target. It adds to `trials`. */
export function* findRoots(domain: Domain, trials: Trial[], target: number): Work<Root[]> {
  const holds = ({ y }: Trial): boolean => meets(y, target);
  const miss = (trial: Trial): number => (holds(trial) ? 0 : trial.y - target);
  function add(trial: Trial): void {
    if (!trials.some(({ x }) => x === trial.x)) trials.push(trial);
    inOrder(trials);
  }

  const turns = neighbours(neighbours(trials))
    .map(([[a, b], [, c]]): [Trial, Trial, Trial] => [a, b, c])
    .filter(([a, b, c]) => miss(b) !== 0 && Math.min(miss(a) / miss(b), miss(c) / miss(b)) > 1 + 1e-9);
  for (const turn of nearest(domain, turns)) add(yield* turningPoint(domain, turn, target));

  const steps: Root[] = [];
  const crossings = neighbours(trials).filter(([a, b]) => miss(a) * miss(b) < 0);
  for (const pair of nearest(domain, crossings)) {
    const [a, b] = yield* crossing(domain, pair, target);
    if (a && b) {
      const low = yield* shortened(domain, a, -1, (trial) => miss(trial) * miss(a) > 0);
      const high = yield* shortened(domain, b, 1, (trial) => miss(trial) * miss(b) > 0);
      steps.push({ kind: 'between', low, high });
    } else if (a) add(yield* shortened(domain, a, 0, ({ y }) => meets(y, target, 1e-12)));
  }

  const runs: Trial[][] = [];
  for (const [index, trial] of trials.entries()) {
    if (!holds(trial)) continue;
    if (index > 0 && runs.at(-1)?.at(-1) === trials[index - 1]) runs.at(-1)?.push(trial);
    else runs.push([trial]);
  }
  const roots: Root[] = [];
  for (const run of nearest(domain, runs)) {
    const [first, last] = [run[0], run.at(-1)] as [Trial, Trial];
    const low = yield* endOfRange(domain, first, trials[trials.indexOf(first) - 1], target);
    const high = yield* endOfRange(domain, last, trials[trials.indexOf(last) + 1], target);
    roots.push({ kind: low.x === high.x ? 'exact' : 'range', low, high });
  }
  return [...roots, ...steps];
}
