import type { WrapFactor } from '../families/handling/wrapFactor';
import { isProblem, type Problem } from '../../worksheet/findings';
import { accessoriesOf } from './accessories';
import { beltOf, type Belt } from './belt';
import { capacityOf, type Capacity } from './capacity';
import { conveyorOf, type Conveyor } from './conveyor';
import { dualDriveOf, powerOf, totalWrapFactor, type DualDrive, type Power } from './drive';
import { frictionOf } from './friction';
import { METHODS, type Inputs, type Method, type Overrides } from './inputs';
import { motionOf, type Motion } from './motion';
import { routeOf } from './route';
import { takeUpOf, type TakeUp } from './takeUp';
import { tensionsOf, type Tensions } from './tensions';
import type { Loop } from './walk';

/** The part of a solution that depends on the resistance method. */
export interface Running extends Loop {
  tensions: Tensions;
  power: Power;
}

export interface Solution extends Running {
  wrap: WrapFactor;
  dualDrive?: DualDrive;
  belt: Belt;
  takeUp: TakeUp;
  motion: Motion;
  capacity?: Capacity;
  /** The same conveyor by each method, or what that method lacks. */
  byMethod: { method: Method; outcome: Running | Problem }[];
}

function runningOf(conveyor: Conveyor, wrapFactor: number): Running | Problem {
  const friction = frictionOf(conveyor);
  if (isProblem(friction)) return friction;
  const accessories = accessoriesOf(conveyor);
  if (isProblem(accessories)) return accessories;
  const loop = { conveyor, friction, accessories, route: routeOf(conveyor) };
  const tensions = tensionsOf(loop, wrapFactor);
  return { ...loop, tensions, power: powerOf(conveyor.inputs, tensions.cases) };
}

export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const conveyor = conveyorOf(inputs, overrides);
  if (isProblem(conveyor)) return conveyor;
  const wrap = totalWrapFactor(conveyor);
  if (isProblem(wrap)) return wrap;
  const running = runningOf(conveyor, wrap.factor);
  if (isProblem(running)) return running;

  const { tensions } = running;
  const belt = beltOf(conveyor, tensions.tightest.maxTension);
  const runningBy = (method: Method): Running | Problem =>
    method === inputs.method
      ? running
      : runningOf({ ...conveyor, inputs: { ...inputs, method } }, wrap.factor);
  return {
    ...running,
    wrap,
    dualDrive: dualDriveOf(inputs),
    belt,
    takeUp: takeUpOf(running, tensions, belt.startAllowance),
    motion: motionOf(conveyor, tensions, belt, wrap.factor),
    capacity: capacityOf(conveyor),
    byMethod: METHODS.map((method) => ({ method, outcome: runningBy(method) })),
  };
}
