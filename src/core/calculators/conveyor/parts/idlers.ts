import { atMost, roundUp, same } from '../../../quantity/compare';
import { fromSi, GRAVITY, toSi } from '../../../quantity/units';
import { cemaIdlerRatingLbf as cema, idlers as table } from '../../../tables/conveyor-components.json';
import { at, bandUpTo } from '../../../tables/lookup';
import type { Conveyor } from '../conveyor';
import type { Inputs } from '../inputs';

export const FASTEST_ROLL = toSi(650, 'rpm');

export interface Idlers {
  carryCount: number;
  returnCount: number;
  /** Of a set's load, on its most loaded roll. */
  share: number;
  /** Left out beyond the table. */
  impactFactor?: number;
  hoursFactor: number;
  surroundingsFactor: number;
  /** On one roll, N. */
  carryLoad?: number;
  returnLoad: number;
  /** Left out if the largest listed roll would still turn too fast. */
  leastRoll?: number;
  /** Inch belts: the lighter of CEMA's classes B and C that bears both sets, if either does. */
  cemaClass?: 'B' | 'C' | 'heavier';
}

/** The load on a roll, N, from the idlers' spacing (m), the mass on them (kg/m) and the product of Rulmeca's factors. */
export const rollLoad = (spacing: number, mass: number, factors: number): number =>
  spacing * GRAVITY * mass * factors;

export const leastRollFor = (beltSpeed: number): number | undefined =>
  table.rollMm
    .map((size) => toSi(size, 'mm'))
    .find((size) => atMost(beltSpeed / (Math.PI * size), FASTEST_ROLL));

/** In a trough deeper than the table's, the centre roll is given the whole load. */
function shareOf({ rollSet, troughAngle }: Inputs): number {
  if (rollSet !== 'threeRoll') return rollSet === 'flat' ? 1 : 0.5;
  return table.centreShare[bandUpTo(table.troughDeg, fromSi(troughAngle, 'deg'))] ?? 1;
}

function impactOf({ lumpSize = 0, lumpGrading, beltSpeed }: Inputs): number | undefined {
  const row = bandUpTo(table.impact.lumpUpToMm, fromSi(lumpSize, 'mm'));
  // Small lumps have a factor of 1 at every listed speed.
  return row === 0 ? 1 : table.impact[lumpGrading][row]?.[bandUpTo(table.impact.speedUpToMPerS, beltSpeed)];
}

const hoursFactorOf = (hours: number): number => (hours < 6 ? 0.8 : hours <= 9 ? 1 : hours <= 16 ? 1.1 : 1.2);

function cemaClassOf(inputs: Inputs, carrySet: number, returnSet: number): Idlers['cemaClass'] {
  const column = cema.widthIn.findIndex((inches) => same(toSi(inches, 'in'), inputs.beltWidth));
  const trough = (['20', '35', '45'] as const).find((degrees) =>
    atMost(inputs.troughAngle, toSi(Number(degrees), 'deg')),
  );
  if (column < 0 || !trough || inputs.rollSet !== 'threeRoll') return undefined;
  const bears = (ratings: (number | null)[], load: number): boolean =>
    atMost(load, toSi(at(ratings, column) ?? 0, 'lbf'));
  return (
    (['B', 'C'] as const).find(
      (name) => bears(cema[name][trough], carrySet) && bears(cema[name].flatReturn, returnSet),
    ) ?? 'heavier'
  );
}

export function idlersOf(conveyor: Conveyor): Idlers {
  const { inputs, overrides, profile, beltMass, loadMass, carrySpacing, returnSpacing } = conveyor;
  const { impactFactor = impactOf(inputs), surroundingsFactor = conveyor.abrasion === 3 ? 1.1 : 1 } =
    overrides;
  const [share, hoursFactor] = [shareOf(inputs), hoursFactorOf(inputs.hoursPerDay)];
  const service = hoursFactor * surroundingsFactor;
  const carrySet = impactFactor && rollLoad(carrySpacing, beltMass + loadMass, impactFactor * service);
  const returnLoad = rollLoad(returnSpacing, beltMass, service);
  return {
    carryCount: roundUp(profile.length / carrySpacing),
    returnCount: roundUp(profile.length / returnSpacing),
    share,
    impactFactor,
    hoursFactor,
    surroundingsFactor,
    carryLoad: carrySet && share * carrySet,
    returnLoad,
    leastRoll: leastRollFor(inputs.beltSpeed),
    cemaClass: carrySet === undefined ? undefined : cemaClassOf(inputs, carrySet, returnLoad),
  };
}
