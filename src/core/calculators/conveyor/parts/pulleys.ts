import { motorRatingFor } from '../../families/handling/motor';
import { atLeast, atMost } from '../../../quantity/compare';
import { fromSi, GRAVITY, toSi } from '../../../quantity/units';
import { pulleys as table } from '../../../tables/conveyor-components.json';
import { at, bandUpTo } from '../../../tables/lookup';
import type { Carcass } from '../beltOrder';
import { rollLengthAt } from '../capacity';
import type { Conveyor } from '../conveyor';
import type { DrivePosition } from '../inputs';
import { indexPast, sidesOf } from '../route';
import type { Running } from '../solve';
import { greatest, type CaseTensions } from '../tensions';
import { shaftOf, steelOf, type Shaft } from './shaft';

const SIZES = [...new Set(table.leastMmByUtilisationThenTypeABC.flat(2))]
  .sort((a, b) => a - b)
  .map((size) => toSi(size, 'mm'));
/** The most that a pulley of type C turns the belt. */
const SNUB_TURN = toSi(30, 'deg');
/** The top of PCI's allowance of face over belt. */
const FACE_OVER_BELT = toSi(76, 'mm');

export type PulleyRole = 'drive' | 'secondDrive' | 'head' | 'tail' | 'takeUp' | 'snub';
export const PULLEY_TYPES = ['A', 'B', 'C'] as const;

/** The tensions where the belt arrives and leaves, N. */
type Strands = readonly [arriving: number, leaving: number];

export interface Pulley {
  role: PulleyRole;
  /** The end of the conveyor that it stands at, or else the return run. */
  position: DrivePosition;
  type: (typeof PULLEY_TYPES)[number];
  wrap: number;
  /** Without lagging: the table's, the least that the belt's pressure allows too, and the one taken. */
  listed: number;
  least: number;
  diameter: number;
  /** In the load case that loads it most, and then at full load. */
  strands: Strands;
  fullStrands: Strands;
  beltLoad: number;
  /** Its own weight, if known, and the angle between that and the belt's load. */
  weight?: { force: number; angle: number };
  load: number;
  shaft: Shaft;
  drive?: PulleyDrive;
}

export interface PulleyDrive {
  share: number;
  /** Over the lagging. */
  diameter: number;
  /** The greatest of any load case. */
  pull: number;
  torque: number;
  speed: number;
  gearboxRatio: number;
  power: number;
  motorRating?: number;
}

/** Eight times the highest tension per width over the breaking strength, as DIN 22101 takes it. */
export const utilisationOf = ({ strength }: Carcass, tensionPerWidth: number): number =>
  (8 * tensionPerWidth) / strength;

export const baseDiameterOf = ({ kind, thickness }: Carcass): number => table.coefficient[kind] * thickness;

/** The least diameters of types A, B and C, m. ISO 3684 and DIN 22101; for carcasses to 20 mm, from −40 to 100 °C. */
export function leastDiameters(carcass: Carcass, tensionPerWidth: number): number[] {
  const row = at(
    table.leastMmByUtilisationThenTypeABC,
    bandUpTo(table.baseMm, fromSi(baseDiameterOf(carcass), 'mm')),
  );
  const column = bandUpTo(table.utilisationUpToPercent, 100 * utilisationOf(carcass, tensionPerWidth));
  return at(row, column).map((size) => toSi(size, 'mm'));
}

export const greatestPressureOn = ({ kind }: Carcass): number => toSi(table.greatestPressureMPa[kind], 'MPa');

/** The vector sum of the two strands, N. */
export const resultantOf = ([first, second]: Strands, wrap: number): number =>
  Math.sqrt(first ** 2 + second ** 2 - 2 * first * second * Math.cos(wrap));

/** Torque, N·m, and speed, rev/s, of a drive pulley. */
export function turningOf(
  pull: number,
  beltSpeed: number,
  diameter: number,
  motorSpeed: number,
): Pick<PulleyDrive, 'torque' | 'speed' | 'gearboxRatio'> {
  const speed = beltSpeed / (Math.PI * diameter);
  return { torque: (pull * diameter) / 2, speed, gearboxRatio: motorSpeed / speed };
}

/** The length of a flat roll, which is our own rule. */
export const faceOf = ({ inputs: { beltWidth }, overrides }: Conveyor): number =>
  overrides.pulleyFace ?? Math.max(rollLengthAt(beltWidth, 'flat') ?? 0, beltWidth + FACE_OVER_BELT);

/** The angle between the belt's load and the vertical. On the return run it is not known, so the two simply add. */
function angleToWeight(
  { profile }: Conveyor,
  position: DrivePosition,
  strands: Strands,
  wrap: number,
): number {
  if (position === 'return') return 0;
  const atHead = position === 'head';
  const [carry, back] = atHead ? strands : [strands[1], strands[0]];
  const dip = Math.atan(atHead ? at(profile.flights, -1).slope : -at(profile.flights, 0).slope);
  const backDip = dip - (wrap - Math.PI);
  const down = carry * Math.sin(dip) + back * Math.sin(backDip);
  return Math.atan2(Math.abs(carry * Math.cos(dip) + back * Math.cos(backDip)), down);
}

interface Site extends Pick<Pulley, 'role' | 'position' | 'type' | 'wrap'> {
  strandsIn(loadCase: CaseTensions): Strands;
  /** Of the effective tension, if it drives. */
  share?: number;
}

