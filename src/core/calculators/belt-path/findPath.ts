import { touchingDistance } from '../../geometry/twoPulleys';
import { atLeast, atMost } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { problem, type Problem } from '../../worksheet/findings';
import type { Pulley } from './inputs';
import {
  after,
  distance,
  netWrap,
  spanBetween,
  trace,
  TURN,
  turnAt,
  type Path,
  type Span,
  type Spot,
  type Winding,
} from './trace';

const WINDINGS = [1, -1] as const;

/** How far a point lies along a span from its start, and to the left of it. */
const along = ({ start, end, length }: Span, { x, y }: Spot): number =>
  ((x - start.x) * (end.x - start.x) + (y - start.y) * (end.y - start.y)) / length;
const leftOf = ({ start, end, length }: Span, { x, y }: Spot): number =>
  ((y - start.y) * (end.x - start.x) - (x - start.x) * (end.y - start.y)) / length;

function cuts(span: Span, pulley: Pulley): boolean {
  const reach = along(span, pulley);
  // A span's ends lie on other pulleys, which are known to be clear of this one.
  return reach > 0 && reach < span.length && !atLeast(Math.abs(leftOf(span, pulley)), pulley.diameter / 2);
}

/** Ends within a nanometre of the other span only touch it. */
function straddles(span: Span, { start, end }: Span): boolean {
  const [first, second] = [leftOf(span, start), leftOf(span, end)];
  return Math.min(first, second) < -1e-9 && Math.max(first, second) > 1e-9;
}
const cross = (a: Span, b: Span): boolean => straddles(a, b) && straddles(b, a);

function overlap(pulleys: Pulley[]): Problem | undefined {
  for (const [index, pulley] of pulleys.entries()) {
    const least = (other: Pulley): number => touchingDistance(pulley.diameter, other.diameter);
    const other = pulleys.findIndex((each, k) => k < index && atMost(distance(pulley, each), least(each)));
    if (other < 0) continue;
    return problem('pulleys-overlap', `pulleys.${index}`, 'problems.touches', {
      other: other + 1,
      least: q(least(at(pulleys, other)), 'length'),
    });
  }
}

function collision(path: Path): Problem | undefined {
  const { pulleys, spans } = path;
  const next = (index: number): number => (index + 1) % pulleys.length;
  const ends = (index: number): { from: number; to: number } => ({ from: index + 1, to: next(index) + 1 });
  for (const [index, span] of spans.entries()) {
    const hit = pulleys.findIndex((pulley, k) => k !== index && k !== next(index) && cuts(span, pulley));
    if (hit < 0) continue;
    const pulley = at(pulleys, hit);
    const depth = q(pulley.diameter / 2 - Math.abs(leftOf(span, pulley)), 'length');
    return problem('belt-collides', `pulleys.${hit}`, 'problems.spanThrough', { ...ends(index), depth });
  }
  for (const [index, span] of spans.entries()) {
    const other = spans.findIndex((each, k) => k < index && cross(span, each));
    if (other < 0) continue;
    const { from: otherFrom, to: otherTo } = ends(other);
    return problem('belt-collides', `pulleys.${index}`, 'problems.spansCross', {
      ...ends(index),
      otherFrom,
      otherTo,
    });
  }
  // A loop that is clear of itself, but not one turn, has its inside pulleys outside it.
  if (Math.abs(netWrap(path) - TURN) > 1) return problem('belt-collides', 'pulleys.0', 'problems.insideOut');
}

/** The path, if a real belt can lie round these pulleys in this winding. */
export function clearPath(pulleys: Pulley[], winding: Winding): Path | undefined {
  if (overlap(pulleys)) return undefined;
  const path = trace(pulleys, winding);
  return Math.abs(netWrap(path) - TURN) > 1 || collision(path) ? undefined : path;
}

/** Anticlockwise if that is possible, and else clockwise. */
export const anyClearPath = (pulleys: Pulley[]): Path | undefined =>
  clearPath(pulleys, 1) ?? clearPath(pulleys, -1);

function encloses({ spans }: Path, { x, y }: Spot): boolean {
  const corners = spans.flatMap(({ start, end }) => [start, end]);
  const crossings = corners.filter((a, index) => {
    const b = after(corners, index);
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
  });
  return crossings.length % 2 === 1;
}

/**
 * The belt reaches a pulley that it misses only by looping round it, so that the pulley's two spans cross.
 * It is a true miss, not a wrong order, if the belt lies well without it and has it on the proper side.
 */
function miss(pulleys: Pulley[], winding: Winding): Problem | undefined {
  const { spans } = trace(pulleys, winding);
  const isLooped = (index: number): boolean => cross(at(spans, index - 1), at(spans, index));
  const kept = [...pulleys.keys()].filter((index) => !isLooped(index));
  if (kept.length < 2 || kept.length === pulleys.length) return undefined;
  const rest = clearPath(
    kept.map((index) => at(pulleys, index)),
    winding,
  );
  const isProper = (pulley: Pulley): boolean =>
    !!rest && encloses(rest, pulley) === (pulley.side === 'inside');
  if (!pulleys.every((pulley, index) => kept.includes(index) || isProper(pulley))) return undefined;

  const index = pulleys.findIndex((_, k) => isLooped(k));
  const pulley = at(pulleys, index);
  const from = kept.findLast((k) => k < index) ?? at(kept, -1);
  const to = kept.find((k) => k > index) ?? at(kept, 0);
  const passing = spanBetween(at(pulleys, from), at(pulleys, to), winding);
  const gap = turnAt(pulley, winding) * leftOf(passing, pulley) - pulley.diameter / 2;
  if (gap <= 0) return undefined;
  return problem('idler-misses', `pulleys.${index}`, 'problems.misses', {
    from: from + 1,
    to: to + 1,
    gap: q(gap, 'length'),
  });
}

/** The way that the inside pulleys' centres run round, by the sign of their polygon's area. */
function likelyWinding(pulleys: Pulley[]): Winding {
  const inside = pulleys.filter(({ side }) => side === 'inside');
  const area = inside.reduce((sum, a, k) => sum + a.x * after(inside, k).y - a.y * after(inside, k).x, 0);
  return area < -1e-12 ? -1 : 1;
}

/** The belt round the pulleys, or what keeps it from lying there. */
export function findPath(pulleys: Pulley[]): Path | Problem {
  const path = anyClearPath(pulleys);
  if (path) return path;
  if (pulleys.filter(({ side }) => side === 'inside').length < 2) {
    const outside = pulleys.findIndex(({ side }) => side === 'outside');
    return overlap(pulleys) ?? problem('belt-collides', `pulleys.${outside}.side`, 'problems.tooFewInside');
  }
  return (
    overlap(pulleys) ??
    WINDINGS.map((winding) => miss(pulleys, winding)).find(Boolean) ??
    // No winding is clear and nothing overlaps, so this one has a collision.
    (collision(trace(pulleys, likelyWinding(pulleys))) as Problem)
  );
}
