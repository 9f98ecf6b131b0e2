import type text from '../../../../../locales/en/course-polish-spz.json';

declare module '../../../worksheet/message' {
  interface Texts {
    'course-polish-spz': typeof text;
  }
}

/** The example writes trial and final values with one symbol. Here a trial value has a 0. */
export const SYMBOLS = {
  K_s: 'k_T',
  P_d: 'P_o',
  n_1: 'n',
  n: 'n_d',
  d: 'd_p',
  D: 'D_p',
  D_0: 'D_p0',
  C: 'A',
  C_0: 'A_0',
  L: 'L_p',
  L_0: 'L_p0',
  θ: 'φ',
  α: 'γ',
  P_b: 'P_1',
  K_θ: 'k_φ',
  K_θ0: 'k_φ0',
  K_L: 'k_L',
  z_0: 'z′',
  m: 'c',
  T: 'T_s',
  F_1: 'T_c',
  F_2: 'T_b',
  N_s: 'N_stat',
  N_d: 'N_s',
  s_out: 'x',
  s_in: 'y',
  // These give way to the course's P₁, x and y.
  P_1: 'P_01',
  P_2: 'P_02',
  x: 'u_A',
  x_1: 'a_1',
  x_2: 'a_2',
  y_1: 'b_1',
  y_2: 'b_2',
};
