import { sumOfPulleys } from '../../../calculators/conveyor/accessories';
import { maybe, tension } from '../../../calculators/conveyor/amounts';
import type { Solution } from '../../../calculators/conveyor/solve';
import { symbolsOf } from '../../../calculators/conveyor/steps/symbols';
import { sagTensionOf } from '../../../calculators/conveyor/walk';
import { q } from '../../../quantity/quantity';
import type { TextKey } from '../../../worksheet/message';
import type { Step, Symbols } from '../../../worksheet/step';
import { renamed, renamedSteps } from '../../steps';

/** From the conveyor's symbols to the handbook's. */
export const SYMBOLS: Record<string, string> = {
  Q: 'Q_t',
  v: 'V',
  v_0: 'V_m',
  B: 'b',
  ρ: 'γ',
  μ: 'f',
  S_c: 'S_i',
  F_c: 'T_fc',
  F_c_1: 'T_fc_1',
  F_r: 'T_f',
  F_r_1: 'T_f_1',
  F_H: 'T_m',
  F_sk: 'T_SK',
  l_s: 'L_b',
  F_sc: 'T_S',
  F_pl: 'T_P',
  F_tr: 'T_T',
  F_p: 'T_D',
  F_o: 'T_other',
  C_1: 'C_WP',
  C_2: 'C_WS',
  T_s_c: 'T_0',
  T_s_r: 'T_0_r',
  T_u: 'T',
  m: 'W_g',
  P_b: 'P_1',
  P_a: 'P_2',
  t_min: 't',
  // These give way to the handbook's own.
  b: 'b_u',
  f: 'f_ISO',
  t: 't_a',
  T_0: 'T_rest',
  T: 'T_p',
  T_r: 'T_rated',
  L_b: 'L_belt',
  L_u: 'L_travel',
  E: 'E_b',
  v_m: 'V_mean',
};

const TROUGH = { l: 'l_t', c_1: 'c_l1', c_2: 'c_l2' };

/** The calculator uses some letters afresh in each step. These would meet a symbol of the handbook. */
const BY_STEP: Partial<Record<TextKey, Record<string, string>>> = {
  'groups.size': { n: 'n_a' },
  'results.temperatureFactor': { t_a: 't_air' },
  'results.flexureFactor': {
    s: 's_L',
    ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((k) => [`k_${k}`, `K_y_${k}`])),
  },
  'resistances.scraperResistance': { n: 'n_S' },
  'results.pulleyResistance': { n: 'n_D' },
  'results.takeUpTravel': { s: 's_T' },
  'results.loadArea': { A: 'A_m' },
  'results.inclineFactor': { k: 'k_α' },
  'results.maxCapacity': { A: 'A_m', k: 'k_α' },
  'results.beltOrder': { t_c: 't_k', t_b: 't_belt', W: 'W_belt' },
  'steps.diameters': { t_c: 't_k' },
  'steps.pulleyLoads': { R: 'R_p', T_1: 'T_p1', T_2: 'T_p2', θ: 'θ_p' },
  'steps.gearbox': { n: 'n_p' },
  'steps.shaft': { R: 'R_p', S_0: 'S_u' },
  'results.backstopRating': { M_r: 'M_back', P: 'P_motor', T_m: 'T_lift' },
  'results.concaveRadius': { R: 'R_c' },
  'results.convexRadius': { R: 'R_c' },
  'results.headTransitionLength': TROUGH,
  'results.tailTransitionLength': TROUGH,
  'figures.trajectory': { θ: 'θ_e' },
};

export const withOwnLetters = (steps: Step[]): Step[] =>
  steps.flatMap((step) => {
    const names = BY_STEP[step.name.key];
    return names ? renamedSteps([step], names) : step;
  });

/** Every resistance that acts at one place, at full load, N. */
export function accessoriesOf({ accessories }: Solution): number {
  const { skirts, scrapers, plough, tripper, other, pulleys } = accessories;
  return skirts + scrapers + plough + tripper + other + sumOfPulleys(pulleys);
}

/** The values that several of the handbook's steps use, at full load. */
export function valuesOf(solution: Solution): Symbols {
  const { conveyor, tensions, belt } = solution;
  return {
    ...renamed(symbolsOf(solution), SYMBOLS),
    T_Accessories: tension(accessoriesOf(solution)),
    T_0: tension(sagTensionOf(conveyor, 'carry', true)),
    δ: q(conveyor.inputs.sag, 'share'),
    T_t: tension(tensions.tailTension),
    T_h: tension(tensions.headTension),
    n: belt.plies,
    T_n: maybe(conveyor.inputs.plyRating, 'forcePerWidth'),
  };
}
