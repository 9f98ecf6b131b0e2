import { readFileSync } from 'node:fs';
import { evaluateWithGoal } from '../../src/core/design/goal/describe';
import { restoreDesign } from '../../src/core/design/restore';
import { loadCalculator, REGISTRY } from '../../src/core/registry';

export const calculators = Object.fromEntries(
  await Promise.all(REGISTRY.map(async ({ id }) => [id, await loadCalculator(id)])),
);

/** Options for fast-check: the same cases on every run. */
export const seeded = (numRuns = 200) => ({ seed: 20261221, numRuns });

export const casesOf = (id) => JSON.parse(readFileSync(`tests/fixtures/cases/${id}.json`, 'utf8'));

export function calculateDesign(data) {
  const restored = restoreDesign(data);
  if (!restored.ok) return restored;
  return evaluateWithGoal(calculators[restored.design.calculator], restored.design, String).evaluation;
}

export const calculate = (calculator, inputs, overrides) =>
  calculateDesign({ format: 1, calculator, inputs, overrides });

const plain = (value) => (Array.isArray(value) ? value.map(plain) : (value.si ?? value.id ?? value));

/** A design that must solve: its results in SI, and the codes of its warnings and notes. */
export function solved(calculator, inputs, overrides) {
  const evaluation = calculate(calculator, inputs, overrides);
  if (!evaluation.ok) throw new Error(`Refused: ${JSON.stringify(evaluation.problems)}`);
  return {
    ...Object.fromEntries(Object.entries(evaluation.results).map(([key, value]) => [key, plain(value)])),
    warnings: evaluation.warnings.map(({ code }) => code),
    notes: evaluation.report.notes.map(({ code }) => code),
  };
}

/** A design that must be refused: its first problem. */
export function refused(calculator, inputs, overrides) {
  const evaluation = calculate(calculator, inputs, overrides);
  if (evaluation.ok) throw new Error('The design was not refused');
  return evaluation.problems[0];
}
