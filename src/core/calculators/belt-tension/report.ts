import { loopResults } from '../../geometry/pulleyPair';
import { q } from '../../quantity/quantity';
import type { Report, Results } from '../../worksheet/calculator';
import { assumption, check, note, unchecked, type Check, type Note } from '../../worksheet/findings';
import { say, type Message } from '../../worksheet/message';
import { speedCheck, wrapCheck } from '../families/friction/friction';
import { needsInWords } from './missing';
import { amountOf, nameOf, resultKey, type Term } from './quantities';
import { ruleFor } from './relations';
import type { Solution } from './solve';

/** What a problem usually gives. Where one of these follows, it is what was asked. */
const SELDOM_ASKED: Term[] = ['μ', 'θ', 'd_1', 'n_1', 'b', 't'];
const ANSWER_LENGTH = 3;

/** The count of belts is a result of its own only where it was not given. */
export const countsBelts = ({ model, givens }: Solution): boolean => model.several && !givens.z;

function answerOf(solution: Solution): Message[] {
  const { chain, values, gripKnown, beltCount = 0 } = solution;
  const { F_1, F_2, P } = values;
  const named = (term: Term): Message =>
    say('drawing.named', { name: nameOf(term), value: amountOf(term, values[term] as number) });
  const found = chain.filter(({ formula }) => formula).map(({ finds }) => finds);
  const asked = found.filter((term) => SELDOM_ASKED.includes(term));
  const count = countsBelts(solution)
    ? [say('answer.belts', { count: beltCount, needed: values.z ?? 0 })]
    : [];
  if (!F_1 || !F_2) {
    const terms = [...new Set([...asked, ...chain.map(({ finds }) => finds).reverse()])];
    return [...count, ...terms.slice(0, ANSWER_LENGTH).map(named)];
  }
  const power = P && say(gripKnown ? 'answer.power' : 'answer.carried', { power: q(P, 'power') });
  return [
    ...count,
    say('answer.tight', { force: q(F_1, 'force') }),
    say('answer.slack', { force: q(F_2, 'force') }),
    ...(power && count.length === 0 ? [power] : []),
    ...asked.slice(0, 1).map(named),
  ];
}

/** A belt that was loaded or sized to its allowable stress meets it by construction, so only another is checked. */
function stressChecks({ chain, values: { σ, σ_a } }: Solution): Check[] {
  const sized = chain.some(({ atLimit, finds }) => atLimit && finds !== 'A');
  return σ && σ_a && !sized ? [check('overstressed', q(σ, 'stress'), 'max', q(σ_a, 'stress'))] : [];
}

function peakNotes({ model, givens, values: { v, v_opt, P_max } }: Solution): Note[] {
  const { held, massless } = model;
  if (!held) return massless ? [] : [note('no-greatest-power')];
  if (!v_opt) return [];
  const notes = [note('held-tension', { name: nameOf(held) })];
  // Only a given tension is a limit that the belt must keep to.
  if (!givens[held] || !P_max || !v || v <= v_opt) return notes;
  return [...notes, note('past-best-speed', { speed: q(v_opt, 'velocity'), power: q(P_max, 'power') })];
}

function notesOf(solution: Solution): Note[] {
  const { inputs, model, values, gaps, surplus, gripKnown } = solution;
  const { F_1, F_2, E, σ_a } = values;
  const when = (holds: unknown, code: Parameters<typeof note>[0]): Note[] => (holds ? [note(code)] : []);
  return [
    ...gaps.map((gap) =>
      note('does-not-follow', { names: gap.wanted.map(nameOf), needs: needsInWords(gap) }),
    ),
    ...surplus.map((term) =>
      note('surplus-agrees', { name: nameOf(term), value: amountOf(term, values[term] as number) }),
    ),
    ...when(E, gripKnown ? 'point-of-slip' : 'grip-needed'),
    ...when(F_1 && F_2, model.massless ? 'no-mass' : 'tension-convention'),
    ...when(model.several, countsBelts(solution) ? 'belts-at-limit' : 'belts-share'),
    ...peakNotes(solution),
    ...when(model.grooved && inputs.layout === 'crossed', 'crossed-v-belt'),
    ...when(F_1 && !σ_a, 'strength-not-rated'),
  ];
}

export function report(solution: Solution): Report {
  const { inputs, model, chain, values, loop, tensions, beltCount } = solution;
  const { v, θ, z, F_1, F_2, F_i } = values;
  const stressed = !!(F_1 && F_2) || !!F_i;
  const known = (...terms: Term[]): Results =>
    Object.fromEntries(
      terms.flatMap((term) =>
        values[term] === undefined ? [] : [[resultKey(term), amountOf(term, values[term])]],
      ),
    );
  const found = (...terms: Term[]): Results => known(...terms.filter((term) => ruleFor(chain, term)));
  const groups: Report['groups'] = [
    {
      title: 'groups.tensions',
      results: {
        ...known('F_1', 'F_2'),
        ...((stressed || !model.massless) && known('F_c')),
        ...known('F_i', 'F_0'),
        shaftLoad: tensions && q(tensions.shaftLoad, 'force'),
        totalShaftLoad: tensions && beltCount && q(beltCount * tensions.shaftLoad, 'force'),
      },
    },
    {
      title: 'groups.power',
      results: {
        ...known('P', 'ΔF', 'F_u', 'P_b'),
        beltsNeeded: countsBelts(solution) ? z : undefined,
        beltCount,
        ...known('T_1', 'T_2', 'v_opt', 'P_max'),
      },
    },
    { title: 'groups.grip', results: { ...known('v', 'n_2', 'μ_e', 'E'), ...found('n_1', 'μ') } },
    { title: 'groups.belt', results: found('σ', 'A', 'b', 't', 'm', 'ρ') },
    {
      title: 'groups.geometry',
      results: { ...found('d_1', 'd_2'), ...(loop && loopResults(loop)), ...known('θ') },
    },
  ];
  const shown = groups.flatMap(({ results }) =>
    Object.keys(results).filter((key) => results[key as keyof Results] !== undefined),
  );
  const keyFigures: Report['keyFigures'] = [
    'beltsNeeded',
    'stress',
    'requiredArea',
    'initialTension',
    'restTension',
    'centrifugalTension',
    'effectivePull',
    beltCount ? 'totalShaftLoad' : 'shaftLoad',
    'tensionRatio',
    'beltSpeed',
    'smallWrap',
  ];
  return {
    answer: answerOf(solution),
    groups: groups.filter(({ results }) => Object.values(results).some((value) => value !== undefined)),
    keyFigures: keyFigures.filter((key) => shown.includes(key)).slice(0, 8),
    checks: [...stressChecks(solution), ...(v ? [speedCheck(v)] : []), ...(θ ? [wrapCheck(θ)] : [])],
    unchecked: [
      ...(values.σ_a && !values.A ? [unchecked('overstressed', 'tightTension')] : []),
      ...(v ? [] : [unchecked('belt-speed', 'beltSpeed')]),
      ...(θ ? [] : [unchecked('small-wrap', 'smallWrap')]),
    ],
    assumptions: model.massless && stressed && inputs.beltMass === undefined ? [assumption('beltMass')] : [],
    assumed: { torque: values.T_1 && q(values.T_1, 'torque') },
    notes: notesOf(solution),
  };
}
