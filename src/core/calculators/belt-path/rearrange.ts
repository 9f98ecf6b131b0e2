import { at } from '../../tables/lookup';
import { anyClearPath, clearPath } from './findPath';
import type { Pulley } from './inputs';
import { offset, turnAt, type Path, type Span } from './trace';

/** A new pulley could press this many times as deep, so that it does not start against the opposite span. */
const ROOM = 1.5;

/** A further pulley that bears on the last span, which leaves the others their numbers. */
export function placeForAnother(path: Path, side: Pulley['side']): Pulley | undefined {
  const { pulleys, winding } = path;
  const smallest = Math.min(...pulleys.map(({ diameter }) => diameter));
  const pressing = (span: Span, diameter: number, depth: number): Pulley => {
    const pulley = { x: 0, y: 0, diameter, side, role: undefined };
    const left = turnAt(pulley, winding) * (diameter / 2 - depth * span.length);
    return { ...pulley, ...offset(span.start, span.heading, span.length / 2, left) };
  };
  for (const diameter of [smallest, smallest / 2]) {
    for (const depth of [0.2, 0.08, 0.03]) {
      const [pulley, deeper] = [depth, ROOM * depth].map((each) =>
        pressing(at(path.spans, -1), diameter, each),
      );
      if ([pulley, deeper].every((each) => each && clearPath([...pulleys, each], winding))) return pulley;
    }
  }
}

/** The list with one item taken out and put back at another index. */
export const reordered = <T>(items: T[], from: number, to: number): T[] =>
  items.toSpliced(from, 1).toSpliced(to, 0, at(items, from));

/** Another index for a pulley, at which the belt can reach it. The first pulley stays first, since it drives. */
export function betterIndex(pulleys: Pulley[], index: number): number | undefined {
  if (index === 0) return undefined;
  return [...pulleys.keys()].find(
    (to) => to > 0 && to !== index && anyClearPath(reordered(pulleys, index, to)),
  );
}
