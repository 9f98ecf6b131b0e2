import { widthToOrder } from '../families/handling/beltWidth';
import { q, type Quantity } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import type { ResultGroup, Results } from '../../worksheet/calculator';
import { term } from '../../worksheet/message';
import { maybe } from './amounts';
import { topSpeedOf } from './checks';
import { designationOf } from './order';
import type { Parts } from './parts/parts';
import { pulleyAt, type Pulley, type PulleyRole } from './parts/pulleys';
import type { Solution } from './solve';
import { lumpLimitAt } from './widthAndSpeed';

/** Results that rest on a rule of our own, or are preliminary. */
export const ESTIMATED_PARTS = [
  'speedClass',
  'coverScore',
  'topCover',
  'bottomCover',
  'beltModulus',
  'beltLength',
  'pulleyFace',
  'driveShaftDiameter',
  'secondDriveShaftDiameter',
  'tailShaftDiameter',
  'surroundingsFactor',
  'loadHeight',
];

export function sizeResults(solution: Solution): Results {
  const { conveyor, capacity } = solution;
  const { inputs, density, overrides } = conveyor;
  return {
    beltWidth: widthToOrder(inputs.beltWidth),
    beltSpeed: q(inputs.beltSpeed, 'velocity'),
    beltFill: maybe(capacity?.maxCapacity && inputs.capacity / capacity.maxCapacity, 'share'),
    speedClass: (density ?? overrides.speedClass) === undefined ? undefined : conveyor.speedClass,
    topSpeed: maybe(topSpeedOf(solution), 'velocity'),
    largestLump: q(lumpLimitAt(conveyor, inputs.beltWidth).largest, 'length', 'maximum'),
  };
}

export function orderResults({ conveyor, parts }: Solution): Results {
  if (!parts) return {};
  const { order } = parts;
  return {
    beltClass: order.carcass.name,
    beltOrder: designationOf(order, conveyor.inputs.beltWidth),
    beltLength: q(parts.beltLength, 'distance', 'minimum'),
    coverScore: order.coverScore,
    topCover: q(order.topCover, 'mm'),
    bottomCover: q(order.bottomCover, 'mm'),
    beltThickness: q(order.thickness, 'length'),
    beltModulus: q(parts.modulus, 'forcePerWidth'),
  };
}

function pulleyResults({ pulleys, face, backstop }: Parts): Results {
  const named = (role: PulleyRole): Pulley | undefined => pulleys.find((pulley) => pulley.role === role);
  const diameterOf = (pulley?: Pulley): Quantity | undefined => maybe(pulley?.diameter, 'length');
  const loadOf = (pulley?: Pulley): Quantity | undefined => maybe(pulley?.load, 'largeForce');
  const shaftOf = (pulley?: Pulley): Quantity | undefined =>
    maybe(pulley?.shaft.diameter, 'length', 'minimum');
  const [first, second, tail] = [at(pulleys, 0), named('secondDrive'), pulleyAt(pulleys, 'tail')];
  return {
    drivePulleyDiameter: diameterOf(first),
    drivePulleyLoad: loadOf(first),
    driveShaftDiameter: shaftOf(first),
    drivePulleyTorque: maybe(first.drive?.torque, 'torque'),
    drivePulleySpeed: maybe(first.drive?.speed, 'rotation'),
    gearboxRatio: first.drive?.gearboxRatio,
    firstMotorRating: second && maybe(first.drive?.motorRating, 'kW'),
    secondMotorRating: maybe(second?.drive?.motorRating, 'kW'),
    secondDrivePulleyDiameter: diameterOf(second),
    secondDrivePulleyLoad: loadOf(second),
    secondDriveShaftDiameter: shaftOf(second),
    secondGearboxRatio: second?.drive?.gearboxRatio,
    headPulleyDiameter: diameterOf(named('head')),
    headPulleyLoad: loadOf(named('head')),
    tailPulleyDiameter: diameterOf(tail),
    tailPulleyLoad: loadOf(tail),
    tailShaftDiameter: shaftOf(tail),
    snubPulleyDiameter: diameterOf(named('snub')),
    snubPulleyLoad: loadOf(named('snub')),
    pulleyFace: q(face, 'length'),
    runBackTorque: maybe(backstop?.runBackTorque, 'torque'),
    backstopRating: maybe(backstop?.rating, 'torque', 'minimum'),
  };
}

/** The greatest of some least sizes; none if there are none, or if one cannot be met. */
function longest(sizes: (number | undefined)[]): Quantity | undefined {
  const known = sizes.filter((size) => size !== undefined);
  return known.length > 0 && known.length === sizes.length
    ? q(Math.max(...known), 'distance', 'minimum')
    : undefined;
}

function routeResults({ curves, transitions, loadHeight }: Parts): Results {
  const lengths = transitions.map(({ length }) => length);
  const radii = (concave: boolean): (number | undefined)[] =>
    curves.filter((curve) => curve.concave === concave).map(({ radius }) => radius);
  return {
    concaveRadius: longest(radii(true)),
    convexRadius: longest(radii(false)),
    transitionLength: longest(lengths),
    headTransitionLength: longest(lengths.slice(0, 1)),
    tailTransitionLength: longest(lengths.slice(1)),
    loadHeight: maybe(loadHeight, 'length', 'route'),
  };
}

export function partGroups({ parts, idlers }: Solution): ResultGroup[] {
  const { cemaClass } = idlers;
  return [
    { title: 'groups.pulleys', results: parts ? pulleyResults(parts) : {} },
    {
      title: 'groups.idlers',
      results: {
        carryIdlerCount: idlers.carryCount,
        returnIdlerCount: idlers.returnCount,
        leastRollDiameter: maybe(idlers.leastRoll, 'length'),
        carryRollLoad: maybe(idlers.carryLoad, 'force'),
        returnRollLoad: q(idlers.returnLoad, 'force'),
        impactFactor: idlers.impactFactor,
        surroundingsFactor: idlers.surroundingsFactor,
        idlerClass: cemaClass === 'heavier' ? term(cemaClass, 'parts.heavierClass') : cemaClass,
      },
    },
    { title: 'groups.route', results: parts ? routeResults(parts) : {} },
  ];
}
