import type text from '../../../../locales/en/conveyor.json';
import {
  choice,
  count,
  flag,
  fraction,
  list,
  names,
  number,
  optional,
  quantity,
  record,
  withDefault,
  type Read,
} from '../../design/fields';
import { driveInputs, driveOverrides, pulleyWrap } from '../families/handling/inputs';
import { MATERIAL_NAMES } from '../families/handling/materialNames';

declare module '../../worksheet/message' {
  interface Texts {
    conveyor: typeof text;
  }
}

export const METHODS = ['cema-5', 'cema-classic', 'iso-5048'] as const;
export type Method = (typeof METHODS)[number];

export const DRIVE_POSITIONS = ['head', 'tail', 'return'] as const;
export type DrivePosition = (typeof DRIVE_POSITIONS)[number];

export const SPEED_CLASSES = ['A', 'B', 'C', 'D'] as const;
export type SpeedClass = (typeof SPEED_CLASSES)[number];

const fromTail = optional(quantity('distance', '0 m', '100000 m'));
const spacing = optional(quantity('distance', '0.1 m', '10 m'));
const idlerMass = optional(quantity('linearMass', '0 kg/m', '500 kg/m'));
const force = quantity('force', '0 kN', '5000 kN');
const skirtFactor = optional(number(0, 2));
const acrossBelt = optional(quantity('length', '100 mm', '6000 mm'));
const cover = optional(quantity('length', '0.5 mm', '40 mm'));
const pulleyDiameter = optional(quantity('length', '50 mm', '4000 mm'));

