import { bisect } from '../../geometry/bisect';
import { atLeast, atMost, same } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { problem, type Problem } from '../../worksheet/findings';
import { anyClearPath, clearPath, findPath } from './findPath';
import { isIdler, type Pulley } from './inputs';
import { after, distance, offset, trace, TURN, type Path } from './trace';

/** A pulley that slides along a line through its centre. */
export interface Slide {
  index: number;
  /** Anticlockwise from the x axis. */
  direction: number;
}

export interface Fit extends Slide {
  /** Along the direction; negative against it. */
  travel: number;
  path: Path;
}

/** The last idler, or else the last pulley. */
export function usualPulley(pulleys: Pulley[]): number {
  const idler = pulleys.findLastIndex(isIdler);
  return idler < 0 ? pulleys.length - 1 : idler;
}

/** The line that halves the angle between a pulley's neighbours, from 0 up to a half turn. */
export function usualDirection(pulleys: Pulley[], index: number): number {
  const { x, y } = at(pulleys, index);
  const towards = (other: Pulley): number => Math.atan2(other.y - y, other.x - x);
  const middle = (towards(at(pulleys, index - 1)) + towards(after(pulleys, index))) / 2;
  const direction = (middle + TURN) % Math.PI;
  return direction < 1e-9 || same(direction, Math.PI) ? 0 : direction;
}

/** Trial travels up to `reach`, closest together near the start. */
const trials = (reach: number): number[] =>
  Array.from({ length: 120 }, (_, k) => reach * ((k + 1) / 120) ** 2);

/** Where a convex function is least. */
function lowest(low: number, high: number, valueAt: (x: number) => number): number {
  let [left, right] = [low, high];
  for (let round = 0; round < 70; round++) {
    const third = (right - left) / 3;
    if (valueAt(left + third) < valueAt(right - third)) right -= third;
    else left += third;
  }
  return left;
}

/**
 * Slides one pulley the least way that gives the belt this length. It stops at the first thing in its way,
 * but may start where the belt cannot lie, as an idler does that is swung clear.
 */
export function fitLength(pulleys: Pulley[], slide: Slide, length: number): Fit | Problem {
  const { index, direction } = slide;
  const pulley = at(pulleys, index);
  const movedBy = (travel: number): Pulley[] =>
    pulleys.with(index, { ...pulley, ...offset(pulley, direction, travel) });
  // No two pulleys of a belt are half its length apart, so beyond this the path is surely too long.
  const reach = length / 2 + Math.max(...pulleys.map((other) => distance(pulley, other) + other.diameter));

  const nearestFirst = [0, ...trials(reach).flatMap((travel) => [travel, -travel])];
  const start = nearestFirst.find((travel) => anyClearPath(movedBy(travel)));
  if (start === undefined) return findPath(pulleys) as Problem;
  const { winding } = anyClearPath(movedBy(start)) as Path;
  const isClear = (travel: number): boolean => !!clearPath(movedBy(travel), winding);
  const lengthAt = (travel: number): number => trace(movedBy(travel), winding).length;

  function endOfTravel(sign: number): number {
    let clear = start as number;
    for (const step of trials(2 * reach)) {
      const travel = (start as number) + sign * step;
      if (!isClear(travel)) return bisect(clear, travel, isClear);
      clear = travel;
    }
    return clear;
  }
  const ends = [endOfTravel(-1), endOfTravel(1)] as const;

  // Each span's share of the length is convex in the travel, so there is at most one root on each side.
  const slackest = lowest(...ends, lengthAt);
  const least = lengthAt(slackest);
  const params = { pulley: index + 1 };
  if (!atLeast(length, least)) {
    return problem('belt-too-short', 'length', 'problems.tooShort', { ...params, least: q(least, 'length') });
  }
  const [travel] = ends
    .filter((end) => atMost(length, lengthAt(end)))
    .map((end) => bisect(slackest, end, (trial) => lengthAt(trial) <= length))
    .sort((a, b) => Math.abs(a) - Math.abs(b));
  if (travel === undefined) {
    const most = q(Math.max(...ends.map(lengthAt)), 'length');
    return problem('belt-too-long', 'length', 'problems.tooLong', { ...params, most });
  }
  const settled = start === 0 && same(lengthAt(0), length) ? 0 : travel;
  const path = clearPath(movedBy(settled), winding);
  return path
    ? { ...slide, travel: settled, path }
    : problem('belt-collides', 'length', 'problems.blocked', params);
}
