import { tableTension, type TableTension } from '../families/workshop-tension/tableTension';
import type { Fit } from './fit';
import type { Inputs, Overrides } from './inputs';

/** A measured tension fails only this far outside the range of all the tables. */
const SPARE = 0.1;

/** How to set one tension. N and Hz. */
export interface Setting {
  tension: number;
  force: number;
  /** Missing without the span or the belt's mass. */
  frequency?: number;
}

/** SI. */
export interface Tension {
  /** The diameter that the tables are read at. */
  smallDiameter: number;
  table: TableTension;
  newBelt: Setting;
  runIn: Setting;
  /** 1/64 of the span. */
  deflection?: number;
  /** The tensions outside which a measured one fails. */
  accepted: [least: number, most: number];
}

/** Of one rib, kg/m. A band's backing adds to it by an amount that the tables lack. */
export const massOf = ({ section, belt }: Fit, { beltMass }: Overrides): number | undefined =>
  beltMass ?? (belt?.ribs ? undefined : section.mass);

/** The first mode of a taut string, Hz, from N, kg/m and m. Bending stiffness is left out. */
export const frequencyOf = (tension: number, mass: number, span: number): number =>
  Math.sqrt(tension / mass) / (2 * span);

/** The inverse of `frequencyOf`, N. */
export const tensionAt = (frequency: number, mass: number, span: number): number =>
  4 * mass * (span * frequency) ** 2;

/** Undefined without a pulley, or if no table covers it. One pulley alone is taken for the smaller. */
export function tensionOf(found: Fit, inputs: Inputs, overrides: Overrides): Tension | undefined {
  const { section, belt, loop } = found;
  const { driverDiameter, drivenDiameter, driverSpeed, measured } = inputs;
  const entered = Math.min(driverDiameter ?? Infinity, drivenDiameter ?? Infinity);
  const offset = measured === 'outside' && !section.byOutside ? 2 * section.pitchOffset : 0;
  const smallDiameter = entered - offset;
  if (entered === Infinity || smallDiameter <= 0) return undefined;
  const table = tableTension({
    section: section.name,
    system: belt?.system ?? (section.byOutside ? 'inch' : 'metric'),
    smallDiameter,
    smallSpeed: driverSpeed && driverDiameter && (driverSpeed * (driverDiameter - offset)) / smallDiameter,
    preferred: inputs.tensionTable,
  });
  if (!table) return undefined;
  const mass = massOf(found, overrides);
  const setting = (tension: number): Setting => ({
    tension,
    force: (tension + table.stiffness) / 16,
    frequency: loop && mass && frequencyOf(tension, mass, loop.span),
  });
  return {
    smallDiameter,
    table,
    newBelt: setting(table.newBelt),
    runIn: setting(table.runIn),
    deflection: loop && loop.span / 64,
    accepted: [
      (1 - SPARE) * Math.min(...table.all.map(({ least }) => least)),
      (1 + SPARE) * table.range.newBelt[1],
    ],
  };
}
