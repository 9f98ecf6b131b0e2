import { at } from '../../../tables/lookup';
import type { Belt } from '../belt';
import type { BeltOrder } from '../beltOrder';
import type { Capacity } from '../capacity';
import { indexPast } from '../route';
import type { Running } from '../solve';
import type { TakeUp } from '../takeUp';
import { greatest, type CaseTensions } from '../tensions';
import { sum } from '../walk';
import { backstopOf, frictionIn, runBackForce, type Backstop } from './backstop';
import { transitionOf, troughOf, type Transition, type Trough } from './bends';
import { curvesOf, type Curve } from './curves';
import { faceOf, pulleyAt, pulleysOf, type Pulley } from './pulleys';
import { layerOf, type Layer } from './trajectory';

/** All that is sized from the belt to order. */
export interface Parts {
  order: BeltOrder;
  modulus: number;
  /** The belt that lies on the pulleys, the belt in a take-up's loop, and the whole without its splices. */
  wrapped: number;
  stored: number;
  beltLength: number;
  face: number;
  pulleys: Pulley[];
  backstop?: Backstop & { loadCase: CaseTensions; motorPower: number };
  /** Left out, with curves and transitions, if the centre roll is not known. */
  trough?: Trough;
  curves: Curve[];
  /** At the head and at the tail; none for a flat belt. */
  transitions: Transition[];
  /** The underside of the load and, if its height is known, its top. */
  layers: Layer[];
  loadHeight?: number;
}

export const runBackIn = ({ resistances }: CaseTensions): number =>
  runBackForce(resistances.liftForce, frictionIn(resistances));

function backstopFor({ conveyor: { inputs }, tensions }: Running, pulleys: Pulley[]): Parts['backstop'] {
  const loadCase = greatest(tensions.cases, runBackIn);
  if (runBackIn(loadCase) <= 0) return undefined;
  const drives = pulleys.flatMap(({ drive }) => drive ?? []);
  const motorPower = sum(drives.map(({ motorRating, power }) => motorRating ?? power));
  return {
    loadCase,
    motorPower,
    ...backstopOf(
      runBackIn(loadCase),
      at(drives, 0).diameter,
      inputs.beltSpeed,
      motorPower,
      inputs.stallFactor,
    ),
  };
}

function transitionsOf({ conveyor, route, tensions }: Running, trough: Trough): Transition[] {
  return [indexPast(route, 'discharge'), indexPast(route, 'loading') - 1].map((station) => {
    const here = tensions.cases.map((each) => at(each.tensions, station) / trough.width);
    return transitionOf(trough, conveyor.inputs.transition, {
      high: Math.max(...here),
      low: Math.min(...here),
    });
  });
}

/** The top of a full belt's load over its middle, m. Taking a full belt is our own rule. */
const loadHeightOf = (
  { section: { covered, flat, top } }: Capacity,
  trough: number,
  surcharge: number,
): number => ((covered - flat) * Math.sin(trough)) / 2 + (top * Math.tan(surcharge)) / 4;

export function partsOf(
  running: Running,
  belt: Belt,
  takeUp: TakeUp,
  capacity: Capacity | undefined,
): Parts | undefined {
  const { order } = belt;
  if (!order) return undefined;
  const { inputs, overrides, profile, centreRoll, surchargeAngle } = running.conveyor;
  const { beltWidth: width, troughAngle: angle } = inputs;
  const { carcass } = order;
  const pulleys = pulleysOf(running, carcass);
  const wrapped = sum(
    pulleys.map(({ role, wrap, diameter }) => (role === 'snub' ? 0 : (wrap * diameter) / 2)),
  );
  const stored = inputs.takeUp === 'automatic' ? 2 * (takeUp.travel ?? 0) : 0;

  const rated =
    belt.ratedTension === undefined ? carcass.strength / belt.safetyFactor : belt.ratedTension / width;
  const modulus = overrides.beltModulus ?? (carcass.modulus * rated * belt.safetyFactor) / carcass.strength;
  const trough =
    centreRoll === undefined
      ? undefined
      : troughOf({ kind: carcass.kind, width, angle, rated, modulus }, centreRoll);

  const head = pulleyAt(pulleys, 'head');
  const beltRadius = (head.drive ?? head).diameter / 2 + order.thickness;
  const loadHeight = overrides.loadHeight ?? (capacity && loadHeightOf(capacity, angle, surchargeAngle));
  const slope = Math.atan(at(profile.flights, -1).slope);
  return {
    order,
    modulus,
    wrapped,
    stored,
    beltLength: overrides.beltLength ?? 2 * profile.length + wrapped + stored,
    face: faceOf(running.conveyor),
    pulleys,
    backstop: backstopFor(running, pulleys),
    trough,
    curves: trough ? curvesOf(running, trough) : [],
    transitions: trough && trough.depth > 1e-9 ? transitionsOf(running, trough) : [],
    layers: [0, ...(loadHeight ? [loadHeight] : [])].map((height) =>
      layerOf(inputs.beltSpeed, beltRadius, height, slope),
    ),
    loadHeight,
  };
}
