import type { Solution } from '../../../calculators/inch-v-belt/solve';
import { approximateLength, handCentreDistance } from '../../../geometry/twoPulleys';

export const SYMBOLS = {
  P: 'P_T',
  n_1: 'n_d',
  n_2: 'n_D',
  n_w: 'n_D',
  n: 'n_d',
  d: 'd_d',
  D: 'D_d',
  D_0: 'D_d0',
  C_0: 'C',
  C: 'C_m',
  L_0: 'L',
  L: 'L_S',
  θ: 'θ_d',
  v: 'V',
  P_b: 'HP',
  P_r: 'P_m',
  z_0: 'N′',
  z: 'N',
  e: 'S_g',
  e_0: 'S_e',
  // These give way to the text's N, its L_S, its torque T, friction f and thickness t, and its tensions F₁ and F₂.
  N: 'No',
  N_s: 'R_s',
  N_d: 'R_d',
  N_m: 'R_m',
  N_50: 'R_50',
  L_s: 'l',
  T: 'F_0',
  T_n: 'F_0n',
  T_0: 'F_U',
  F: 'F_t',
  f: 'f_s',
  t: 'h_t',
  F_1: 'R_1',
  F_2: 'R_2',
};

/** Too close to differ by more than one in the fifth digit. */
const agree = (a: number, b: number): boolean => Math.abs(a / b - 1) < 1e-5;

/**
 * The text's L and C_m come from its approximate equations 4 and 6. Where the exact geometry differs from them in the
 * digits shown, its values are L_e and C_e.
 */
export function symbolsFor({ job, drive }: Solution): Record<string, string> {
  const { loop, trial } = drive;
  const driven = job.speedUp ? 'n_d' : 'n_D';
  return {
    n_1: job.speedUp ? 'n_D' : 'n_d',
    n_2: driven,
    n_w: drive.speedError === 0 ? driven : `${driven}0`,
    // The text has no service factor.
    P_d: job.serviceFactor === 1 ? 'P_T' : 'P_d',
    L_0: !trial || agree(approximateLength(trial), trial.length) ? 'L' : 'L_e',
    C: agree(handCentreDistance(loop).distance, loop.centreDistance) ? 'C_m' : 'C_e',
  };
}
