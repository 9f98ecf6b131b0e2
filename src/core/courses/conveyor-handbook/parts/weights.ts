import type text from '../../../../../locales/en/course-conveyor-handbook.json';
import { line, type FormulaLine, type Step, type Symbols } from '../../../worksheet/step';
import type { CoursePart } from '../../course';

declare module '../../../worksheet/message' {
  interface Texts {
    'course-conveyor-handbook': typeof text;
  }
}

export const UNITS: CoursePart['units'] = {
  base: 'technical',
  length: 'cm',
  velocity: 'm/min',
  density: 't/m3',
  power: 'W',
  volume: 'm3',
};

export type Lines = (...sources: string[]) => FormulaLine[];

/** The handbook's kilogram is a weight, so its formulas have no g. */
export const byWeight =
  (values: Symbols): Lines =>
  (...sources) =>
    sources.map((source) => ({ ...line(source, values), byWeight: true }));

/** The calculator's steps, with their tables and remarks, and the handbook's lines. One that the user overrode stays. */
export const reworked = (steps: Step[], lines: () => FormulaLine[]): Step[] =>
  steps.map((step) => (step.mark === 'yours' ? step : { ...step, lines: lines() }));
