import { loopAt, type Layout } from '../../geometry/twoPulleys';
import { TERMS, type Term, type Values } from './quantities';

/** A relation, rearranged for one of its terms. */
export interface Rule {
  finds: Term;
  from: Term[];
  /** Missing for the wrap, which the geometry's own step works out. */
  formula?: string;
  value(...from: number[]): number;
  /** It takes the belt to be at its allowable stress. So it fills a gap, but contradicts nothing. */
  atLimit?: boolean;
}

/** A formula, and its value from its terms in the order that they first appear. All in SI. */
type Row = [formula: string, value: Rule['value']];

const { PI, exp, log, sin, sqrt } = Math;

/**
 * Euler–Eytelwein at the point of slip, (F₁ − F_c)/(F₂ − F_c) = exp(μθ): Shigley, chapter 17. For a thin, flexible belt
 * with one coefficient of friction on both pulleys. Of the rows that can be used, the first is.
 */
const RELATIONS: Row[] = [
  ['v = π*d_1*n_1', (d, n) => PI * d * n],
  ['v = π*d_2*n_2', (d, n) => PI * d * n],
  ['d_1 = v/(π*n_1)', (v, n) => v / (PI * n)],
  ['n_1 = v/(π*d_1)', (v, d) => v / (PI * d)],
  ['d_2 = v/(π*n_2)', (v, n) => v / (PI * n)],
  ['n_2 = v/(π*d_2)', (v, d) => v / (PI * d)],
  ['μ_e = μ/sin(β/2)', (μ, β) => μ / sin(β / 2)],
  ['E = exp(μ_e*θ)', (μ, θ) => exp(μ * θ)],
  ['m = ρ*b*t', (ρ, b, t) => ρ * b * t],
  ['F_c = m*v^2', (m, v) => m * v ** 2],
  ['F_u = P/v', (P, v) => P / v],
  ['F_u = 2*T_1/d_1', (T, d) => (2 * T) / d],
  ['ΔF = F_u/z', (F, z) => F / z],
  ['ΔF = F_1 - F_2', (F1, F2) => F1 - F2],
  ['F_2 = F_c + (F_1 - F_c)/E', (Fc, F1, E) => Fc + (F1 - Fc) / E],
  ['F_1 = F_c + (F_2 - F_c)*E', (Fc, F2, E) => Fc + (F2 - Fc) * E],
  ['F_1 = F_c + ΔF*E/(E - 1)', (Fc, ΔF, E) => Fc + (ΔF * E) / (E - 1)],
  ['F_1 = F_2 + ΔF', (F2, ΔF) => F2 + ΔF],
  ['F_2 = F_1 - ΔF', (F1, ΔF) => F1 - ΔF],
  ['F_i = F_0 - F_c', (F0, Fc) => F0 - Fc],
  ['ΔF = 2*F_i*(E - 1)/(E + 1)', (Fi, E) => (2 * Fi * (E - 1)) / (E + 1)],
  ['F_1 = F_0 + ΔF/2', (F0, ΔF) => F0 + ΔF / 2],
  ['F_1 = 2*F_0 - F_2', (F0, F2) => 2 * F0 - F2],
  ['F_2 = 2*F_0 - F_1', (F0, F1) => 2 * F0 - F1],
  ['P_b = ΔF*v', (ΔF, v) => ΔF * v],
  ['z = P/P_b', (P, each) => P / each],
  ['z = F_u/ΔF', (F, ΔF) => F / ΔF],
  ['F_u = z*ΔF', (z, ΔF) => z * ΔF],
  ['P = F_u*v', (F, v) => F * v],
  ['v = P/F_u', (P, F) => P / F],
  ['T_1 = F_u*d_1/2', (F, d) => (F * d) / 2],
  ['d_1 = 2*T_1/F_u', (T, F) => (2 * T) / F],
  ['P = 2*π*n_1*T_1', (n, T) => 2 * PI * n * T],
  ['T_1 = P/(2*π*n_1)', (P, n) => P / (2 * PI * n)],
  ['n_1 = P/(2*π*T_1)', (P, T) => P / (2 * PI * T)],
  ['T_2 = F_u*d_2/2', (F, d) => (F * d) / 2],
  ['E = (F_1 - F_c)/(F_2 - F_c)', (F1, Fc, F2) => (F1 - Fc) / (F2 - Fc)],
  ['μ_e = ln(E)/θ', (E, θ) => log(E) / θ],
  ['μ = μ_e*sin(β/2)', (μ, β) => μ * sin(β / 2)],
  ['θ = ln(E)/μ_e', (E, μ) => log(E) / μ],
  ['F_i = (F_1 + F_2)/2 - F_c', (F1, F2, Fc) => (F1 + F2) / 2 - Fc],
  ['F_0 = F_i + F_c', (Fi, Fc) => Fi + Fc],
  ['F_0 = (F_1 + F_2)/2', (F1, F2) => (F1 + F2) / 2],
  ['F_i = ΔF/2*(E + 1)/(E - 1)', (ΔF, E) => ((ΔF / 2) * (E + 1)) / (E - 1)],
  ['E = (2*F_i + ΔF)/(2*F_i - ΔF)', (Fi, ΔF) => (2 * Fi + ΔF) / (2 * Fi - ΔF)],
  ['F_c = F_0 - F_i', (F0, Fi) => F0 - Fi],
  ['v = sqrt(F_c/m)', (Fc, m) => sqrt(Fc / m)],
  ['m = F_c/v^2', (Fc, v) => Fc / v ** 2],
  ['b = m/(ρ*t)', (m, ρ, t) => m / (ρ * t)],
  ['t = m/(ρ*b)', (m, ρ, b) => m / (ρ * b)],
  ['ρ = m/(b*t)', (m, b, t) => m / (b * t)],
  ['σ = F_1/(b*t)', (F1, b, t) => F1 / (b * t)],
];

