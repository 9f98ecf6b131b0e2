import { fromSi } from '../../quantity/units';
import { arcFactor } from '../../tables/metric-v-belts.json';
import { metricClassical, narrow } from '../../tables/section-charts.json';
import type { Overrides } from '../families/v-belt/inputs';
import type { Method } from '../families/v-belt/method';
import { solveVBelt, type VBeltSolution } from '../families/v-belt/solve';
import { isProblem, type Problem } from '../../worksheet/findings';
import type { Inputs } from './inputs';
import type { MetricRating } from '../families/sections/metricRating';
import { metricBelt, SECTIONS } from '../families/sections/metric';

export interface Solution extends VBeltSolution<MetricRating> {
  inputs: Inputs;
}

export function methodFor(inputs: Inputs, overrides: Overrides): Method<MetricRating> {
  const sections = SECTIONS.filter(({ name, family }) =>
    inputs.section ? name === inputs.section : family === inputs.family,
  );
  const length = overrides.length ?? inputs.length;
  return {
    chart: sections[0]?.family === 'narrow' ? narrow : metricClassical,
    sections,
    lengthBasis: 'datum',
    arcCurve: arcFactor,
    beltField: 'length',
    givenBelt: ({ name }) => (length ? metricBelt(name, fromSi(length, 'mm')) : undefined),
  };
}

export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const solution = solveVBelt(methodFor(inputs, overrides), inputs, overrides);
  return isProblem(solution) ? solution : { ...solution, inputs };
}
