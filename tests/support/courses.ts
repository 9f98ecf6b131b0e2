import { calculatorInCourse } from '../../src/core/courses/apply';
import { COURSES, loadCourse } from '../../src/core/courses/list';
import { evaluate } from '../../src/core/design/evaluate';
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
