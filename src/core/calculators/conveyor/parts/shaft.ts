/** A pulley's shaft by CEMA B105.1, in SI. Shoulders, locking assemblies and overhung drives are not covered. */
import { toSi } from '../../../quantity/units';
import { shafts } from '../../../tables/conveyor-components.json';
import type { Inputs } from '../inputs';

export const SHAFT_SAFETY = 1.5;
export const SURFACE_FACTOR = 0.8;
export const RELIABILITY_FACTOR = 0.897;
export const GREATEST_BENDING = toSi(55, 'MPa');
export const GREATEST_SLOPE = 0.0023;
export const STEEL_MODULUS = toSi(200_000, 'MPa');
export const INCH = toSi(1, 'in');
/** PCI's layout, from small pulleys: the hub centres are this much less than the face. */
export const HUB_INSET = toSi(103, 'mm');

export interface Steel {
  fatigue: number;
  yield: number;
  keywayFactor: number;
}

export function steelOf({ shaftSteel, keyway }: Pick<Inputs, 'shaftSteel' | 'keyway'>): Steel {
  const { fatigueMPa, yieldMPa } = shafts.steels[shaftSteel];
  const factors = shafts.keywayFactor[shaftSteel === '4140' ? 'over200Brinell' : 'under200Brinell'];
  return {
    fatigue: toSi(fatigueMPa, 'MPa'),
    yield: toSi(yieldMPa, 'MPa'),
    keywayFactor: keyway === 'none' ? 1 : factors[keyway],
  };
}

export interface Shaft {
  bearingCentres: number;
  hubCentres: number;
  moment: number;
  /** The fatigue strength at the diameter `byFatigue`. */
  endurance: number;
  byFatigue: number;
  byBending: number;
  bySlope: number;
  diameter: number;
}

export interface ShaftDuty {
  load: number;
  torque: number;
  face: number;
  bearingCentres?: number;
  hubCentres?: number;
}

/** The fatigue strength and the usual bearing centres both depend on the diameter, so it is found by repetition. */
export function shaftOf(duty: ShaftDuty, steel: Steel): Shaft {
  const { load, torque, face, hubCentres = face - HUB_INSET } = duty;
  let [diameter, byFatigue] = [INCH, INCH];
  for (let turn = 0; ; turn++) {
    const before = byFatigue + diameter;
    const bearingCentres = duty.bearingCentres ?? Math.max(face, hubCentres) + 4 * diameter;
    const moment = (load * (bearingCentres - hubCentres)) / 4;
    const endurance =
      SURFACE_FACTOR * RELIABILITY_FACTOR * steel.keywayFactor * steel.fatigue * (INCH / byFatigue) ** 0.19;
    byFatigue = Math.cbrt(
      ((32 * SHAFT_SAFETY) / Math.PI) *
        Math.sqrt((moment / endurance) ** 2 + 0.75 * (torque / steel.yield) ** 2),
    );
    const byBending = Math.cbrt((32 * moment) / (Math.PI * GREATEST_BENDING));
    const bySlope = ((32 * moment * hubCentres) / (Math.PI * STEEL_MODULUS * GREATEST_SLOPE)) ** 0.25;
    diameter = Math.max(byFatigue, byBending, bySlope);
    if (turn === 30 || Math.abs(byFatigue + diameter - before) < 1e-10 * diameter)
      return { bearingCentres, hubCentres, moment, endurance, byFatigue, byBending, bySlope, diameter };
  }
}
