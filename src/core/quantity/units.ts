/** Standard gravity, m/s². */
export const GRAVITY = 9.80665;

const INCH = 0.0254;
const FOOT = 0.3048;
const POUND = 0.45359237;
const LBF = POUND * GRAVITY;

/** Each unit's size in SI. Rotation is held in revolutions per second, so that v = π d n. */
const KINDS = {
  length: { mm: 1e-3, cm: 1e-2, m: 1, in: INCH, ft: FOOT },
  power: { W: 1, kW: 1e3, hp: 745.7, PS: 75 * GRAVITY },
  force: { N: 1, kN: 1e3, kgf: GRAVITY, lbf: LBF },
  rotation: { rpm: 1 / 60, 'rad/s': 1 / (2 * Math.PI) },
  velocity: { 'm/s': 1, 'm/min': 1 / 60, 'ft/min': FOOT / 60 },
  acceleration: { 'm/s2': 1, 'ft/s2': FOOT },
  angle: { deg: Math.PI / 180, rad: 1 },
  torque: { 'N*m': 1, 'kgf*m': GRAVITY, 'lbf*in': LBF * INCH },
  mass: { kg: 1, t: 1e3, lb: POUND },
  linearMass: { 'kg/m': 1, 'lb/ft': POUND / FOOT },
  linearForce: {
    'N/m': 1,
    'N/mm': 1e3,
    'kN/m': 1e3,
    'kgf/m': GRAVITY,
    'kgf/cm': 100 * GRAVITY,
    'lbf/in': LBF / INCH,
    'lbf/ft': LBF / FOOT,
  },
  stress: { Pa: 1, MPa: 1e6, 'kgf/cm2': 1e4 * GRAVITY, psi: LBF / INCH ** 2 },
  density: { 'kg/m3': 1, 't/m3': 1e3, 'lb/ft3': POUND / FOOT ** 3 },
  massFlow: { 'kg/s': 1, 't/h': 1 / 3.6, 'lb/h': POUND / 3600, stph: (2000 * POUND) / 3600 },
  volume: { m3: 1, L: 1e-3, in3: INCH ** 3 },
  linearVolume: { 'L/m': 1e-3, 'in3/ft': INCH ** 3 / FOOT },
  area: { m2: 1, cm2: 1e-4, mm2: 1e-6, in2: INCH ** 2 },
  time: { s: 1, min: 60, h: 3600 },
  frequency: { Hz: 1 },
  temperature: { degC: 1, degF: 5 / 9 },
  share: { '%': 0.01 },
} as const;

export type Kind = keyof typeof KINDS;
export type Unit = { [K in Kind]: keyof (typeof KINDS)[K] }[Kind];

const UNITS = Object.fromEntries(
  Object.entries(KINDS).flatMap(([kind, units]) =>
    Object.entries(units).map(([unit, size]) => [unit, { kind, size }]),
  ),
) as Record<Unit, { kind: Kind; size: number }>;

export const ALL_UNITS = Object.keys(UNITS) as Unit[];
export const isUnit = (name: string): name is Unit => Object.hasOwn(UNITS, name);
export const kindOf = (unit: Unit): Kind => UNITS[unit].kind;
export const unitsOf = (kind: Kind): Unit[] => Object.keys(KINDS[kind]) as Unit[];

/** Temperatures are held in °C. */
const zeroOf = (unit: Unit): number => (unit === 'degF' ? 32 : 0);

export const toSi = (value: number, unit: Unit): number => (value - zeroOf(unit)) * UNITS[unit].size;
export const fromSi = (si: number, unit: Unit): number => si / UNITS[unit].size + zeroOf(unit);

/** Removes the last-bit noise of a conversion, so that a short decimal comes back as it was typed. */
export function tidy(value: number): number {
  const short = Number(value.toPrecision(12));
  return Math.abs(short - value) <= 4e-15 * Math.abs(value) ? short : value;
}

export function convert(value: number, from: Unit, to: Unit): number {
  const converted = fromSi(toSi(value, from), to);
  // An offset scale leaves absolute noise near its zero, which a relative tidy cannot see.
  if (kindOf(to) !== 'temperature') return tidy(converted);
  const short = Number(converted.toFixed(9));
  return Math.abs(short - converted) < 1e-12 ? short : converted;
}
