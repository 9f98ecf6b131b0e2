import { noMotorNote } from '../families/handling/motor';
import { atMost, same } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { note, type Note } from '../../worksheet/findings';
import { say } from '../../worksheet/message';
import { caseName } from './amounts';
import { narrowestFabric } from './beltOrder';
import { STEEPEST_LISTED } from './capacity';
import type { Overrides } from './inputs';
import type { Curve } from './parts/curves';
import { runBackIn } from './parts/parts';
import { isUsed } from './method';
import type { Solution } from './solve';
import { LONGEST_AUTOMATIC } from './takeUp';
import { carryIn, sum } from './walk';
import { speedCapOf } from './widthAndSpeed';

/** Under this length, m, ISO's length coefficient comes from a teaching table and is rough. */
export const ROUGH_UNDER = 80;

type Maybe = Note | false | undefined;

function methodNotes({ conveyor, friction, tensions, power }: Solution): Maybe[] {
  const { inputs, overrides, profile } = conveyor;
  const { full, governing, tightest, cases } = tensions;
  const deciding = [full, governing, tightest, ...cases.filter(({ name }) => name === power.sizing.name)];
  const atEdge = deciding.find((each) => carryIn(friction, each).some(({ flexure }) => flexure?.heldAtEdge));
  const classic = inputs.method === 'cema-classic';
  const unused = (Object.keys(overrides) as (keyof Overrides)[]).filter(
    (key) => overrides[key] !== undefined && !isUsed(key, inputs),
  );
  return [
    unused.length > 0 && note('unused-overrides', { names: unused.map((key) => say(`results.${key}`)) }),
    atEdge && note('flexure-edge', { loadCase: caseName(atEdge) }),
    inputs.method !== 'iso-5048' &&
      profile.flights.some(({ slope }) => !same(slope, at(profile.flights, 0).slope)) &&
      note('one-slope'),
    classic && inputs.skirtLength > 0 && note('classic-skirts'),
    classic && inputs.plough !== 'none' && note('classic-plough'),
    inputs.skirtLength > 0 && inputs.skirtDepth === 0 && note('no-skirt-depth'),
  ];
}

function loadNotes({ conveyor, capacity }: Solution): Maybe[] {
  return [
    conveyor.maxIncline === undefined &&
      conveyor.profile.steepestSlope > 0 &&
      note('incline-unknown', { angle: q(Math.atan(conveyor.profile.steepestSlope), 'angle', 'slope') }),
    conveyor.density === undefined && note('no-density'),
    !capacity && note('no-centre-roll'),
    capacity && !capacity.incline && note('no-incline-factor', { angle: q(STEEPEST_LISTED, 'angle') }),
  ];
}

function partNotes({ conveyor, parts, idlers }: Solution): Maybe[] {
  const { inputs, profile } = conveyor;
  const cap = speedCapOf(conveyor);
  const general = [
    !atMost(inputs.beltSpeed, cap) && note('speed-cap', { speed: q(cap, 'velocity') }),
    idlers.impactFactor === undefined && note('no-impact-factor'),
  ];
  if (!parts) return [...general, note('parts-not-sized')];
  const { order, curves, transitions, layers } = parts;
  const narrowest = narrowestFabric(inputs.troughAngle);
  const startOf = ({ flight }: Curve): number => at(profile.flights, flight).start;
  const cramped = curves.find((curve, index) => {
    const next = curves[index + 1];
    const room = next ? startOf(next) - (next.tangent ?? 0) : profile.length;
    return (curve.tangent ?? 0) > Math.min(startOf(curve), room - startOf(curve));
  });
  return [
    ...general,
    order.carcass.kind === 'steelCord' && inputs.carcass !== 'steelCord' && note('steel-cord-instead'),
    !atMost(narrowest, inputs.beltWidth) && note('too-narrow-to-trough', { width: q(narrowest, 'length') }),
    inputs.plyRating !== undefined && note('own-belt', { belt: order.carcass.name }),
    cramped && note('curve-too-long', { distance: q(startOf(cramped), 'distance', 'route') }),
    curves.length > 0 && inputs.startTime === undefined && note('curves-without-start'),
    transitions.some(({ length }) => length === undefined) && note('no-transition'),
    sum(transitions.map(({ length = 0 }) => length)) > profile.length && note('transitions-too-long'),
    inputs.lagged && inputs.laggingThickness === 0 && note('no-lagging-thickness'),
    layers.some(({ rides, ratio, angle }) => !rides && ratio < 1 && angle < 0) && note('lands-on-pulley'),
    note('preliminary-shafts'),
  ];
}

function sizingNotes(solution: Solution): Maybe[] {
  const {
    conveyor: { inputs },
    tensions,
    power,
    belt,
    weighed,
    rating,
    takeUp,
    motion,
  } = solution;
  const rollsBack = tensions.cases.find((each) => runBackIn(each) > 0);
  return [
    rollsBack && note('backstop', { loadCase: caseName(rollsBack) }),
    power.motorRating === undefined && noMotorNote(power.sizing.runningPower),
    belt.beltRating === undefined &&
      note('no-standard-belt', { strength: q(belt.requiredStrength, 'forcePerWidth') }),
    inputs.carcass === 'steelCord' && inputs.beltMass === undefined && !weighed && note('steel-cord-mass'),
    !rating && note('belt-not-checked'),
    inputs.takeUp === 'automatic' &&
      takeUp.travel === undefined &&
      note('ask-for-travel', { length: q(LONGEST_AUTOMATIC, 'distance') }),
    !motion.coast && note('does-not-stop'),
    !inputs.rotatingMass && note('no-rotating-mass'),
  ];
}

export const notesOf = (solution: Solution): Note[] =>
  [sizingNotes, partNotes, loadNotes, methodNotes]
    .flatMap((notes) => notes(solution))
    .filter((found) => !!found);
