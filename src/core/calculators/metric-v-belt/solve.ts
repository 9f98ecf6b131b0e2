import { roundUp } from '../../quantity/compare';
import { fromSi } from '../../quantity/units';
import { arcFactor } from '../../tables/metric-v-belts.json';
import { metricClassical, narrow } from '../../tables/section-charts.json';
import { completeDrive } from '../families/v-belt/drive';
import type { Overrides } from '../families/v-belt/inputs';
import type { Method } from '../families/v-belt/method';
import { solveVBelt, type VBeltSolution } from '../families/v-belt/solve';
import { isProblem, type Problem } from '../../worksheet/findings';
import type { Inputs } from './inputs';
import type { MetricRating } from '../families/sections/metricRating';
import { metricBelt, SECTIONS_BY_RATINGS } from '../families/sections/metric';
import type { FormulaRating } from '../families/sections/ratingFormula';

type Rating = MetricRating | FormulaRating;

export interface Solution extends VBeltSolution<Rating> {
  inputs: Inputs;
  /** The belts that this drive needs by the ratings that were not chosen, where that is another number. */
  otherCount?: number;
}

export function methodFor(inputs: Inputs, overrides: Overrides): Method<Rating> {
  const sections = SECTIONS_BY_RATINGS[inputs.ratings].filter(({ name, family }) =>
    inputs.section ? name === inputs.section : family === inputs.family,
  );
  const length = overrides.length ?? inputs.length;
  return {
    chart: sections[0]?.family === 'classical' ? metricClassical : narrow,
    sections,
    lengthBasis: 'datum',
    arcCurve: arcFactor,
    arcDecimals: inputs.arcReading === 'two-decimals' ? 2 : undefined,
    beltField: 'length',
    givenBelt: ({ name }) => (length ? metricBelt(name, fromSi(length, 'mm')) : undefined),
  };
}

function countByOtherRatings({ method, job, drive }: VBeltSolution<Rating>): number | undefined {
  const others = SECTIONS_BY_RATINGS[drive.section.maker ? 'standard' : 'optibelt'];
  const section = others.find(({ name }) => name === drive.section.name);
  if (!drive.rating || !job.inputs.power || !section || section === drive.section) return undefined;
  const other = completeDrive(method, job, { ...drive, section }, {});
  if (isProblem(other) || other.unrated) return undefined;
  const count = roundUp(other.beltsNeeded);
  return count === roundUp(drive.beltsNeeded) ? undefined : count;
}

export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const solution = solveVBelt(methodFor(inputs, overrides), inputs, overrides);
  return isProblem(solution) ? solution : { ...solution, inputs, otherCount: countByOtherRatings(solution) };
}
