import type { Drive } from './drive';
import type { Overrides } from './inputs';

/** New belts are fitted this much tighter, since they settle in the first hours. */
export const NEW_BELT_FACTOR = 1.3;

/** Belt tension and shaft loads, SI. Tensions are per belt; pulls are for all belts, without centrifugal tension. */
export interface Fitting {
  beltMass: number;
  staticTension: number;
  newBeltTension: number;
  staticShaftLoad: number;
  tightPull: number;
  slackPull: number;
  dynamicShaftLoad: number;
  takeUpAllowance: number;
  fittingAllowance: number;
  spanFrequency: number;
  newBeltFrequency: number;
  fixedDeflection: number;
  deflectionForce: number;
  newBeltDeflectionForce: number;
  /** Undefined where the section has no curve and the user gave no reading. */
  specificDeflection?: number;
  testDeflection?: number;
}

/**
 * Tensions and pulls in N, from the design power in W; lengths in m. The static tension, pulls and allowances
 * follow the Polish worked example for an SPZ drive, for arc factors k within its table, unless the section has its own.
 * The frequency is that
 * of a taut string. The fixed deflection is 1.6 mm per 100 mm of span.
 */
export function fittingOf(designPower: number, drive: Drive, overrides: Overrides): Fitting {
  const { section, arcFactor: k, beltSpeed: v, beltCount: z } = drive;
  const { span, length, smallWrap } = drive.loop;
  const beltMass = overrides.beltMass ?? section.mass;
  const own = section.sideTensions?.(designPower / (z * v), smallWrap);
  const grip = own ? (own.tight + own.slack) / 2 : ((2.02 - k) * designPower) / (2 * k * z * v);
  const staticTension = grip + beltMass * v ** 2;
  const newBeltTension = NEW_BELT_FACTOR * staticTension;
  const tightPull = own ? z * own.tight : (1.02 * designPower) / (k * v);
  const slackPull = own ? z * own.slack : ((1.02 - k) * designPower) / (k * v);
  const frequency = (tension: number): number => Math.sqrt(tension / beltMass) / (2 * span);
  const force = (tension: number): number => (tension + section.stiffness) / 16;

  const allowances = section.allowances?.(drive.belt);
  const { testForce, deflectionCurveOffset: offset } = section;
  const specificDeflection =
    overrides.specificDeflection ??
    (testForce && offset ? (0.25 * testForce) / (staticTension + offset) : undefined);
  return {
    beltMass,
    staticTension,
    newBeltTension,
    staticShaftLoad: 2 * staticTension * z * Math.sin(smallWrap / 2),
    tightPull,
    slackPull,
    dynamicShaftLoad: Math.sqrt(
      tightPull ** 2 + slackPull ** 2 - 2 * tightPull * slackPull * Math.cos(smallWrap),
    ),
    takeUpAllowance: allowances?.takeUp ?? 0.03 * length,
    fittingAllowance: allowances?.fitting ?? 0.015 * length,
    spanFrequency: frequency(staticTension),
    newBeltFrequency: frequency(newBeltTension),
    fixedDeflection: 0.016 * span,
    deflectionForce: force(staticTension),
    newBeltDeflectionForce: force(newBeltTension),
    specificDeflection,
    testDeflection: specificDeflection && specificDeflection * span,
  };
}
