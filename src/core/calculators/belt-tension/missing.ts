import { at } from '../../tables/lookup';
import { say, type Message } from '../../worksheet/message';
import { nameOf, type Term } from './quantities';
import { chainOf, ruleFor, type Rule } from './relations';

/** Quantities that do not follow, and the givens that would let them. */
export interface Gap {
  wanted: Term[];
  needs: Term[];
  /** Any one of `needs` is enough. Otherwise it takes them all. */
  anyOne: boolean;
}

const WANTED: Term[] = ['F_1', 'F_2', 'F_i', 'P', 'T_1', 'v', 'E'];
/** What problems give, the most usual first. */
const USUAL: Term[] = ['μ', 'θ', 'd_1', 'n_1', 'P', 'F_1', 'v', 'F_2', 'E', 'T_1', 'F_i', 'b', 't', 'σ_a'];
/** These follow from the forces too, but a problem that lacks them has left out its pulley or its grip. */
const OWN_GIVENS: Partial<Record<Term, Term[]>> = { v: ['d_1', 'n_1'], E: ['μ', 'θ'] };
const MOST_OFFERED = 3;

/** The usual givens that are not yet known, each with all that would then follow. */
function additions(rules: Rule[], known: Term[]): [Term, Rule[]][] {
  return USUAL.filter((term) => !known.includes(term)).map((term) => [
    term,
    chainOf(rules, [...known, term]),
  ]);
}

export function gapsOf(rules: Rule[], known: Term[]): Gap[] {
  const unknown = WANTED.filter((term) => !known.includes(term));
  const tried = unknown.length > 0 ? additions(rules, known) : [];
  const gaps = new Map<string, Gap>();
  for (const wanted of unknown) {
    const offered = tried.filter(([term]) => (OWN_GIVENS[wanted] ?? USUAL).includes(term));
    const singles = offered.filter(([, chain]) => ruleFor(chain, wanted)).map(([term]) => term);
    const anyOne = singles.length > 0;
    const others = offered.map(([term]) => term).filter((term) => term !== wanted);
    const dropIfSpare = (kept: Term[], term: Term): Term[] => {
      const fewer = kept.filter((other) => other !== term);
      return ruleFor(chainOf(rules, [...known, ...fewer]), wanted) ? fewer : kept;
    };
    const needs = anyOne ? singles.slice(0, MOST_OFFERED) : others.reduceRight(dropIfSpare, others);
    const key = `${anyOne} ${needs}`;
    gaps.set(key, { wanted: [...(gaps.get(key)?.wanted ?? []), wanted], needs, anyOne });
  }
  return [...gaps.values()];
}

/** Where nothing follows yet: the givens of which any one would make a start. */
export const openings = (rules: Rule[], known: Term[]): Term[] =>
  additions(rules, known)
    .filter(([, chain]) =>
      chain.some(({ from }) => from.some((term) => term !== 'F_c' && known.includes(term))),
    )
    .map(([term]) => term)
    .slice(0, MOST_OFFERED);

export const needsInWords = ({ needs, anyOne }: Omit<Gap, 'wanted'>): Message =>
  anyOne && needs.length > 1
    ? say('givens.anyOf', { names: needs.slice(0, -1).map(nameOf), last: nameOf(at(needs, -1)) })
    : say('givens.allOf', { names: needs.map(nameOf) });
