import { same } from '../../quantity/compare';
import { arcFactor } from '../../tables/inch-v-belts.json';
import { at, nearestIndex } from '../../tables/lookup';
import { inchClassical, inchNarrow } from '../../tables/section-charts.json';
import { failuresOf } from '../families/v-belt/checks';
import { completeDrive, type Drive } from '../families/v-belt/drive';
import type { Overrides } from '../families/v-belt/inputs';
import type { Belt, Method, Section } from '../families/v-belt/method';
import { solveVBelt, type VBeltSolution } from '../families/v-belt/solve';
import { invalid, isProblem, type Problem } from '../../worksheet/findings';
import { isNarrow, readDesignation } from './designation';
import type { Inputs } from './inputs';
import { NARROW_SECTIONS, narrowBelt } from '../families/sections/narrowInch';
import type { FormulaRating } from '../families/sections/ratingFormula';
import { inchBelt, inchSection, roundedPulley, SECTION_NAMES } from '../families/sections/inch';

export interface Solution extends VBeltSolution<FormulaRating> {
  inputs: Inputs;
}

/** The user's number or, for a length alone, the nearest stock belt gives the name and the length factor. */
function givenBelt(section: Section, size: number | undefined, length: number | undefined): Belt | undefined {
  const named = size ? (section.byOutside ? narrowBelt : inchBelt)(section.name, size) : undefined;
  if (!length) return named;
  return {
    ...(named ??
      at(
        section.belts,
        nearestIndex(
          section.belts.map((belt) => belt.length),
          length,
        ),
      )),
    length,
  };
}

const withRoundedPartner = (section: Section<FormulaRating>): Section<FormulaRating> => ({
  ...section,
  partner: (small, ratio) =>
    same(ratio, 1) ? small : roundedPulley(section, small, section.partner(small, ratio)),
});

/** For a large pulley that is made to the exact ratio: the same drive on the nearest listed size. */
function roundedDrive({ method, job, drive, overrides }: VBeltSolution<FormulaRating>): Drive | undefined {
  const { section, small, large, belt, beltCount } = drive;
  if (section.byOutside || job.inputs.drivenSpeed === undefined) return undefined;
  if (drive.speedError !== 0 || same(large.datum, small.datum)) return undefined;
  const listed = roundedPulley(section, small, large);
  if (same(listed.datum, large.datum)) return undefined;
  const sameBelts = { ...job, inputs: { ...job.inputs, beltCount } };
  const rounded = completeDrive(method, sameBelts, { section, small, large: listed, belt }, overrides);
  if (isProblem(rounded)) return undefined;
  // The verdict is the calculated drive's, so the size to order must not fail a check that the other passes.
  const failed = failuresOf(job, drive).map(({ code }) => code);
  return failuresOf(job, rounded).every(({ code }) => failed.includes(code)) ? rounded : undefined;
}

const narrowSections = (named: string | undefined): Section<FormulaRating>[] =>
  NARROW_SECTIONS.filter(({ name }) => !named || name === named);

function classicalSections(
  named: string | undefined,
  { groove, largeSize }: Inputs,
): Section<FormulaRating>[] {
  const sections = SECTION_NAMES.filter((name) => !named || name === named).flatMap(
    (name) => inchSection(name, groove) ?? [],
  );
  return largeSize === 'rounded' ? sections.map(withRoundedPartner) : sections;
}

export function methodFor(inputs: Inputs, overrides: Overrides): Method<FormulaRating> | Problem {
  const narrow = isNarrow(inputs);
  const read = inputs.designation === undefined ? undefined : readDesignation(inputs.designation, narrow);
  if (inputs.designation !== undefined && !read) return invalid('designation', 'problems.designation');
  const marked = read?.section;
  if (marked && inputs.section && marked !== inputs.section) {
    return invalid('designation', 'problems.otherSection', { marked, section: inputs.section });
  }
  const named = inputs.section ?? marked;
  if (narrow && inputs.groove !== 'standard') return invalid('groove', 'problems.narrowGroove');
  if (narrow && inputs.largePulley === 'flat') return invalid('largePulley', 'problems.narrowFlat');
  const sections = narrow ? narrowSections(named) : classicalSections(named, inputs);
  if (sections.length === 0) return invalid('groove', 'problems.noCombination');
  return {
    chart: narrow ? inchNarrow : inchClassical,
    sections,
    lengthBasis: inputs.lengthBasis,
    arcCurve: { x: arcFactor.x, factor: inputs.largePulley === 'flat' ? arcFactor.vFlat : arcFactor.vv },
    beltField: overrides.length ? 'length' : 'designation',
    givenBelt: (section) => givenBelt(section, read?.size, overrides.length),
  };
}

export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const method = methodFor(inputs, overrides);
  const solution = isProblem(method) ? method : solveVBelt(method, inputs, overrides);
  return isProblem(solution) ? solution : { ...solution, inputs, rounded: roundedDrive(solution) };
}
