/** The guide's formulas, in the grammar of ui/formula/SymbolEquation. */
export const EQUATIONS = {
  datumDiameter: ['d = d_a - 2*c'],
  creep: ['n_2 = d_1/d_2*n_1*(1 - s)'],
  frequency: ['f = 1/(2*L_s)*sqrt(T/m)'],
  centrifugal: ['F_c = m*v^2'],
  radial: ['dN + F_c*dθ = (2*F + dF)*sin(dθ/2)', 'dN = (F - F_c)*dθ'],
  tangential: ['dF*cos(dθ/2) = μ*dN', 'dF/(F - F_c) = μ*dθ'],
  integral: ['∫[F_2, F_1] dF/(F - F_c) = ∫[0, θ] μ*dθ', '(F_1 - F_c)/(F_2 - F_c) = exp(μ*θ)'],
  groove: ['dN = 2*dR*sin(β/2)', 'μ_V = μ/sin(β/2)'],
  power: ['P = (F_1 - F_2)*v', 'F_i = (F_1 + F_2)/2 - F_c'],
  resistances: ['T_e = F + W_m*g*H', 'P = T_e*v'],
  grip: ['C_w = 1/(exp(μ*θ) - 1)', 'T_2 = C_w*T_e', 'T_1 = T_2 + T_e'],
  sag: ['T = (W_b + W_m)*g*a/(8*s)'],
  counterweight: ['G = 2*T'],
};
