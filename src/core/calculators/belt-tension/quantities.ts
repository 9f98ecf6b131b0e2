import { q, type Amount, type Measure } from '../../quantity/quantity';
import { say, type Message, type Under } from '../../worksheet/message';
import type { Solution } from './solve';

/**
 * Each symbol's result key and measure. Of givens that follow from each other, the first here is the surplus one.
 * Tensions are for one belt; power, torque and F_u are for all the belts.
 */
const QUANTITIES = {
  v: ['beltSpeed', 'velocity'],
  n_2: ['drivenSpeed', 'rotation'],
  T_1: ['driverTorque', 'torque'],
  ΔF: ['effectivePull', 'force'],
  F_c: ['centrifugalTension', 'force'],
  F_0: ['restTension', 'force'],
  F_i: ['initialTension', 'force'],
  F_2: ['slackTension', 'force'],
  E: ['tensionRatio'],
  m: ['beltMass', 'linearMass'],
  P: ['power', 'power'],
  F_1: ['tightTension', 'force'],
  μ: ['friction'],
  θ: ['smallWrap', 'angle'],
  n_1: ['driverSpeed', 'rotation'],
  d_1: ['driverDiameter', 'length'],
  d_2: ['drivenDiameter', 'length'],
  C: ['centreDistance', 'length'],
  β: ['grooveAngle', 'angle'],
  ρ: ['density', 'density'],
  b: ['width', 'length'],
  t: ['thickness', 'length'],
  σ_a: ['allowableStress', 'stress'],
  z: ['beltCount'],
  μ_e: ['effectiveFriction'],
  F_u: ['totalPull', 'force'],
  P_b: ['beltPower', 'power'],
  T_2: ['drivenTorque', 'torque'],
  σ: ['stress', 'stress'],
  A: ['requiredArea', 'area'],
  v_opt: ['bestSpeed', 'velocity'],
  P_max: ['greatestPower', 'power'],
} as const satisfies Record<string, readonly [Under<'results'>, Measure?]>;

export type Term = keyof typeof QUANTITIES;
/** In SI. */
export type Values = Partial<Record<Term, number>>;

export const TERMS = Object.keys(QUANTITIES) as Term[];
export const resultKey = (term: Term): Under<'results'> => QUANTITIES[term][0];
export const inputKey = (term: Term): string => (term === 'T_1' ? 'torque' : resultKey(term));
export const nameOf = (term: Term): Message => say(`results.${resultKey(term)}`);

export function amountOf(term: Term, si: number): Amount {
  const [, measure]: readonly [string, Measure?] = QUANTITIES[term];
  return measure ? q(si, measure) : si;
}

/** The quantities that follow, in the order that they do. */
export const foundIn = (solution: Solution): [name: Message, value: Amount][] =>
  solution.chain.map(({ finds }) => [
    finds === 'z' ? say('results.beltsNeeded') : nameOf(finds),
    amountOf(finds, solution.values[finds] as number),
  ]);
