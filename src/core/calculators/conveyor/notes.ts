import { noMotorNote } from '../families/handling/motor';
import { same } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { at } from '../../tables/lookup';
import { note, type Note } from '../../worksheet/findings';
import { say } from '../../worksheet/message';
import { caseName } from './amounts';
import { STEEPEST_LISTED } from './capacity';
import type { Inputs, Overrides } from './inputs';
import type { Solution } from './solve';
import { LONGEST_AUTOMATIC } from './takeUp';
import { carryIn } from './walk';

/** Under this length, m, ISO's length coefficient comes from a teaching table and is rough. */
export const ROUGH_UNDER = 80;

type Maybe = Note | false | undefined;

/** Whether a looked-up value plays any part in this design. */
export function isUsed(key: string, { method, tripper }: Partial<Record<keyof Inputs, unknown>>): boolean {
  if (key === 'tripperResistance') return tripper === true;
  if (key === 'lengthCoefficient') return method === 'iso-5048';
  const cemaOnly = ['temperatureFactor', 'idlerResistance', 'flexureFactor', 'pulleyResistance'];
  return method !== 'iso-5048' || !cemaOnly.includes(key);
}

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

function sizingNotes({ conveyor: { inputs }, tensions, power, belt, takeUp, motion }: Solution): Maybe[] {
  const rollsBack = tensions.cases.find(
    ({ resistances: { liftForce, carryFriction, returnFriction, secondaryResistance } }) =>
      liftForce > (carryFriction + returnFriction + secondaryResistance) / 2,
  );
  return [
    rollsBack && note('backstop', { loadCase: caseName(rollsBack) }),
    power.motorRating === undefined && noMotorNote(power.sizing.runningPower),
    belt.beltRating === undefined &&
      note('no-standard-belt', { strength: q(belt.requiredStrength, 'forcePerWidth') }),
    inputs.carcass === 'steelCord' && inputs.beltMass === undefined && note('steel-cord-mass'),
    belt.ratedTension === undefined && note('belt-not-checked'),
    inputs.takeUp === 'automatic' &&
      takeUp.travel === undefined &&
      note('ask-for-travel', { length: q(LONGEST_AUTOMATIC, 'distance') }),
    !motion.coast && note('does-not-stop'),
    !inputs.rotatingMass && note('no-rotating-mass'),
    note('parts-not-sized'),
  ];
}

export const notesOf = (solution: Solution): Note[] =>
  [sizingNotes, loadNotes, methodNotes].flatMap((notes) => notes(solution)).filter((found) => !!found);
