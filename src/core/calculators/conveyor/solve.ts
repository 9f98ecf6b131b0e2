import type { WrapFactor } from '../families/handling/wrapFactor';
import { atLeast, atMost } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { invalid, isProblem, type Problem } from '../../worksheet/findings';
import { accessoriesOf } from './accessories';
import { beltOf, ratingOf, type Belt, type Rating } from './belt';
import type { BeltOrder } from './beltOrder';
import { capacityOf, type Capacity } from './capacity';
import { conveyorOf, type Conveyor } from './conveyor';
import { drivesOf, powerOf, type Drives, type Power } from './drive';
import { dutyOf } from './duty';
import { frictionOf } from './friction';
import { METHODS, type Given, type Inputs, type Method, type Overrides } from './inputs';
import { motionOf, type Motion } from './motion';
import { idlersOf, type Idlers } from './parts/idlers';
import { partsOf, type Parts } from './parts/parts';
import { faceOf, pulleyAt, pulleysOf, resultantOf } from './parts/pulleys';
import { HUB_INSET } from './parts/shaft';
import { routeOf } from './route';
import { isItemised } from './method';
import { pulleyDragOf, type PulleyDrags } from './secondary';
import { takeUpOf, type TakeUp } from './takeUp';
import { greatest, tensionsOf, type Tensions } from './tensions';
import type { Loop } from './walk';
import { pickPair } from './widthAndSpeed';

/** The part of a solution that depends on the resistance method. */
export interface Running extends Loop {
  tensions: Tensions;
  power: Power;
}

export interface Solution extends Running {
  /** The first drive's. */
  wrap: WrapFactor;
  belt: Belt;
  /** The belt's mass is that of the belt to order. */
  weighed: boolean;
  rating?: Rating;
  takeUp: TakeUp;
  motion: Motion;
  capacity?: Capacity;
  idlers: Idlers;
  parts?: Parts;
  /** ISO with the length coefficient: the effective tension that itemising would give, if the density is known. */
  itemisedTension?: number;
  /** The same conveyor by each method, or what that method lacks. */
  byMethod: { method: Method; outcome: Running | Problem }[];
}

function walked(conveyor: Conveyor, drives: Drives): Running | Problem {
  const friction = frictionOf(conveyor);
  if (isProblem(friction)) return friction;
  const accessories = accessoriesOf(conveyor);
  if (isProblem(accessories)) return accessories;
  const loop = { ...drives, conveyor, friction, accessories, route: routeOf(conveyor, drives.drives) };
  const tensions = tensionsOf(loop);
  return { ...loop, tensions, power: powerOf(conveyor.inputs, tensions.cases) };
}

const beltFor = ({ conveyor, tensions }: Running): Belt => beltOf(conveyor, tensions.tightest.maxTension);

/** ISO's itemised pulleys need sizes, which come from a first walk with CEMA's figure for each pulley. */
function runningOf(conveyor: Conveyor, drives: Drives): Running | Problem {
  const first = walked(conveyor, drives);
  if (isProblem(first) || !isItemised(conveyor.inputs)) return first;
  const { order } = beltFor(first);
  if (order?.carcass.kind !== 'fabric') return first;
  const pulleys = pulleysOf(first, order.carcass);
  const dragAt = (end: keyof PulleyDrags): PulleyDrags['head'] => {
    const { fullStrands, wrap, diameter, shaft } = pulleyAt(pulleys, end);
    const tension = (fullStrands[0] + fullStrands[1]) / 2;
    const run = {
      tension,
      thickness: order.thickness,
      diameter,
      shaft: shaft.diameter,
      load: resultantOf(fullStrands, wrap),
    };
    return { ...run, force: pulleyDragOf(run, conveyor.inputs.beltWidth) };
  };
  return walked({ ...conveyor, pulleyDrags: { head: dragAt('head'), tail: dragAt('tail') } }, drives);
}

interface Belted {
  running: Running;
  belt: Belt;
  weighed: boolean;
}

/** Repeats the tensions with the chosen belt's mass until its class stops changing. Of classes that alternate, the stronger stays. */
function belted(conveyor: Conveyor, drives: Drives): Belted | Problem {
  const tried: { order: BeltOrder; running: Running; belt: Belt }[] = [];
  for (let order: BeltOrder | undefined; ;) {
    const running = runningOf({ ...conveyor, beltMass: order?.mass ?? conveyor.beltMass }, drives);
    if (isProblem(running)) return running;
    const belt = beltFor(running);
    if (order) tried.push({ order, running, belt });
    order = belt.order;
    if (!order || !conveyor.refined || conveyor.inputs.beltMass !== undefined)
      return { running, belt, weighed: false };
    const again = tried.findIndex((each) => each.order.carcass === belt.order?.carcass);
    if (again >= 0) {
      const kept = greatest(tried.slice(again), (each) => each.order.carcass.strength);
      return { running: kept.running, belt: { ...kept.belt, order: kept.order }, weighed: true };
    }
  }
}

function pulleyProblem(conveyor: Conveyor): Problem | undefined {
  const face = faceOf(conveyor);
  const { beltWidth, bearingCentres = Infinity, hubCentres = face - HUB_INSET } = conveyor.inputs;
  if (!atLeast(face, beltWidth))
    return invalid('pulleyFace', 'problems.narrowerThanBelt', { width: q(beltWidth, 'length') });
  return atMost(bearingCentres, hubCentres)
    ? invalid('bearingCentres', 'problems.bearingsInsideHubs', { hubs: q(hubCentres, 'length') })
    : undefined;
}

export function solve(given: Given, overrides: Overrides): Solution | Problem {
  const duty = dutyOf(given, overrides);
  if (isProblem(duty)) return duty;
  const pair = pickPair(duty);
  if (isProblem(pair)) return pair;
  const usual = conveyorOf(duty, pair);
  if (isProblem(usual)) return usual;
  const drives = pulleyProblem(usual) ?? drivesOf(usual);
  if (isProblem(drives)) return drives;
  const found = belted(usual, drives);
  if (isProblem(found)) return found;

  const { running, belt, weighed } = found;
  const { conveyor, tensions } = running;
  const { inputs } = conveyor;
  const runningWith = (changed: Partial<Inputs>): Running | Problem =>
    runningOf({ ...conveyor, pulleyDrags: undefined, inputs: { ...inputs, ...changed } }, drives);
  const itemised =
    inputs.method === 'iso-5048' && !isItemised(inputs)
      ? runningWith({ secondaryResistances: 'itemised' })
      : undefined;
  const rating = ratingOf(conveyor, belt);
  const takeUp = takeUpOf(running, tensions, belt.startAllowance);
  const capacity = capacityOf(duty, pair.beltWidth, pair.beltSpeed);
  return {
    ...running,
    wrap: at(drives.drives, 0).wrap,
    belt,
    weighed,
    rating,
    takeUp,
    motion: motionOf(running, tensions, rating),
    capacity,
    idlers: idlersOf(conveyor),
    parts: partsOf(running, belt, takeUp, capacity),
    itemisedTension: itemised && !isProblem(itemised) ? itemised.tensions.full.effectiveTension : undefined,
    byMethod: METHODS.map((method) => ({
      method,
      outcome: method === inputs.method ? running : runningWith({ method }),
    })),
  };
}