const AT_LIMIT: Row[] = [
  ['F_1 = σ_a*b*t', (σ, b, t) => σ * b * t],
  ['F_1 = ΔF*E/(E - 1)/(1 - ρ*v^2/σ_a)', (ΔF, E, ρ, v, σ) => (ΔF * E) / (E - 1) / (1 - (ρ * v ** 2) / σ)],
  ['A = F_1/σ_a', (F1, σ) => F1 / σ],
  ['b = A/t', (A, t) => A / t],
  ['t = A/b', (A, b) => A / b],
  ['m = ρ*A', (ρ, A) => ρ * A],
];

/** The top of the power curve of one belt, by the tension that is held: Khurmi and Gupta, chapter 11. */
const PEAKS: Record<'F_1' | 'F_0', Row[]> = {
  F_1: [
    ['v_opt = sqrt(F_1/(3*m))', (F, m) => sqrt(F / (3 * m))],
    ['P_max = 2/3*F_1*(1 - 1/E)*v_opt', (F, E, v) => (2 / 3) * F * (1 - 1 / E) * v],
  ],
  F_0: [
    ['v_opt = sqrt(F_0/(3*m))', (F, m) => sqrt(F / (3 * m))],
    ['P_max = 4/3*F_0*v_opt*(E - 1)/(E + 1)', (F, v, E) => ((4 / 3) * F * v * (E - 1)) / (E + 1)],
  ],
};

/** What the givens say about the drive, which decides the relations that hold. */
export interface Model {
  massless: boolean;
  grooved: boolean;
  /** There is a number of belts, given or to be found. */
  several: boolean;
  /** Missing if the wrap is stated, which then overrules the geometry. */
  layout?: Layout;
  /** The tension that stays as it is when the speed changes. */
  held?: keyof typeof PEAKS;
}

function rulesFrom(rows: Row[], { massless, grooved, several }: Model, atLimit?: boolean): Rule[] {
  const absent = [massless && ['m', 'ρ'], !grooved && 'β', !several && ['z', 'P_b']].flat();
  return rows.flatMap(([general, value]) => {
    const formula = general.replace('F_u', several ? 'F_u' : 'ΔF').replace('μ_e', grooved ? 'μ_e' : 'μ');
    const words = [...new Set(formula.split(/[ =+\-*/^()]+/))];
    const [finds, ...from] = words.filter((word): word is Term => TERMS.includes(word as Term));
    const holds = finds && !words.some((word) => absent.includes(word)) && !(massless && finds === 'F_c');
    return holds ? [{ finds, from, formula, value, atLimit }] : [];
  });
}

const rulesByModel = new Map<string, Rule[]>();

export function rulesOf(model: Model): Rule[] {
  const { layout, held } = model;
  const key = JSON.stringify(model);
  const wrap: Rule = {
    finds: 'θ',
    from: ['d_1', 'd_2', 'C'],
    value: (first, second, distance) => loopAt(first, second, distance, layout).smallWrap,
  };
  const rules = rulesByModel.get(key) ?? [
    ...(layout ? [wrap] : []),
    ...rulesFrom(RELATIONS, model),
    ...rulesFrom(AT_LIMIT, model, true),
    ...rulesFrom(held ? PEAKS[held] : [], model),
  ];
  rulesByModel.set(key, rules);
  return rules;
}

/** The rules that lead on from the known terms, in the order that they do. */
export function chainOf(rules: Rule[], terms: Term[]): Rule[] {
  const known = new Set(terms);
  const isNext = ({ finds, from }: Rule): boolean =>
    !known.has(finds) && from.every((term) => known.has(term));
  const chain: Rule[] = [];
  for (let rule; (rule = rules.find(isNext)); known.add(rule.finds)) chain.push(rule);
  return chain;
}

export const ruleFor = (chain: Rule[], term: Term): Rule | undefined =>
  chain.find(({ finds }) => finds === term);

/** The terms at the start of the chain that these rest on. */
export const sourcesOf = (chain: Rule[], terms: Term[]): Term[] => [
  ...new Set(
    terms.flatMap((term) => {
      const rule = ruleFor(chain, term);
      return rule ? sourcesOf(chain, rule.from) : term;
    }),
  ),
];

export const apply = (rule: Rule, values: Values): number =>
  rule.value(...rule.from.map((term) => values[term] as number));
