/** What to order: the one-line answer and the list of parts. */
import { widthToOrder } from '../families/handling/beltWidth';
import { atMost, roundUp } from '../../quantity/compare';
import { express, q, type Quantity } from '../../quantity/quantity';
import { fromSi, toSi } from '../../quantity/units';
import { idlers as idlerTable } from '../../tables/conveyors.json';
import { at } from '../../tables/lookup';
import type { Report } from '../../worksheet/calculator';
import { say, type Message } from '../../worksheet/message';
import { maybe, tension } from './amounts';
import type { BeltOrder } from './beltOrder';
import { rollLengthAt } from './capacity';
import type { Parts } from './parts/parts';
import type { Pulley } from './parts/pulleys';
import type { Solution } from './solve';

const short = (value: number): number => Number(value.toFixed(1));

/** Such as `EP 400/3, 5 + 1.5, 800 mm`: class, top and bottom cover in mm, and width. */
export function designationOf({ carcass, topCover, bottomCover }: BeltOrder, width: number): string {
  const { value, unit } = express(widthToOrder(width), 'si');
  return `${carcass.name}, ${short(fromSi(topCover, 'mm'))} + ${short(fromSi(bottomCover, 'mm'))}, ${short(value)} ${unit}`;
}

const motorOf = (rating: number | undefined, power: number): Quantity =>
  maybe(rating, 'kW') ?? q(Math.abs(power), 'power', 'minimum');

/** One for each drive pulley; if those are not sized, one for the whole power. */
export const motorsOf = ({ parts, power }: Solution): Quantity[] =>
  parts?.pulleys.flatMap(({ drive }) => (drive ? motorOf(drive.motorRating, drive.power) : [])) ?? [
    motorOf(power.motorRating, power.sizing.runningPower),
  ];

/** Shafts and their bearings are made in steps of 5 mm. */
const SHAFT_STEP = toSi(5, 'mm');

function pulleyLine({ conveyor: { inputs } }: Solution, { face }: Parts, pulley: Pulley): Message {
  const { role, diameter, load, shaft, drive, wrap } = pulley;
  const sizes = {
    name: say(`pulleys.${role}`),
    diameter: q(diameter, 'length'),
    face: q(face, 'length'),
    load: tension(load),
    shaft: q(SHAFT_STEP * roundUp(shaft.diameter / SHAFT_STEP), 'length', 'minimum'),
  };
  const line = say('parts.pulley', sizes);
  return drive
    ? say('parts.driven', {
        pulley: line,
        surface: say(inputs.lagged ? 'parts.lagged' : 'parts.bare'),
        wrap: q(wrap, 'angle'),
      })
    : line;
}

function sizedLines(solution: Solution, parts: Parts): Message[] {
  const { inputs } = solution.conveyor;
  // Half a turn of wrap needs no snub pulley; the results still size one.
  const fitted = parts.pulleys.filter(
    ({ role }) => role !== 'snub' || !atMost(inputs.wrap, Math.PI) || inputs.bendPulleys > 0,
  );
  return [
    ...fitted.flatMap((pulley) => {
      const { drive } = pulley;
      const line = pulleyLine(solution, parts, pulley);
      if (!drive) return line;
      const gearbox = {
        motor: motorOf(drive.motorRating, drive.power),
        motorSpeed: q(inputs.motorSpeed, 'rotation'),
        ratio: short(drive.gearboxRatio),
        speed: q(drive.speed, 'rotation'),
        torque: q(drive.torque, 'torque'),
      };
      return [say('parts.gearMotor', gearbox), line];
    }),
    ...(parts.backstop
      ? [say('parts.backstop', { torque: q(parts.backstop.rating, 'torque', 'minimum') })]
      : []),
  ];
}

