import { fromSi, toSi } from '../../quantity/units';
import { speedClass } from '../../tables/conveyor-components.json';
import { at, bandUpTo } from '../../tables/lookup';
import { isProblem, type Problem } from '../../worksheet/findings';
import { SPEED_CLASSES, type Given, type Overrides, type SpeedClass } from './inputs';
import { materialNamed, type Material } from './material';
import { profileOf, type Profile } from './profile';

const USUAL_SURCHARGE = toSi(20, 'deg');

/** What is known before the belt's width and speed are. */
export interface Duty {
  given: Given;
  overrides: Overrides;
  profile: Profile;
  density?: number;
  surchargeAngle: number;
  /** Zero on flat idlers. */
  troughAngle: number;
  abrasive: boolean;
  /** From 1 (mild) to 3. */
  abrasion: number;
  /** Without a density, the fastest class that the material could be in. */
  speedClass: SpeedClass;
  skirtFactor?: number;
  maxIncline?: number;
  /** The design is worked with the belt to order, not with the usual belt of its width. */
  refined: boolean;
}

function abrasionOf({ abrasive }: Given, material: Material): number {
  if (abrasive === undefined) return material.abrasion ?? (material.abrasive === false ? 1 : 3);
  return abrasive ? Math.max(2, material.abrasion ?? 3) : 1;
}

/** The later of the density's class and the abrasion's. Taking the later is Beltwright's own rule. */
export const speedClassOf = (density: number, abrasion: number): SpeedClass =>
  at(SPEED_CLASSES, Math.max(bandUpTo(speedClass.densityUpToTPerM3, fromSi(density, 't/m3')), abrasion - 1));

export function dutyOf(given: Given, overrides: Overrides): Duty | Problem {
  const profile = profileOf(given.flights);
  if (isProblem(profile)) return profile;
  const material = materialNamed(given.material);
  const density = given.density ?? material.density;
  const abrasion = abrasionOf(given, material);
  const refined = given.refineBeltMass ?? (given.beltWidth === undefined || given.beltSpeed === undefined);
  return {
    given,
    overrides,
    profile,
    density,
    surchargeAngle: given.surchargeAngle ?? material.surchargeAngle ?? USUAL_SURCHARGE,
    troughAngle: given.rollSet === 'flat' ? 0 : given.troughAngle,
    // The handbook calls sands and clays mild, and Rulmeca very abrasive. Earlier files keep the handbook's safety factor.
    abrasive: given.abrasive ?? ((refined && abrasion === 3) || (material.abrasive ?? true)),
    abrasion,
    speedClass: overrides.speedClass ?? speedClassOf(density ?? 0, abrasion),
    skirtFactor: overrides.skirtFactor ?? given.skirtFactor ?? material.skirtFactor,
    maxIncline: material.maxIncline,
    refined,
  };
}
