import { q, siOf, type Amount } from '../../quantity/quantity';
import type { Calculator } from '../../worksheet/calculator';
import { problem, type Note, type Problem } from '../../worksheet/findings';
import { say, type Message, type Params, type TextKey } from '../../worksheet/message';
import type { Step } from '../../worksheet/step';
import type { Design } from '../design';
import type { Evaluation } from '../evaluate';
import type { Curve } from './curve';
import { finish, hasResult, meets, type Root, type Trial } from './search';
import { keepsPicks, seekGoal, type GoalOutcome, type Search } from './seek';
import { amountOf, entryOf } from './variable';

/** A value of the varied input, and what comes of it. */
export interface Choice {
  /** As a design file holds it. */
  entry: unknown;
  value: Amount;
  reached: Amount;
  fails: boolean;
}

export interface GoalReport {
  vary: string;
  result: string;
  target: Amount;
  /** What was found, with the step that says so. Left out if the goal is out of reach. */
  found?: Choice & { exact: boolean; step: Step };
  /** Other solutions, the ends of a range, and the other side of a step. */
  others: Choice[];
  notes: Note[];
  /** Picks made for the value found would differ from the held ones. */
  picksDiffer?: boolean;
  curve?: Curve;
}

/** Names an input, by its path, in the reader's language. */
type NameOf = (path: string) => string;

/** `wraps.0` is "Wraps, no. 1", and `shaftLoads.roller-chain` is "Shaft load (Roller chain)". */
export function resultName(path: string): Message {
  const [key, item] = path.split('.');
  const result = say(`results.${key}` as TextKey);
  if (item === undefined) return result;
  return /^\d+$/.test(item)
    ? say('goal.item', { result, number: Number(item) + 1 })
    : say('goal.ofKind', { result, kind: say(`kinds.${item}` as TextKey) });
}

const reachedAt = ({ target }: Search, y: number): Amount =>
  typeof target === 'number' ? y : q(y, target.as);

const choiceAt = (search: Search, { x, y, fails }: Trial): Choice => ({
  entry: entryOf(search.variable, x),
  value: amountOf(search.variable, x),
  reached: reachedAt(search, y),
  fails,
});

function outOfReach(search: Search, names: Params): Problem {
  const values = search.trials.filter(hasResult).map(({ y }) => y);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const wanted = siOf(search.target);
  const why = meets(low, high) ? 'constant' : wanted > low && wanted < high ? 'gap' : 'outOfReach';
  return problem('goal-out-of-reach', 'goal', `goal.problems.${why}`, {
    ...names,
    low: reachedAt(search, low),
    high: reachedAt(search, high),
  });
}

function finding(search: Search, root: Root, { value, reached }: Choice, names: Params): Message {
  const [low, high] = [choiceAt(search, root.low), choiceAt(search, root.high)];
  const ends = { low: low.value, high: high.value, atLow: low.reached, atHigh: high.reached };
  return say(`goal.found.${root.kind}`, { ...names, ...ends, value, reached });
}

/** The outcome's evaluation, with what was found by search at the head of its answer and its notes. */
export function describeGoal<S>({ evaluation, search }: GoalOutcome<S>, nameOf: NameOf): Evaluation<S> {
  if (!search) return evaluation;
  const { variable, result, target, roots, taken, held } = search;
  const names = { input: nameOf(variable.path), result: resultName(result), target };
  const goal: GoalReport = { vary: variable.path, result, target, others: [], notes: [] };
  const [root] = roots;
  if (!root || !taken) return { ok: false, problems: [outOfReach(search, names)], goal };
  if (!evaluation.ok) return evaluation;

  const choice = choiceAt(search, taken);
  const exact = root.kind !== 'between';
  const text = finding(search, root, choice, names);
  const others = [...new Set(roots.flatMap(({ low, high }) => [low, high]))]
    .filter(({ x }) => x !== taken.x)
    .sort((a, b) => a.x - b.x)
    .map((trial) => choiceAt(search, trial));
  const picksDiffer = keepsPicks(evaluation);
  const notes = [
    { code: exact ? 'goal-found' : 'goal-not-exact', message: text },
    picksDiffer && {
      code: 'goal-held-picks',
      message: say('goal.held', { fields: Object.keys(held).map(nameOf) }),
    },
  ].filter((each) => !!each);
  const rows = [choice, ...others].map(({ value, reached }) => [value, reached]);
  const step: Step = {
    name: say('goal.step', names),
    text,
    lookup: { head: [names.input, names.result], rows },
  };
  // Three digits, as a tonnage is shown, would often round past the limit that was asked for.
  const value = amountOf(
    variable,
    Math.abs(taken.x) < 1000 ? Number(taken.x.toPrecision(4)) : Math.round(taken.x),
  );
  const { report } = evaluation;
  return {
    ...evaluation,
    report: {
      ...report,
      answer: [say(exact ? 'goal.answer' : 'goal.answerNearest', { ...names, value }), ...report.answer],
      notes: [...notes, ...report.notes.filter(({ code }) => code !== 'kept-picks')],
    },
    goal: { ...goal, found: { ...choice, exact, step }, others, notes, picksDiffer },
  };
}

/** `evaluate` for any design, in one go. The design that it returns holds the value that was found. */
export function evaluateWithGoal<S>(
  calculator: Calculator<S>,
  design: Design,
  nameOf: NameOf,
): { design: Design; evaluation: Evaluation<S> } {
  const outcome = finish(seekGoal(calculator, design));
  return { design: outcome.design, evaluation: describeGoal(outcome, nameOf) };
}
