import type text from '../../../../locales/en/goal.json';
import { q, siOf, type Amount } from '../../quantity/quantity';
import type { Calculator } from '../../worksheet/calculator';
import { invalid, type Problem } from '../../worksheet/findings';
import { isAmount, say } from '../../worksheet/message';
import { entryAt, goalOf, isBlank, withoutBlanks, type Design, type Entries } from '../design';
import { evaluate, type Evaluation } from '../evaluate';
import { readingOf, readNumeric } from '../readEntry';
import {
  findRoots,
  hasResult,
  scan,
  scanClosely,
  type Domain,
  type Root,
  type Trial,
  type Work,
} from './search';
import {
  domainOf,
  entryOf,
  numericFields,
  resultOf,
  targetField,
  variableOf,
  withEntryAt,
  type Variable,
} from './variable';

declare module '../../worksheet/message' {
  interface Texts {
    goal: typeof text;
  }
}

export interface Search {
  variable: Variable;
  result: string;
  /** In the unit that it was given in. */
  target: Amount;
  /** The picks that did not move with the input. */
  held: Entries;
  domain: Domain;
  trials: Trial[];
  /** The first is the one taken. With none, the goal is out of reach. */
  roots: Root[];
  taken?: Trial;
}

export interface GoalOutcome<S = unknown> {
  /** With the value that was found in place of the start. It keeps its goal. */
  design: Design;
  evaluation: Evaluation<S>;
  /** Left out if the goal or the inputs could not be read. */
  search?: Search;
}

export const keepsPicks = (evaluation: Evaluation): boolean =>
  evaluation.ok && evaluation.report.notes.some(({ code }) => code === 'kept-picks');

const isMet = ([root]: Root[]): boolean => !!root && root.kind !== 'between';

/** The value nearest to the start. At a step it is the side nearer the target, unless the start is the other side. */
function takenFrom({ kind, low, high }: Root, domain: Domain, target: number): Trial {
  const { start } = domain;
  if (kind !== 'between') return start <= low.x ? low : start >= high.x ? high : domain.at(start);
  const closer = Math.abs(low.y - target) <= Math.abs(high.y - target) ? low : high;
  return [low, high].find(({ x }) => x === start) ?? closer;
}

function readTarget(entry: unknown, like: Amount): { target: Amount } | Problem {
  const field = targetField(like);
  const read = isBlank(entry) ? { refused: say('problems.missing') } : readNumeric(entry, field);
  if ('refused' in read) return invalid('goal', 'goal.problems.value', { reason: read.refused });
  const reading = readingOf(entry, field);
  return { target: 'value' in reading && reading.unit ? q(read.value, reading.unit) : read.value };
}

/** The design with the value taken, as the user's own, and with the held picks recorded. */
function settle(design: Design, { variable, held }: Search, { x }: Trial): Design {
  const { path, start } = variable;
  const moved = x !== start || isBlank(entryAt(design.inputs, path));
  const left = design.fromExample?.filter((key) => key !== path);
  return {
    ...design,
    inputs: moved ? withEntryAt(design.inputs, path, entryOf(variable, x)) : design.inputs,
    picked: Object.keys(held).length > 0 ? held : undefined,
    fromExample: left?.length ? left : undefined,
  };
}

/** Searches for the value of the goal's input that gives its result the wanted value. */
export function* seekGoal<S>(calculator: Calculator<S>, design: Design): Work<GoalOutcome<S>> {
  const withoutGoal = (each: Design): Evaluation<S> => evaluate(calculator, { ...each, goal: undefined });
  const refuse = (...problems: Problem[]): GoalOutcome<S> => ({
    design,
    evaluation: { ok: false, problems },
  });
  const present = withoutGoal(design);
  const goal = goalOf(design);
  if (!goal) return { design, evaluation: present };

  const [path = '', result = ''] = [goal.vary, goal.result].map((key) =>
    typeof key === 'string' ? key : '',
  );
  const fields = numericFields(calculator.inputs, design.inputs);
  const field = fields.get(path);
  if (!field) return refuse(invalid('goal', 'goal.problems.vary', { options: [...fields.keys()] }));
  const variable = variableOf(path, field, design.inputs, present);
  if (!variable.known && !isBlank(entryAt(design.inputs, path))) return { design, evaluation: present };

  // Picks are held, or the result would jump. They move only if the goal cannot be met otherwise.
  const picks = Object.entries(withoutBlanks(present.ok ? present.report.picked : {})).filter(
    ([key]) => key !== path && key !== result,
  );
  let search: Search | undefined;
  for (const held of picks.length > 0 && !variable.whole ? [Object.fromEntries(picks), {}] : [{}]) {
    const domain = domainOf(calculator, design, variable, result, held);
    const trials = yield* scan(domain);
    const sample = trials.find(hasResult);
    if (!sample) continue;
    const read = readTarget(goal.value, resultOf(domain.evaluateAt(sample.x), result) as Amount);
    if (!('target' in read)) return refuse(read);
    let roots = yield* findRoots(domain, trials, siOf(read.target));
    if (roots.length > 0 && !isMet(roots) && !variable.whole) {
      yield* scanClosely(domain, trials);
      roots = yield* findRoots(domain, trials, siOf(read.target));
    }
    if (!search?.roots.length || isMet(roots))
      search = { ...read, variable, result, held, domain, trials, roots };
    if (isMet(roots)) break;
  }

  if (!search) {
    const tried = present.ok
      ? present
      : domainOf(calculator, design, variable, result).evaluateAt(variable.start);
    if (!tried.ok) return refuse(...tried.problems);
    const options = Object.keys(tried.results).filter((key) => isAmount(tried.results[key]));
    return refuse(invalid('goal', 'goal.problems.result', { options }));
  }
  const [root] = search.roots;
  if (!root) return { ...refuse(), search };
  const taken = takenFrom(root, search.domain, siOf(search.target));
  const found = settle(design, search, taken);
  const evaluation = withoutGoal(found);
  // Picks that would be made afresh anyway need no record.
  const picked = keepsPicks(evaluation) || design.picked ? found.picked : undefined;
  return { design: { ...found, picked }, evaluation, search: { ...search, taken } };
}
