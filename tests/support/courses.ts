import { expect } from 'vitest';
import { calculatorInCourse } from '../../src/core/courses/apply';
import { COURSES, loadCourse } from '../../src/core/courses/list';
import { evaluate } from '../../src/core/design/evaluate';
import { express } from '../../src/core/quantity/quantity';
import { calculators } from './calculate';

/** Every course, once for each of its calculators. */
export const courseParts = await Promise.all(
  COURSES.flatMap(({ id, calculators }) =>
    calculators.map((calculator) => loadCourse({ calculator, course: id })),
  ),
);

/** Gives a function from a design's inputs and overrides to its outcome, steps and lines in a course. */
export async function workerFor(course) {
  const calculator = calculatorInCourse(calculators[course.calculator], course);
  const { steps } = await calculator.loadSteps();
  return ({ inputs, overrides }) => {
    const design = { format: 1, calculator: course.calculator, course: course.id, inputs, overrides };
    const outcome = evaluate(calculator, design);
    const worked = outcome.ok ? steps(outcome.solution) : [];
    return { design, outcome, steps: worked, lines: worked.flatMap((step) => step.lines ?? []) };
  };
}

/** What each line finds, as its number in the unit shown, in the order of the lines. */
export const figuresOf = (steps, units) =>
  Object.fromEntries(
    steps
      .flatMap(({ lines = [] }) => lines)
      .map(({ symbol, values: { [symbol]: found } }) => [
        symbol,
        found.as ? express(found, units).value : found,
      ]),
  );

/** Reads `v 24.5  z 2` into figures to match, each to its last printed digit. */
export const printed = (text) =>
  Object.fromEntries(
    [...text.matchAll(/(\S+) (-?\d+(?:\.(\d+))?)/g)].map(([, symbol, figure, decimals = '']) => [
      symbol,
      expect.closeTo(Number(figure), decimals.length),
    ]),
  );

/** The key of each remark on the text, by the name of its step. */
export const remarksOf = (steps) =>
  Object.fromEntries(steps.filter(({ course }) => course).map(({ name, course }) => [name.key, course.key]));
