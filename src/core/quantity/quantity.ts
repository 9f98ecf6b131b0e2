import type { Use } from './rounding';
import { fromSi, isUnit, tidy, type Unit } from './units';

export const UNIT_SYSTEMS = ['si', 'us', 'technical'] as const;
export type NamedSystem = (typeof UNIT_SYSTEMS)[number];

/** A named system, or one with some units replaced, as a course has it: `{ base: 'si', length: 'cm', rad: 'deg' }`. */
export type UnitSystem = NamedSystem | ({ base: NamedSystem } & { [measure in Measure]?: Unit });

/** What a number measures decides the unit it is shown in: SI, US, technical. */
const MEASURES = {
  length: ['mm', 'in', 'mm'],
  distance: ['m', 'ft', 'm'],
  power: ['kW', 'hp', 'kW'],
  force: ['N', 'lbf', 'kgf'],
  largeForce: ['kN', 'lbf', 'kgf'],
  rotation: ['rpm', 'rpm', 'rpm'],
  velocity: ['m/s', 'ft/min', 'm/s'],
  acceleration: ['m/s2', 'ft/s2', 'm/s2'],
  angle: ['deg', 'deg', 'deg'],
  torque: ['N*m', 'lbf*in', 'kgf*m'],
  mass: ['kg', 'lb', 'kg'],
  linearMass: ['kg/m', 'lb/ft', 'kg/m'],
  forcePerLength: ['N/m', 'lbf/ft', 'kgf/m'],
  forcePerWidth: ['N/mm', 'lbf/in', 'kgf/cm'],
  stress: ['MPa', 'psi', 'kgf/cm2'],
  density: ['kg/m3', 'lb/ft3', 'kg/m3'],
  massFlow: ['t/h', 'lb/h', 't/h'],
  volume: ['L', 'in3', 'L'],
  linearVolume: ['L/m', 'in3/ft', 'L/m'],
  area: ['mm2', 'in2', 'cm2'],
  largeArea: ['m2', 'in2', 'm2'],
  time: ['s', 's', 's'],
  frequency: ['Hz', 'Hz', 'Hz'],
  temperature: ['degC', 'degF', 'degC'],
  share: ['%', '%', '%'],
} as const satisfies Record<string, readonly [Unit, Unit, Unit]>;

/** A measure, which follows the user's unit system, or one unit, which does not. */
export type Measure = keyof typeof MEASURES | Unit;

export interface Quantity {
  si: number;
  as: Measure;
  /** Decides how it is rounded for the reader. Without one, its kind does. */
  use?: Use;
}

/** A quantity or a plain number. */
export type Amount = Quantity | number;

export const q = (si: number, as: Measure, use?: Use): Quantity => (use ? { si, as, use } : { si, as });
export const siOf = (amount: Amount): number => (typeof amount === 'number' ? amount : amount.si);

export function unitFor(measure: Measure, system: UnitSystem): Unit {
  if (typeof system !== 'string') return system[measure] ?? unitFor(measure, system.base);
  return isUnit(measure) ? measure : MEASURES[measure][UNIT_SYSTEMS.indexOf(system) as 0 | 1 | 2];
}

export function express({ si, as }: Quantity, system: UnitSystem): { value: number; unit: Unit } {
  const unit = unitFor(as, system);
  return { value: tidy(fromSi(si, unit)), unit };
}

/** A quantity as a design file holds it, with every digit. */
export const written = (si: number, unit: Unit): string => `${tidy(fromSi(si, unit))} ${unit}`;
