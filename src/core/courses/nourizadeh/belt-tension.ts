import { amountOf, nameOf, type Term } from '../../calculators/belt-tension/quantities';
import { sourcesOf } from '../../calculators/belt-tension/relations';
import type { Solution } from '../../calculators/belt-tension/solve';
import { q } from '../../quantity/quantity';
import { say } from '../../worksheet/message';
import { linesWith, type Step, type Symbols } from '../../worksheet/step';
import { defineCourse, type StandardSteps } from '../course';
import { amended, beyondCourse, renamed } from '../steps';
import { span, wrap } from './parts/geometry';

const SYMBOLS = {
  d_1: 'd',
  d_2: 'D',
  n_1: 'n_d',
  n_2: 'n_D',
  T_1: 'T_d',
  T_2: 'T_D',
  v: 'V',
  μ: 'f',
  μ_e: 'f_e',
  θ: 'φ',
  F_c: 'F_C',
  L_s: 'l',
  z: 'N′',
};

/** The text's index d is for the small pulley, whichever drives. */
const LARGE_DRIVER = { d_1: 'D', d_2: 'd', n_1: 'n_D', n_2: 'n_d', T_1: 'T_D', T_2: 'T_d' };

function symbolsFor({ values: { d_1, d_2, n_1, n_2 } }: Solution): Record<string, string> {
  return (d_1 && d_2 ? d_1 > d_2 : n_1 && n_2 && n_1 < n_2) ? LARGE_DRIVER : {};
}

/** What is known of a drive before its load is. */
const UNLOADED: Term[] = [
  'v',
  'd_1',
  'n_1',
  'd_2',
  'n_2',
  'C',
  'θ',
  'μ',
  'β',
  'μ_e',
  'E',
  'm',
  'ρ',
  'b',
  't',
  'F_c',
];

/** The text's own problem: one belt, whose tensions follow from the torque and the grip alone. */
function followsFromTorque({ model, chain, values, givens }: Solution): boolean {
  const needed: Term[] = ['d_1', 'E', 'F_c', ...(givens.P ? (['n_1'] as const) : [])];
  const found = (term: Term): boolean => chain.some(({ finds }) => finds === term);
  return (
    !model.several &&
    !givens.P !== !givens.T_1 &&
    (['F_1', 'F_2', 'F_i'] as const).every(found) &&
    needed.every((term) => values[term] !== undefined) &&
    sourcesOf(chain, needed).every((term) => UNLOADED.includes(term)) &&
    sourcesOf(chain, ['F_1']).some((term) => term === 'P' || term === 'T_1')
  );
}

function torqueSteps(solution: Solution, standard: StandardSteps, symbols: Symbols): Step[] {
  const { values, givens, chain } = solution;
  const { d_1: d, n_1: n, T_1: T } = { ...SYMBOLS, ...symbolsFor(solution) };
  const lines = linesWith({ ...symbols, 'ΔF′': q((values.T_1 as number) / (values.d_1 as number), 'force') });
  const unloaded = UNLOADED.filter((term) =>
    sourcesOf(chain, [term]).every((each) => UNLOADED.includes(each)),
  );
  const early = [...unloaded.map((term) => nameOf(term).key), 'steps.wraps'];
  const first = standard.rest().filter(({ name }) => early.includes(name.key));
  standard.take(...first.map(({ name }) => name.key));
  const [slack] = standard.take(nameOf('F_2').key, nameOf('F_1').key, nameOf('F_i').key, nameOf('T_1').key);
  return [
    ...first,
    ...(givens.P ? [{ name: nameOf('T_1'), lines: lines(`${T} = P/(2*π*${n})`) }] : []),
    { name: say('steps.halfPull'), lines: lines(`ΔF′ = ${T}/${d}`), course: say('course.swappedSigns') },
    { name: nameOf('F_i'), lines: lines('F_i = ΔF′*(E + 1)/(E - 1)') },
    { name: nameOf('F_1'), lines: lines('F_1 = F_C + F_i*2*E/(E + 1)') },
    { name: nameOf('F_2'), lines: lines('F_2 = F_C + F_i*2/(E + 1)'), figure: slack?.figure },
    ...(givens.P || !values.v ? [] : amended(standard.take(nameOf('P').key), lines('P = (F_1 - F_2)*V'))),
    ...beyondCourse(standard.rest()),
  ];
}

function steps(solution: Solution, standard: StandardSteps): Step[] {
  const { loop, values } = solution;
  const amounts = Object.entries(values).map(([term, si]) => [term, amountOf(term as Term, si)]);
  const symbols = {
    ...renamed(Object.fromEntries(amounts), { ...SYMBOLS, ...symbolsFor(solution) }),
    ...(loop && { θ_D: q(loop.largeWrap, 'angle'), l: q(loop.span, 'length') }),
  };
  const all = followsFromTorque(solution) ? torqueSteps(solution, standard, symbols) : standard.rest();
  return all.map((step): Step => {
    if (step.course?.key === 'course.khurmi') return { ...step, course: undefined };
    if (step.name.key !== 'steps.wraps' || !loop) return step;
    const [names, { layout }] = [{ d: 'd', D: 'D', C: 'C' }, loop];
    const sources = [
      wrap('φ', names, layout, 'small'),
      wrap('θ_D', names, layout, 'large'),
      span(names, layout),
    ];
    return { ...step, text: undefined, lines: linesWith(symbols)(...sources) };
  });
}

export default defineCourse<Solution>({
  symbols: SYMBOLS,
  symbolsFor,
  meanings: { 'ΔF′': 'steps.halfPull' },
  steps,
});
