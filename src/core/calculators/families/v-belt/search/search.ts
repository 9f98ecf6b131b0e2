import type { Design } from '../../../../design/design';
import { evaluate } from '../../../../design/evaluate';
import { readInputs } from '../../../../design/readInputs';
import { atMost } from '../../../../quantity/compare';
import { written } from '../../../../quantity/quantity';
import { isProblem, type Note, type Problem } from '../../../../worksheet/findings';
import { say } from '../../../../worksheet/message';
import { MAX_CENTRE_SHIFT } from '../checks';
import type { Drive } from '../drive';
import { overrides as overrideFields, type SharedInputs } from '../inputs';
import { jobOf } from '../job';
import { DRIVE_OVERRIDES, inThreeDigits, type Catalogue, type Edit } from './catalogue';
import { drivesWithin, type Ground } from './enumerate';
import { limitsOf, readWishes, wishFields, type Aim, type Limits, type SearchedDesign } from './limits';
import { looseningsOf, type Loosening } from './loosen';
import { figuresOf, idOf, ranked, unbeaten, type Row } from './rows';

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
function presentDistance({ calculator, unit }: Catalogue, design: Design): number | Refused {
  const evaluation = evaluate(calculator, design);
  return evaluation.ok ? inThreeDigits(evaluation.solution.drive.loop.centreDistance, unit) : evaluation;
}

/** A drive beyond the reach of the `centre-moved` check takes the wanted distance along with it. */
function adoption({ entriesOf, unit }: Catalogue, drive: Drive, wanted: number, given: boolean): Edit {
  const { centreDistance } = drive.loop;
  const near = atMost(Math.abs(centreDistance / wanted - 1), MAX_CENTRE_SHIFT);
  const inputs = entriesOf(drive);
  if (!near || !given)
    inputs.centreDistance = written(near ? wanted : inThreeDigits(centreDistance, unit), unit);
  return { inputs, overrides: Object.fromEntries(DRIVE_OVERRIDES.map((key) => [key, null])) };
}

/** The standard drives for a design's duty, whatever section, pulleys and belt the design has now. */
export function searchDrives(catalogue: Catalogue, design: SearchedDesign): SearchOutcome {
  const read = readInputs(design.inputs, catalogue.calculator.inputs);
  const overrides = readInputs(design.overrides ?? {}, overrideFields);
  const wishes = readWishes(design.search, wishFields(catalogue));
  const problems = [...read.problems, ...overrides.problems, ...wishes.problems];
  if (problems.length > 0) return { ok: false, problems };

  const inputs = read.values as SharedInputs;
  const method = catalogue.method(inputs);
  if (isProblem(method)) return { ok: false, problems: [method] };
  const wanted = inputs.centreDistance ?? presentDistance(catalogue, design);
  if (typeof wanted !== 'number') return wanted;

  const duty = { ...inputs, centreDistance: undefined, beltCount: undefined };
  const job = jobOf(duty, method.chart, overrides.values.serviceFactor);
  const { aim, ownedPulleys = [] } = wishes.values;
  const ground: Ground = { catalogue, method, job, ownedPulleys };
  const limits = limitsOf(catalogue, wishes.values, wanted);
  const passing = drivesWithin(ground, limits).map((found) => ({
    drive: found.drive,
    figures: figuresOf(found, job.designPower, wanted),
  }));
  const rows = unbeaten(passing).map(({ drive, figures }) =>
    Object.assign(figures, {
      id: idOf(drive),
      edit: adoption(catalogue, drive, wanted, inputs.centreDistance !== undefined),
    }),
  );
  return {
    ok: true,
    aim,
    limits,
    passing: passing.length,
    rows: ranked(rows, aim),
    loosenings: rows.length > 0 ? [] : looseningsOf(ground, limits),
    warnings: [...read.unknown, ...overrides.unknown, ...wishes.unknown.map((key) => `search.${key}`)].map(
      (key) => ({ code: 'unknown-input', message: say('problems.unknownInput', { key }) }),
    ),
  };
}