export const inputs = {
  method: withDefault(choice(METHODS), 'cema-5'),
  flights: list(
    record({
      length: quantity('distance', '0.01 m', '20000 m'),
      lift: withDefault(quantity('distance', '-2000 m', '2000 m'), '0 m'),
      angle: optional(quantity('angle', '-89 deg', '89 deg')),
    }),
  ),
  capacity: quantity('massFlow', '0 t/h', '50000 t/h'),
  beltSpeed: optional(quantity('velocity', '0.01 m/s', '15 m/s')),
  speedSeries: withDefault(choice(['r10', 'din']), 'r10'),
  hoursPerDay: withDefault(number(0, 24), 8),
  temperature: optional(quantity('temperature', '-60 degC', '80 degC')),
  feedSpeed: withDefault(quantity('velocity', '0 m/s', '15 m/s'), '0 m/s'),

  material: optional(choice(MATERIAL_NAMES)),
  density: optional(quantity('density', '10 kg/m3', '10000 kg/m3')),
  surchargeAngle: optional(quantity('angle', '0 deg', '45 deg')),
  abrasive: optional(flag()),
  lumpSize: optional(quantity('length', '0 mm', '2000 mm')),
  lumpGrading: withDefault(choice(['mixed', 'uniform']), 'mixed'),
  materialCare: withDefault(choice(['none', 'fragile', 'dusty']), 'none'),
  skirtFactor,

  beltWidth: optional(quantity('length', '200 mm', '4000 mm')),
  beltMass: optional(quantity('linearMass', '0.1 kg/m', '500 kg/m')),
  refineBeltMass: optional(flag()),
  carcass: withDefault(choice(['multiPly', 'singlePly', 'steelCord']), 'multiPly'),
  plies: optional(count(1, 20)),
  plyRating: optional(quantity('forcePerWidth', '0.1 N/mm', '2000 N/mm')),
  mechanicalFasteners: withDefault(flag(), false),
  heatResistant: withDefault(flag(), false),

  idler: withDefault(choice(['100', '125', '150', '150-heavy', '175-heavy']), '150'),
  carrySpacing: spacing,
  returnSpacing: spacing,
  rollSet: withDefault(choice(['threeRoll', 'twoRoll', 'flat']), 'threeRoll'),
  troughAngle: withDefault(quantity('angle', '0 deg', '60 deg'), '30 deg'),
  centreRoll: optional(quantity('length', '50 mm', '4000 mm')),
  sag: withDefault(quantity('share', '0.1 %', '10 %'), '2 %'),
  carryIdlerMass: idlerMass,
  returnIdlerMass: idlerMass,
  frictionFactor: withDefault(number(0, 0.2), 0.02),
  secondaryResistances: withDefault(choice(['coefficient', 'itemised']), 'coefficient'),
  skirtWidth: acrossBelt,

  ...driveInputs,
  drivePosition: withDefault(choice(DRIVE_POSITIONS), 'head'),
  driveDistance: fromTail,
  secondWrap: optional(pulleyWrap),
  secondDrivePosition: optional(choice(DRIVE_POSITIONS)),
  secondDriveDistance: fromTail,
  secondDriveShare: optional(fraction('1 %', '99 %')),

  motorSpeed: withDefault(quantity('rotation', '100 rpm', '6000 rpm'), '1480 rpm'),
  stallFactor: withDefault(number(1, 4), 1.67),
  laggingThickness: withDefault(quantity('length', '0 mm', '50 mm'), '0 mm'),
  drivePulleyMass: optional(quantity('mass', '0 kg', '50000 kg')),
  shaftSteel: withDefault(names(['1018', '1045', '4140']), '1045'),
  keyway: withDefault(choice(['profiled', 'sledRunner', 'none']), 'profiled'),
  bearingCentres: acrossBelt,
  hubCentres: acrossBelt,

  transition: withDefault(choice(['fullTrough', 'halfTrough']), 'fullTrough'),
  ownCurveRules: withDefault(flag(), true),

  takeUpDistance: fromTail,
  takeUpFriction: withDefault(force, '0 N'),
  takeUpWeight: withDefault(force, '0 N'),
  takeUpAdvantage: withDefault(number(0.1, 20), 1),
  wetOrHot: withDefault(flag(), false),

  tripper: withDefault(flag(), false),
  plough: withDefault(choice(['none', 'full', 'partial']), 'none'),
  scrapers: optional(count(0, 20)),
  skirtLength: withDefault(quantity('distance', '0 m', '1000 m'), '0 m'),
  skirtDepth: withDefault(quantity('length', '0 mm', '2000 mm'), '0 mm'),
  bendPulleys: withDefault(count(0, 50), 0),
  otherResistance: withDefault(force, '0 N'),

  rotatingMass: optional(quantity('mass', '0 t', '10000 t')),
  startTime: optional(quantity('time', '0.1 s', '3600 s')),
  brakeForce: optional(force),

  pointDistance: fromTail,
};

export const overrides = {
  temperatureFactor: optional(number(0.5, 10)),
  idlerResistance: optional(quantity('forcePerLength', '0 N/m', '1000 N/m')),
  flexureFactor: optional(number(0, 0.2)),
  lengthCoefficient: optional(number(1, 20)),
  skirtFactor,
  tripperResistance: optional(force),
  pulleyResistance: optional(force),
  ...driveOverrides,
  safetyFactor: optional(number(1, 50)),
  startAllowance: optional(fraction('100 %', '300 %')),
  speedClass: optional(names(SPEED_CLASSES)),
  coverScore: optional(count(5, 15)),
  topCover: cover,
  bottomCover: cover,
  beltModulus: optional(quantity('forcePerWidth', '100 N/mm', '1000000 N/mm')),
  beltLength: optional(quantity('distance', '1 m', '500000 m')),
  drivePulleyDiameter: pulleyDiameter,
  tailPulleyDiameter: pulleyDiameter,
  pulleyFace: optional(quantity('length', '250 mm', '6000 mm')),
  impactFactor: optional(number(1, 5)),
  surroundingsFactor: optional(number(0.5, 2)),
  loadHeight: optional(quantity('length', '0 mm', '2000 mm')),
};

/** As entered: the width and the speed may be left out. */
export type Given = Read<typeof inputs>;
/** With the width and the speed settled. */
export type Inputs = Given & { beltWidth: number; beltSpeed: number };
export type Overrides = Read<typeof overrides>;
