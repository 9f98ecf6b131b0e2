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
import { arcFactorByFormula, type TableRating } from './shigley/rating';
import { LETTER_NAMES, POWER_RANGES, shigleySection, type ShigleySection } from './shigley/sections';
import { analyse, type Analysis } from './shigley/solve';

type InchRating = FormulaRating | TableRating;

export interface Solution extends VBeltSolution<InchRating> {
  inputs: Inputs;
  /** With `ratings: shigley`. */
  shigley?: Analysis;
}

function beltNumbered(section: Section | ShigleySection, size: number): Belt {
  if ('beltNumbered' in section) return section.beltNumbered(size);
  return (section.byOutside ? narrowBelt : inchBelt)(section.name, size);
}

/** The user's number or, for a length alone, the nearest stock belt gives the name and the length factor. */
function givenBelt(section: Section, size: number | undefined, length: number | undefined): Belt | undefined {
  const named = size ? beltNumbered(section, size) : undefined;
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

const withRoundedPartner = (section: Section<InchRating>): Section<InchRating> => ({
  ...section,
  partner: (small, ratio) =>
    same(ratio, 1) ? small : roundedPulley(section, small, section.partner(small, ratio)),
});

/** For a large pulley that is made to the exact ratio: the same drive on the nearest listed size. */
function roundedDrive({ method, job, drive, overrides }: VBeltSolution<InchRating>): Drive | undefined {
  const { section, small, large, belt, beltCount } = drive;
  if (section.narrow || job.inputs.drivenSpeed === undefined) return undefined;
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

function narrowSections(named: string | undefined, { ratings }: Inputs): Section<InchRating>[] {
  const sections = NARROW_SECTIONS.filter(({ name }) => !named || name === named);
  return ratings === 'shigley'
    ? sections.flatMap(({ name }) => shigleySection(name, 'standard') ?? [])
    : sections;
}

function classicalSections(
  named: string | undefined,
  { groove, largeSize, ratings }: Inputs,
): Section<InchRating>[] {
  const all: (Section<InchRating> | undefined)[] =
    ratings === 'shigley'
      ? LETTER_NAMES.map((name) => shigleySection(name, groove))
      : SECTION_NAMES.map((name) => inchSection(name, groove));
  const sections = all.filter((section) => !!section).filter(({ name }) => !named || name === named);
  return largeSize === 'rounded' ? sections.map(withRoundedPartner) : sections;
}

/** What the chosen ratings do not cover. */
function ratingsProblem(inputs: Inputs, named: string | undefined): Problem | undefined {
  const field = inputs.section ? 'section' : 'designation';
  if (inputs.ratings === 'standard') {
    if (named === 'E') return invalid(field, 'problems.onlyShigley');
    return inputs.designFactor === undefined ? undefined : invalid('designFactor', 'problems.designFactor');
  }
  if (named?.endsWith('X')) return invalid(field, 'problems.shigleyCogged', { section: named.slice(0, -1) });
  if (!isNarrow(inputs) || (named && inputs.smallDiameter)) return undefined;
  return invalid(named ? 'smallDiameter' : 'section', 'problems.shigleyNarrow');
}

export function methodFor(inputs: Inputs, overrides: Overrides): Method<InchRating> | Problem {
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
  const uncovered = ratingsProblem(inputs, named);
  if (uncovered) return uncovered;
  const shigley = inputs.ratings === 'shigley';
  const sections = narrow ? narrowSections(named, inputs) : classicalSections(named, inputs);
  if (sections.length === 0) return invalid('groove', 'problems.noCombination');
  return {
    chart: narrow ? inchNarrow : shigley ? POWER_RANGES : inchClassical,
    sections,
    lengthBasis: inputs.lengthBasis,
    arcCurve:
      inputs.largePulley === 'flat'
        ? { x: arcFactor.x, factor: arcFactor.vFlat }
        : { x: arcFactor.x, factor: arcFactor.vv, byWrap: shigley ? arcFactorByFormula : undefined },
    beltField: overrides.length ? 'length' : 'designation',
    givenBelt: (section) => givenBelt(section, read?.size, overrides.length),
  };
}

export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const method = methodFor(inputs, overrides);
  const solution = isProblem(method) ? method : solveVBelt(method, inputs, overrides);
  if (isProblem(solution)) return solution;
  const shigley = inputs.ratings === 'shigley' ? analyse(solution, inputs) : undefined;
  return {
    ...solution,
    inputs,
    shigley,
    rounded: inputs.largeSize === 'made' ? undefined : roundedDrive(solution),
  };
}
