import { loopAt, type Loop } from '../../geometry/twoPulleys';
import { roundUp } from '../../quantity/compare';
import { invalid, isProblem, problem, type Problem } from '../../worksheet/findings';
import { say } from '../../worksheet/message';
import { agrees, tensionsOf, type Tensions } from '../families/friction/friction';
import type { Inputs, Overrides } from './inputs';
import { gapsOf, needsInWords, openings, type Gap } from './missing';
import { amountOf, inputKey, nameOf, TERMS, type Term, type Values } from './quantities';
import { apply, chainOf, ruleFor, rulesOf, sourcesOf, type Model, type Rule } from './relations';
import { workOut } from './workOut';

export interface Solution {
  inputs: Inputs;
  model: Model;
  givens: Values;
  /** Givens that also follow from the others, and agree with them. `values` has what follows. */
  surplus: Term[];
  /** How each value that was not given follows, in order. */
  chain: Rule[];
  values: Values;
  gaps: Gap[];
  /** The tension ratio is known without the tensions. Otherwise they say what grip is needed. */
  gripKnown: boolean;
  /** The belts needed, rounded up, or the given number. */
  beltCount?: number;
  loop?: Loop;
  /** With both sides, the centrifugal tension and the wrap. */
  tensions?: Tensions;
}

const termsOf = (values: Values): Term[] => TERMS.filter((term) => values[term] !== undefined);
const GRIP: Term[] = ['E', 'μ', 'β', 'θ', 'd_1', 'd_2', 'C', 'n_1', 'n_2', 'v'];

function givensOf(inputs: Inputs, overrides: Overrides): Values {
  const entered: Record<string, unknown> = { ...inputs, ...overrides };
  // A mass of zero is no mass.
  return Object.fromEntries(
    TERMS.map((term) => [term, entered[inputKey(term)]]).filter(([, value]) => value),
  );
}

function modelOf(givens: Values, inputs: Inputs): Pick<Solution, 'model' | 'gripKnown'> {
  const { m, ρ, F_c, F_0, F_i, F_1, β, θ, z } = givens;
  const massless = inputs.beltMass === 0 ? !ρ && !F_c : !(m || ρ || F_c || (F_0 && F_i && !agrees(F_0, F_i)));
  const model: Model = { massless, grooved: !!β, several: true, layout: θ ? undefined : inputs.layout };
  const terms = termsOf({ ...givens, ...(massless && { F_c: 0 }) });
  const rules = rulesOf(model);
  const gripKnown = !!(
    givens.E ||
    ruleFor(
      chainOf(
        rules,
        terms.filter((term) => GRIP.includes(term)),
      ),
      'E',
    )
  );
  // A load, with a limit for one belt, asks how many belts it takes.
  const chain = chainOf(rules, terms);
  const limited = F_1 || ruleFor(chain, 'F_1')?.atLimit;
  const several = !!(z || (gripKnown && limited && ruleFor(chain, 'z')));
  const held = F_1 ? 'F_1' : F_0 ? 'F_0' : F_i ? undefined : 'F_1';
  return { model: { ...model, several, held }, gripKnown };
}

/** Leaves out, one at a time, each given that follows from the rest. */
function independentOf(rules: Rule[], terms: Term[]): Term[] {
  const exact = rules.filter(({ atLimit }) => !atLimit);
  return terms.reduce((kept, term) => {
    const others = kept.filter((other) => other !== term);
    return ruleFor(chainOf(exact, others), term) ? others : kept;
  }, terms);
}

function contradictionIn(rules: Rule[], chain: Rule[], givens: Values, values: Values): Problem | undefined {
  const givenAmong = (terms: Term[]): Term[] => sourcesOf(chain, terms).filter((term) => givens[term]);
  const differing = termsOf(givens).find((term) => !agrees(givens[term] as number, values[term] as number));
  if (differing) {
    return problem('contradiction', inputKey(differing), 'problems.contradiction', {
      others: givenAmong([differing]).map(nameOf),
      value: amountOf(differing, values[differing] as number),
    });
  }
  // Givens can also clash where no one of them follows from the rest. Only relations that subtract nothing can tell.
  const broken = rules.find(
    (rule) =>
      !rule.atLimit &&
      !rule.formula?.includes('-') &&
      [rule.finds, ...rule.from].every((term) => values[term] !== undefined) &&
      !agrees(apply(rule, values), values[rule.finds] as number),
  );
  const names = broken ? givenAmong([broken.finds, ...broken.from]) : [];
  return (
    names[0] &&
    problem('contradiction', inputKey(names[0]), 'problems.cannotAllHold', { names: names.map(nameOf) })
  );
}

function nothingFollows(rules: Rule[], terms: Term[]): Problem {
  const needs = openings(rules, terms);
  const fields = needs.length > 0 ? needsInWords({ needs, anyOne: true }) : say('givens.toStart');
  return invalid(inputKey(needs[0] ?? 'μ'), 'page.enter', { fields });
}

/** Applies each relation whose other terms are known, until nothing more follows. */
export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const givens = givensOf(inputs, overrides);
  const { model, gripKnown } = modelOf(givens, inputs);
  const rules = rulesOf(model);
  const known: Values = { ...givens, ...(model.massless && { F_c: 0 }) };
  const independent = independentOf(rules, termsOf(known));
  const chain = chainOf(rules, independent);
  if (chain.length === 0) return nothingFollows(rules, independent);

  const values = workOut(chain, Object.fromEntries(independent.map((term) => [term, known[term]])));
  if (isProblem(values)) return values;
  const contradiction = contradictionIn(rules, chain, givens, values);
  if (contradiction) return contradiction;

  const { d_1, d_2, C, F_1, F_2, F_c, θ, z } = values;
  return {
    inputs,
    model,
    givens,
    surplus: termsOf(givens).filter((term) => !independent.includes(term)),
    chain,
    values,
    gaps: gapsOf(rules, termsOf(values)),
    gripKnown,
    beltCount: givens.z ?? (z && roundUp(z)),
    loop: d_1 && d_2 && C ? loopAt(d_1, d_2, C, inputs.layout) : undefined,
    tensions: F_1 && F_2 && θ && F_c !== undefined ? tensionsOf(F_1, F_2, F_c, θ) : undefined,
  };
}