function driveSites({ conveyor: { inputs }, route, drives, dualDrive }: Running): Site[] {
  const sites = drives.map(({ position, share, wrap }, index): Site => {
    const [arriving, leaving] = sidesOf(route, index);
    const strandsIn = ({ tensions }: CaseTensions): Strands => [
      at(tensions, arriving),
      at(tensions, leaving),
    ];
    return {
      role: index === 0 ? 'drive' : 'secondDrive',
      position,
      type: 'A',
      wrap: wrap.wrap,
      share,
      strandsIn,
    };
  });
  if (!dualDrive) return sites;
  const pair = at(sites, 0);
  const between = ({ tensions, effectiveTension }: CaseTensions): number =>
    at(tensions, 0) + dualDrive.secondShare * effectiveTension;
  return [
    {
      ...pair,
      wrap: inputs.wrap,
      share: dualDrive.firstShare,
      strandsIn: (each) => [at(each.tensions, -1), between(each)],
    },
    {
      ...pair,
      role: 'secondDrive',
      wrap: pair.wrap - inputs.wrap,
      share: dualDrive.secondShare,
      strandsIn: (each) => [between(each), at(each.tensions, 0)],
    },
  ];
}

function sitesOf(running: Running): Site[] {
  const {
    conveyor: { inputs },
    route,
    tensions,
  } = running;
  const driven = driveSites(running);
  const highestAt = (station: number): number =>
    Math.max(...tensions.cases.map((each) => at(each.tensions, station)));
  const stations = { head: indexPast(route, 'headPulley'), tail: indexPast(route, 'tailPulley') };
  const ends = (['head', 'tail'] as const)
    .filter((end) => !driven.some(({ position }) => position === end))
    .map((end): Site => ({
      role: end,
      position: end,
      // A tail that is tighter than the head is a pulley under high tension.
      type: atLeast(highestAt(stations[end]), highestAt(stations.head)) ? 'A' : 'B',
      wrap: Math.PI,
      strandsIn: (each) => [at(each.tensions, stations[end]), at(each.tensions, stations[end])],
    }));
  const takeUp: Site = {
    role: 'takeUp',
    position: 'return',
    type: 'B',
    wrap: Math.PI,
    strandsIn: () => [tensions.takeUpTension, tensions.takeUpTension],
  };
  const turn = atMost(inputs.wrap, Math.PI) ? SNUB_TURN : inputs.wrap - Math.PI;
  const snub: Site = {
    role: 'snub',
    position: 'return',
    type: atMost(turn, SNUB_TURN) ? 'C' : 'B',
    wrap: turn,
    strandsIn(each) {
      // It presses on the return run, which arrives at a tail drive and leaves any other.
      const tension = at(driven, 0).strandsIn(each)[inputs.drivePosition === 'tail' ? 0 : 1];
      return [tension, tension];
    },
  };
  return [...driven, ...ends, ...(inputs.takeUp === 'automatic' ? [takeUp] : []), snub];
}

/** The drive pulley comes first. */
export function pulleysOf(running: Running, carcass: Carcass): Pulley[] {
  const { conveyor, tensions, power } = running;
  const { inputs, overrides } = conveyor;
  const diameters = leastDiameters(carcass, tensions.tightest.maxTension / inputs.beltWidth);
  const greatestPull = Math.max(...tensions.cases.map(({ effectiveTension }) => Math.abs(effectiveTension)));

  function driveOf(share: number, bare: number): PulleyDrive {
    const diameter = bare + (inputs.lagged ? 2 * inputs.laggingThickness : 0);
    const [pull, needed] = [share * greatestPull, share * Math.abs(power.sizing.runningPower)];
    const turning = turningOf(pull, inputs.beltSpeed, diameter, inputs.motorSpeed);
    return { share, diameter, pull, ...turning, power: needed, motorRating: motorRatingFor(needed) };
  }

  return sitesOf(running).map(({ strandsIn, share, ...site }) => {
    const { role, position, wrap } = site;
    const all = tensions.cases.map(strandsIn);
    const strands = greatest(all, (each) => resultantOf(each, wrap));
    const beltLoad = resultantOf(strands, wrap);
    const listed = at(diameters, PULLEY_TYPES.indexOf(site.type));
    const byPressure =
      Math.max(...all.map(([a, b]) => a + b)) / (inputs.beltWidth * greatestPressureOn(carcass));
    const least = SIZES.find((size) => atLeast(size, Math.max(listed, byPressure))) ?? byPressure;
    const own = share
      ? overrides.drivePulleyDiameter
      : role === 'tail'
        ? overrides.tailPulleyDiameter
        : undefined;
    const diameter = own ?? least;
    const drive = share ? driveOf(share, diameter) : undefined;
    const weight =
      drive && inputs.drivePulleyMass
        ? { force: GRAVITY * inputs.drivePulleyMass, angle: angleToWeight(conveyor, position, strands, wrap) }
        : undefined;
    const load = weight ? resultantOf([beltLoad, weight.force], Math.PI - weight.angle) : beltLoad;
    const { bearingCentres, hubCentres } = inputs;
    const shaft = shaftOf(
      { load, torque: drive?.torque ?? 0, face: faceOf(conveyor), bearingCentres, hubCentres },
      steelOf(inputs),
    );
    return {
      ...site,
      listed,
      least,
      diameter,
      strands,
      fullStrands: at(all, 0),
      beltLoad,
      weight,
      load,
      shaft,
      drive,
    };
  });
}

/** The pulley at an end of the conveyor, driven or not. */
export const pulleyAt = (pulleys: Pulley[], end: 'head' | 'tail'): Pulley =>
  at(
    pulleys.filter(({ position }) => position === end),
    0,
  );
