import { at } from '../../tables/lookup';
import type { Pulley } from './inputs';

export const TURN = 2 * Math.PI;

/** Metres, x right and y up. */
export interface Spot {
  x: number;
  y: number;
}

/** 1 if the pulleys are listed anticlockwise round the loop, −1 if clockwise. */
export type Winding = 1 | -1;

/** The straight belt from one pulley to the next. Angles are anticlockwise from the x axis. */
export interface Span {
  start: Spot;
  end: Spot;
  length: number;
  centreDistance: number;
  /** The direction of the line of centres. */
  bearing: number;
  /** The bearing less the heading. */
  tilt: number;
  /** The direction of the belt. */
  heading: number;
}

/** A belt round pulleys. Span k leaves pulley k. */
export interface Path {
  pulleys: Pulley[];
  winding: Winding;
  spans: Span[];
  wraps: number[];
  length: number;
}

/** The item after the k-th, round the loop. */
export const after = <T>(items: readonly T[], index: number): T => at(items, (index + 1) % items.length);

/** 1 where the belt, followed in the order of the list, turns left round the pulley; −1 where it turns right. */
export const turnAt = ({ side }: Pulley, winding: Winding): number =>
  side === 'inside' ? winding : -winding;

/** The point `along` a direction and then `left` of it. */
export const offset = ({ x, y }: Spot, heading: number, along: number, left = 0): Spot => ({
  x: x + along * Math.cos(heading) - left * Math.sin(heading),
  y: y + along * Math.sin(heading) + left * Math.cos(heading),
});

export const distance = (a: Spot, b: Spot): number => Math.hypot(b.x - a.x, b.y - a.y);

/** The common tangent that has each pulley on its proper side. */
export function spanBetween(from: Pulley, to: Pulley, winding: Winding): Span {
  const leaving = (turnAt(from, winding) * from.diameter) / 2;
  const arriving = (turnAt(to, winding) * to.diameter) / 2;
  const centreDistance = distance(from, to);
  const bearing = Math.atan2(to.y - from.y, to.x - from.x);
  const tilt = Math.asin((arriving - leaving) / centreDistance);
  const heading = bearing - tilt;
  return {
    start: offset(from, heading, 0, -leaving),
    end: offset(to, heading, 0, -arriving),
    length: centreDistance * Math.cos(tilt),
    centreDistance,
    bearing,
    tilt,
    heading,
  };
}

/** An angle brought into one turn. A belt that only grazes a pulley must not gain a turn from rounding. */
function withinTurn(angle: number): number {
  const wrapped = angle - TURN * Math.floor(angle / TURN);
  return wrapped < 1e-9 || wrapped > TURN - 1e-9 ? 0 : wrapped;
}

/** Lays the belt round pulleys that do not overlap, without asking whether a real one could lie so. */
export function trace(pulleys: Pulley[], winding: Winding): Path {
  const spans = pulleys.map((pulley, index) => spanBetween(pulley, after(pulleys, index), winding));
  const wraps = pulleys.map((pulley, index) =>
    withinTurn(turnAt(pulley, winding) * (at(spans, index).heading - at(spans, index - 1).heading)),
  );
  const length = pulleys.reduce(
    (sum, { diameter }, index) => sum + at(spans, index).length + (at(wraps, index) * diameter) / 2,
    0,
  );
  return { pulleys, winding, spans, wraps, length };
}

/** Inside wraps less outside ones: one turn, for any loop that does not cross itself. */
export const netWrap = ({ pulleys, wraps }: Path): number =>
  pulleys.reduce((sum, pulley, index) => sum + turnAt(pulley, 1) * at(wraps, index), 0);
