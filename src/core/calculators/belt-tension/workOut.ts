import { bisect } from '../../geometry/bisect';
import { overlapProblem, touchingDistance } from '../../geometry/twoPulleys';
import { atMost } from '../../quantity/compare';
import { q, type Amount } from '../../quantity/quantity';
import { problem, type Problem } from '../../worksheet/findings';
import { amountOf, inputKey, nameOf, TERMS, type Term, type Values } from './quantities';
import { apply, sourcesOf, type Rule } from './relations';

/** Far past any drive, and far short of where a double overflows. */
const LARGEST = 1e30;

/** The values as far as they go, and the terms at fault if one of them cannot be. */
interface Attempt {
  values: Values;
  impossible?: [Term, ...Term[]];
}

function isPossible(term: Term, value: number): boolean {
  // An initial tension is small beside a great F_c, and may round to nothing. A false one shows in E or ΔF.
  if (term === 'F_i') return Math.abs(value) < LARGEST;
  return value < LARGEST && (term === 'F_c' ? value >= 0 : value > (term === 'E' ? 1 : 0));
}

function attempt(chain: Rule[], givens: Values): Attempt {
  const values = { ...givens };
  const gripless = (): Term | undefined =>
    (['F_1', 'F_0', 'F_2'] as const).find((term) => atMost(givens[term] ?? NaN, values.F_c ?? 0));
  for (const rule of chain) {
    if (gripless()) break;
    values[rule.finds] = apply(rule, values);
    if (!isPossible(rule.finds, values[rule.finds] as number)) return { values, impossible: [rule.finds] };
  }
  const tension = gripless();
  return { values, impossible: tension && [tension, 'F_c'] };
}

/** The nearest value of one given that can be worked with the others. */
function boundOf(chain: Rule[], givens: Values, term: Term): { above: boolean; limit: Amount } | undefined {
  const given = givens[term] as number;
  const works = (value: number): boolean => !attempt(chain, { ...givens, [term]: value }).impossible;
  for (let factor = 1.1; factor < 1e6; factor *= 1.25) {
    const good = [given * factor, given / factor].find(works);
    if (good === undefined) continue;
    return { above: good > given, limit: amountOf(term, bisect(good, given, works)) };
  }
}

function explain(chain: Rule[], givens: Values, values: Values, terms: [Term, ...Term[]]): Problem {
  const [term, centrifugal] = terms;
  const { m, d_1, F_c = 0 } = values;
  if (centrifugal && m && d_1) {
    return problem('centrifugal-limit', inputKey(term), 'problems.centrifugalLimit', {
      least: q(F_c, 'force'),
      most: q(Math.sqrt((values[term] as number) / m) / (Math.PI * d_1), 'rotation'),
    });
  }
  const code = centrifugal ? 'centrifugal-limit' : 'impossible';
  const sources = sourcesOf(chain, terms);
  const suspects = TERMS.filter((each) => sources.includes(each) && givens[each]);
  for (const suspect of suspects) {
    const bound = boundOf(chain, givens, suspect);
    if (!bound) continue;
    return problem(code, inputKey(suspect), bound.above ? 'problems.mustBeMore' : 'problems.mustBeLess', {
      others: suspects.filter((other) => other !== suspect).map(nameOf),
      limit: bound.limit,
    });
  }
  return problem(code, inputKey(suspects[0] ?? term), 'problems.cannotAllHold', {
    names: suspects.map(nameOf),
  });
}

/** Every value along the chain, or the given that makes one impossible. */
export function workOut(chain: Rule[], givens: Values): Values | Problem {
  const { values, impossible } = attempt(chain, givens);
  const { d_1, d_2, C } = values;
  const overlap = d_1 && d_2 && C && overlapProblem(C, touchingDistance(d_1, d_2));
  return overlap || (impossible ? explain(chain, givens, values, impossible) : values);
}
