import { at } from '../../tables/lookup';
import { isProblem, type Problem } from '../../worksheet/findings';
import type { OtherDrive } from '../families/markings/otherDrives';
import type { Parsed } from '../families/markings/parseMarking';
import { fit, offersFor, type Fit, type Offers } from './fit';
import { identify } from './identify';
import type { Inputs, Overrides } from './inputs';
import { massOf, tensionAt, tensionOf, type Tension } from './tension';

export interface Replacement extends Fit, Offers {
  inputs: Inputs;
  overrides: Overrides;
  parsed?: Parsed;
  /** Every belt that it can be. All other figures follow the first. */
  readings: Fit[];
  tension?: Tension;
  /** kg/m. */
  mass?: number;
  /** N. */
  measuredTension?: number;
}

/** A marking of a timing belt, a ribbed belt or a chain only leads to that calculator. */
export type Solution = Replacement | OtherDrive;

export const isReplacement = (solution: Solution): solution is Replacement => 'readings' in solution;

export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const identity = identify(inputs);
  if (isProblem(identity) || 'calculator' in identity) return identity;
  const fits = identity.candidates.map((candidate) => fit(candidate, inputs));
  const found = at(fits, 0);
  if (isProblem(found)) return found;
  const mass = massOf(found, overrides);
  const { measuredFrequency } = inputs;
  return {
    ...found,
    ...offersFor(found),
    inputs,
    overrides,
    parsed: identity.parsed,
    readings: fits.filter((each): each is Fit => !isProblem(each)),
    tension: tensionOf(found, inputs, overrides),
    mass,
    measuredTension:
      measuredFrequency && mass && found.loop && tensionAt(measuredFrequency, mass, found.loop.span),
  };
}
