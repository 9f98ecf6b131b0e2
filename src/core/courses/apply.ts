import { withoutBlanks, type Design, type Entries } from '../design/design';
import type { Field, Schema } from '../design/fields';
import type { Calculator } from '../worksheet/calculator';
import type { Course } from './course';
import { stepsInCourse } from './steps';

/** The inputs with the course's defaults in the empty fields. */
export const inputsInCourse = (inputs: Entries, course: Course | undefined): Entries =>
  course?.defaults ? { ...course.defaults, ...withoutBlanks(inputs) } : inputs;

/** For whatever reads a design without the course's calculator, such as a search. */
export const designInCourse = (design: Design, course: Course | undefined): Design =>
  course?.defaults ? { ...design, inputs: inputsInCourse(design.inputs, course) } : design;

function schemaInCourse(schema: Schema, course: Course, defaults: Entries = {}): Schema {
  function inCourse(field: Field, fallback: unknown): Field {
    if (field.type !== 'variant') return fallback === undefined ? field : { ...field, fallback };
    // The form redraws a field whenever it is another object.
    const known = new WeakMap<Field, Field>();
    return {
      ...field,
      choose(siblings) {
        const chosen = field.choose(inputsInCourse(siblings, course));
        if (!known.has(chosen)) known.set(chosen, inCourse(chosen, fallback));
        return known.get(chosen) as Field;
      },
    };
  }
  return Object.fromEntries(
    Object.entries(schema).map(([key, field]) => [key, inCourse(field, defaults[key])]),
  );
}

/** The calculator as a course uses it: the same `solve`, with the course's defaults, units, examples and steps. */
export function calculatorInCourse(calculator: Calculator, course: Course | undefined): Calculator {
  if (!course) return calculator;
  const { units, examples } = course;
  return {
    ...calculator,
    inputs: schemaInCourse(calculator.inputs, course, course.defaults),
    examples: examples ?? calculator.examples,
    units: units ? () => units : calculator.units,
    async loadSteps() {
      const { steps } = await calculator.loadSteps();
      return { steps: (solution) => stepsInCourse(course, solution, steps(solution)) };
    },
  };
}
