import type { Design } from '../design/design';
import { evaluate } from '../design/evaluate';
import { readInputs } from '../design/readInputs';
import type { Note, Problem } from '../worksheet/findings';
import { say } from '../worksheet/message';
import type { Catalogue, Finder } from './catalogue';
import { inThreeDigits } from './edit';
import {
  isWithin,
  limitsOf,
  readWishes,
  wishFields,
  type Aim,
  type Limits,
  type SearchedDesign,
} from './limits';
import { looseningsOf, type Loosening } from './loosen';
import { ranked, unbeaten, type Row } from './rows';

export interface Searched {
  ok: true;
  aim: Aim;
  limits: Limits;
  /** How many drives are within the limits and pass their checks, the beaten ones too. */
  passing: number;
  /** The unbeaten ones, best first. */
  rows: Row[];
  /** Empty if something fits, or if no standard drive meets the duty at all. */
  loosenings: Loosening[];
  /** Keys that were not used. */
  warnings: Note[];
}

type Refused = { ok: false; problems: Problem[] };
export type SearchOutcome = Searched | Refused;

/** The distance of the design's own drive, for a design that names a belt and no wanted distance. */
function presentDistance({ calculator, unit, present }: Catalogue, design: Design): number | Refused {
  const evaluation = evaluate(calculator, design);
  return evaluation.ok ? inThreeDigits(present(evaluation).centreDistance, unit) : evaluation;
}

/** The standard drives for a design's duty, whatever section, pulleys and belt the design has now. */
export function searchDrives(catalogue: Catalogue, design: SearchedDesign): SearchOutcome {
  const read = readInputs(design.inputs, catalogue.calculator.inputs);
  const overrides = readInputs(design.overrides ?? {}, catalogue.calculator.overrides);
  const wishes = readWishes(design.search, wishFields(catalogue));
  const problems = [...read.problems, ...overrides.problems, ...wishes.problems];
  if (problems.length > 0) return { ok: false, problems };

  const inputs = read.values;
  const wanted = (inputs.centreDistance as number | undefined) ?? presentDistance(catalogue, design);
  if (typeof wanted !== 'number') return wanted;
  const finder = catalogue.finder({
    design,
    inputs,
    overrides: overrides.values,
    wishes: wishes.values,
    wanted,
  });
  if (typeof finder !== 'function') return { ok: false, problems: [finder] };

  const find: Finder = (within) => finder(within).filter(({ figures }) => isWithin(figures, within));
  const { aim } = wishes.values;
  const limits = limitsOf(catalogue, wishes.values, wanted);
  const passing = find(limits);
  const rows = unbeaten(passing).map(({ figures, describe }) => ({ ...figures, ...describe() }));
  return {
    ok: true,
    aim,
    limits,
    passing: passing.length,
    rows: ranked(rows, aim),
    loosenings: rows.length > 0 ? [] : looseningsOf(catalogue, find, limits),
    warnings: [...read.unknown, ...overrides.unknown, ...wishes.unknown.map((key) => `search.${key}`)].map(
      (key) => ({ code: 'unknown-input', message: say('problems.unknownInput', { key }) }),
    ),
  };
}
