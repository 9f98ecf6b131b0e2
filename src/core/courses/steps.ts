import { say, type Value } from '../worksheet/message';
import type { FormulaLine, Step, Symbols } from '../worksheet/step';
import type { CoursePart, StandardSteps } from './course';

type Names = CoursePart['symbols'];

const NAME = /\p{L}[\p{L}\d_′]*/gu;

/** Values under the course's symbols. Where two meet, the one that was renamed stands. */
export const renamed = (values: Symbols, names: Names): Symbols => ({
  ...Object.fromEntries(Object.entries(values).filter(([name]) => !names[name])),
  ...Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) => (names[name] ? [[names[name], value]] : [])),
  ),
});

/** The symbols that a line shows, its own first. */
export const symbolsIn = ({ symbol, formula = '', values }: FormulaLine): string[] => [
  ...new Set([symbol, ...(formula.match(NAME) ?? []).filter((name) => values[name] !== undefined)]),
];

export function renamedLine(line: FormulaLine, names: Names): FormulaLine {
  const rename = (name: string): string => names[name] ?? name;
  return {
    ...line,
    symbol: rename(line.symbol),
    formula: line.formula?.replace(NAME, rename),
    values: Object.fromEntries(symbolsIn(line).map((name) => [rename(name), line.values[name]])),
  };
}

export const renamedSteps = (steps: Step[], names: Names): Step[] =>
  steps.map((step) => ({ ...step, lines: step.lines?.map((line) => renamedLine(line, names)) }));

/** A calculator's steps as a course sets them out. */
export function stepsInCourse<S>(course: CoursePart<S>, solution: S, steps: Step[]): Step[] {
  if (course.covers?.(solution) === false)
    return [{ name: say('courses.outside'), text: say('courses.outsideText') }, ...steps];
  const names = { ...course.symbols, ...course.symbolsFor?.(solution) };
  let left = renamedSteps(steps, names);
  const standard: StandardSteps = {
    take: (...keys) =>
      keys.flatMap((key) => {
        const taken = left.filter(({ name }) => name.key === key);
        left = left.filter((step) => !taken.includes(step));
        return taken;
      }),
    rest: () => left,
  };
  return course.steps?.(solution, standard) ?? left;
}

/** The steps with the course's `lines` in place of those that find the same symbols, and with any other `changes`. */
export const amended = (steps: Step[], lines: FormulaLine[], changes?: Partial<Step>): Step[] =>
  steps.map((step) => ({
    ...step,
    lines: step.lines?.map((line) => lines.find(({ symbol }) => symbol === line.symbol) ?? line),
    ...changes,
  }));

/** The steps with another heading over the first column of the table that they read. */
export const withTableAxis = (steps: Step[], heading: Value): Step[] =>
  steps.map(({ lookup, ...step }) => ({
    ...step,
    lookup: lookup && { ...lookup, head: lookup.head.with(0, heading) },
  }));

/** Marks steps that explain a result of the calculator, but are no part of the course. They go last. */
export const beyondCourse = (steps: Step[]): Step[] => steps.map((step) => ({ ...step, beyondCourse: true }));
