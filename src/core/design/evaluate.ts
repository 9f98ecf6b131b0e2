import type { Calculator, Report } from '../worksheet/calculator';
import { invalid, isProblem, note, problem, type Note, type Problem } from '../worksheet/findings';
import { isQuantity, say, type Value } from '../worksheet/message';
import { verdictOf, type Verdict } from '../worksheet/verdict';
import { goalOf, isBlank, withoutBlanks, type Design, type Entries } from './design';
import type { GoalReport } from './goal/describe';
import { readInputs } from './readInputs';

export interface Solved<Solution = unknown> {
  ok: true;
  solution: Solution;
  report: Report;
  /** Every result by key, the hidden ones too. */
  results: Record<string, Value>;
  /** Failed checks and unknown keys. */
  warnings: Note[];
  verdict: Verdict;
  /** What the search found, in a design with a goal. */
  goal?: GoalReport;
}

export type Evaluation<Solution = unknown> =
  Solved<Solution> | { ok: false; problems: Problem[]; goal?: GoalReport };

/** Stands in for results that are still being sought. */
export const PENDING = problem('goal-pending', 'goal', 'page.searching');

/** The search for a goal has not ended, or a deferred calculator has not yet been solved. */
export const isPending = (evaluation: Evaluation): boolean =>
  !evaluation.ok && evaluation.problems[0]?.code === 'goal-pending';

function isFinite(value: Value): boolean {
  if (Array.isArray(value)) return value.every(isFinite);
  if (typeof value === 'number') return Number.isFinite(value);
  return !isQuantity(value) || Number.isFinite(value.si);
}

function solveEntries<S>(calculator: Calculator<S>, entries: Entries, overridden: Entries): Evaluation<S> {
  const inputs = readInputs(entries, calculator.inputs);
  const overrides = readInputs(overridden, calculator.overrides);
  const problems = [...inputs.problems, ...overrides.problems];
  if (problems.length > 0) return { ok: false, problems };

  const solution = calculator.solve(inputs.values, overrides.values);
  if (isProblem(solution as object)) return { ok: false, problems: [solution as Problem] };
  const report = calculator.report(solution as S);
  const results: Record<string, Value> = {};
  for (const [key, value] of report.groups.flatMap((group) => Object.entries(group.results))) {
    if (value === undefined) continue;
    if (!isFinite(value)) return { ok: false, problems: [invalid(key, 'problems.notFinite')] };
    results[key] = value;
  }
  const warnings = [
    ...report.checks.filter(({ ok }) => !ok).map(({ code, advice }) => ({ code, message: advice })),
    ...[...inputs.unknown, ...overrides.unknown].map((key) => ({
      code: 'unknown-input',
      message: say('problems.unknownInput', { key }),
    })),
  ];
  return { ok: true, solution: solution as S, report, results, warnings, verdict: verdictOf(report) };
}

/**
 * From a design to its results. Recorded picks hold wherever today's would differ.
 * A design with a goal gets none here, since its inputs may be only where a search starts: see `evaluateWithGoal`.
 */
export function evaluate<S>(calculator: Calculator<S>, design: Design): Evaluation<S> {
  if (goalOf(design)) return { ok: false, problems: [PENDING] };
  const { inputs, overrides = {} } = design;
  const fresh = solveEntries(calculator, inputs, overrides);
  const recorded = Object.entries(design.picked ?? {}).filter(([key]) => isBlank(inputs[key]));
  if (recorded.every(([key, entry]) => fresh.ok && fresh.report.picked?.[key] === entry)) return fresh;

  const picks = Object.fromEntries(recorded);
  const kept = solveEntries(calculator, { ...picks, ...withoutBlanks(inputs) }, overrides);
  if (!kept.ok) return kept;
  const notes = [note('kept-picks'), ...kept.report.notes];
  return { ...kept, report: { ...kept.report, notes, picked: { ...kept.report.picked, ...picks } } };
}

/** The design as it is saved, shared or printed: with its picks recorded. */
export function withPicks(design: Design, evaluation: Evaluation): Design {
  const picked = withoutBlanks(evaluation.ok ? evaluation.report.picked : design.picked);
  return Object.keys(picked).length > 0 ? { ...design, picked } : design;
}