function idlerLines({ conveyor, idlers }: Solution): Message[] {
  const { inputs } = conveyor;
  const { leastRoll, carryLoad, returnLoad } = idlers;
  // CEMA's friction is that of the chosen roll, and a smaller one would drag more.
  const chosen = inputs.method === 'iso-5048' ? 0 : toSi(idlerTable[inputs.idler].rollMm, 'mm');
  const rolls = (length: number | undefined, load: number | undefined): Message[] =>
    [
      leastRoll !== undefined &&
        say('parts.rollDiameter', { diameter: q(Math.max(leastRoll, chosen), 'length') }),
      length !== undefined && say('parts.rollLength', { length: q(length, 'length') }),
      load !== undefined && say('parts.rollLoad', { load: q(load, 'force') }),
    ].filter((each) => !!each);
  const carryRoll =
    inputs.rollSet === 'threeRoll' ? conveyor.centreRoll : rollLengthAt(inputs.beltWidth, inputs.rollSet);
  return [
    say('parts.carryIdlers', {
      sets: idlers.carryCount,
      spacing: q(conveyor.carrySpacing, 'distance'),
      details: [
        say(`options.rollSet.${inputs.rollSet}`),
        ...(inputs.troughAngle > 0 ? [q(inputs.troughAngle, 'angle')] : []),
        ...rolls(carryRoll, carryLoad),
      ],
    }),
    say('parts.returnIdlers', {
      sets: idlers.returnCount,
      spacing: q(conveyor.returnSpacing, 'distance'),
      details: rolls(rollLengthAt(inputs.beltWidth, 'flat'), returnLoad),
    }),
  ];
}

export function answerOf(solution: Solution): Pick<Report, 'answer' | 'parts'> {
  const {
    conveyor: { inputs, given },
    power,
    belt,
    takeUp,
    parts,
    drives,
    dualDrive,
  } = solution;
  const motor = motorOf(power.motorRating, power.sizing.runningPower);
  const twoMotors = drives.length > 1 || !!dualDrive;
  const motors = motorsOf(solution);
  const strength = maybe(belt.beltRating, 'N/mm') ?? q(belt.requiredStrength, 'forcePerWidth', 'minimum');
  const width = widthToOrder(inputs.beltWidth);
  // A user who gives the plies' rating has a belt already.
  const order = inputs.plyRating === undefined ? parts?.order : undefined;
  const tightening = [
    takeUp.counterweight !== undefined &&
      say('answer.counterweight', { mass: q(takeUp.counterweight, 'mass') }),
    takeUp.restTension !== undefined && say('answer.restTension', { tension: tension(takeUp.restTension) }),
  ].filter((each) => !!each);
  const travel =
    takeUp.travel === undefined
      ? []
      : [say('parts.travel', { travel: q(takeUp.travel, 'distance', 'travel') })];
  const unsized = [
    say(twoMotors ? 'parts.motors' : 'parts.motor', { motor }),
    say('parts.drivePulley', {
      surface: say(inputs.lagged ? 'parts.lagged' : 'parts.bare'),
      wraps: [inputs.wrap, inputs.secondWrap].flatMap((wrap) => maybe(wrap, 'angle') ?? []),
    }),
  ];
  return {
    answer: [
      motors.length > 1
        ? say('answer.motors', { first: at(motors, 0), second: at(motors, 1) })
        : say('answer.motor', { motor }),
      order
        ? say('answer.beltClass', { name: order.carcass.name, width })
        : say('answer.belt', { width, strength }),
      ...(given.beltSpeed === undefined ? [q(inputs.beltSpeed, 'velocity')] : tightening),
    ],
    parts: [
      order && parts
        ? say('parts.beltOrder', {
            belt: designationOf(order, inputs.beltWidth),
            length: q(parts.beltLength, 'distance', 'minimum'),
          })
        : say('parts.belt', { width, strength, carcass: say(`options.carcass.${inputs.carcass}`) }),
      ...(parts ? sizedLines(solution, parts) : unsized),
      say('parts.takeUp', { details: [say(`options.takeUp.${inputs.takeUp}`), ...tightening, ...travel] }),
      ...idlerLines(solution),
    ],
  };
}
