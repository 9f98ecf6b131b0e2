import { isBlank, type Design, type Entries } from '../design/design';
import { evaluate, type Solved } from '../design/evaluate';
import { choice, optional, quantity, withDefault } from '../design/fields';
import { readInputs } from '../design/readInputs';
import { same } from '../quantity/compare';
import { q, siOf } from '../quantity/quantity';
import type { Unit } from '../quantity/units';
import type { Calculator } from '../worksheet/calculator';
import { invalid, type Problem } from '../worksheet/findings';
import { say, type Value } from '../worksheet/message';
import { distancesFor, type Need } from './candidates';
import type { Catalogue, Finder, Found, Request } from './catalogue';
import { edited, emptied, type Edit } from './edit';
import type { Cure } from './fixes';
import { noLimits, type Limits } from './limits';
import { apart, COST, nearestCures, partCost, type Failure } from './nearest';
import type { Figures } from './rows';
import { MAX_CENTRE_SHIFT } from './tolerances';

/** A solved drive of any kind, in SI. */
export interface Summary {
  section: string;
  /** The belt or chain, then the wheels, each in a few words. */
  name: [Value, Value];
  smallDiameter: number;
  largeDiameter: number;
  centreDistance: number;
  /** Of the belt or chain; 0 if it is not known. */
  width: number;
  /** 0 if it is not known. */
  shaftLoad: number;
  drivenSpeed: number;
}

/** A catalogue as a list of entries, which the calculator's own `solve` and checks judge. */
export interface Listing<Solution, Inputs = Entries> {
  calculator: Calculator<Solution>;
  /** The unit that its lengths are written in: mm if left out. */
  unit?: Unit;
  sectionNames: readonly string[];
  /** The inputs that describe the drive and not the duty. They are emptied before a candidate is put in. */
  parts: readonly string[];
  /** Inputs as a design file holds them. What one leaves out, such as the width, the calculator picks. */
  candidates(need: Need<Inputs>): Entries[];
  summary(solution: Solution): Summary;
  /** False for a candidate that nobody would build, though no check says so. */
  isPractical?(drive: Summary): boolean;
}

const AIMS = ['most-compact', 'narrowest', 'lowest-shaft-load', 'closest-speed'] as const;

/** A candidate that has been through `solve`. */
interface Trial<S> {
  edit: Edit;
  solved: Solved<S>;
  drive: Summary;
}

const driveOverrides = ({ overrides }: Calculator): string[] =>
  Object.keys(overrides).filter((key) => key !== 'serviceFactor');

const idOf = ({ section, smallDiameter, largeDiameter, centreDistance, width }: Summary): string =>
  [section, ...[smallDiameter, largeDiameter, centreDistance, width].map((si) => Math.round(si * 1e6))].join(
    ' ',
  );

const overallLengthOf = (drive: Summary): number =>
  drive.centreDistance + (drive.smallDiameter + drive.largeDiameter) / 2;

function tried<S>(listing: Listing<S>, design: Design, edit: Edit): Trial<S>[] {
  const solved = evaluate(listing.calculator, edited(design, edit));
  return solved.ok ? [{ edit, solved, drive: listing.summary(solved.solution) }] : [];
}

function trialsOf<S>(listing: Listing<S>, design: Design, need: Need): Trial<S>[] {
  const blank = emptied([...listing.parts, 'centreDistance']);
  const overrides = emptied(driveOverrides(listing.calculator));
  return listing
    .candidates(need)
    .flatMap((entries) => tried(listing, design, { inputs: { ...blank, ...entries }, overrides }))
    .filter(({ drive }) => listing.isPractical?.(drive) ?? true);
}

/** The edit with the trial's picks written in. It keeps the wanted distance, if the drive stays as it is with that. */
function adoption<S>(listing: Listing<S>, design: Design, { edit, solved, drive }: Trial<S>): Edit {
  const pinned = { ...edit, inputs: { ...edit.inputs, ...solved.report.picked } };
  const { centreDistance } = design.inputs;
  const keeping = isBlank(centreDistance)
    ? []
    : [{ ...pinned, inputs: { ...pinned.inputs, centreDistance } }];
  const isSame = (after: Trial<S>): boolean =>
    idOf(after.drive) === idOf(drive) && after.solved.warnings.length <= solved.warnings.length;
  return [...keeping, pinned].find((each) => tried(listing, design, each).some(isSame)) ?? edit;
}

function foundOf<S>(listing: Listing<S>, { design, wanted }: Request, speed: number, trial: Trial<S>): Found {
  const { name, drivenSpeed, ...sizes } = trial.drive;
  const figures: Figures = {
    ...sizes,
    beltCount: 1,
    centreShift: sizes.centreDistance - wanted,
    overallLength: overallLengthOf(trial.drive),
    speedError: same(drivenSpeed, speed) ? 0 : drivenSpeed / speed - 1,
    owned: [],
  };
  const describe: Found['describe'] = () => ({
    id: idOf(trial.drive),
    name,
    estimates: trial.solved.report.estimates ?? [],
    edit: adoption(listing, design, trial),
    results: {
      section: figures.section,
      drive: name,
      smallDiameter: q(figures.smallDiameter, 'length'),
      largeDiameter: q(figures.largeDiameter, 'length'),
      centreDistance: q(figures.centreDistance, 'length', 'tape'),
      centreShift: q(figures.centreShift, 'length', 'tape'),
      overallLength: q(figures.overallLength, 'length', 'tape'),
      width: q(figures.width, 'length'),
      shaftLoad: q(figures.shaftLoad, 'force'),
      drivenSpeed: q(drivenSpeed, 'rotation'),
      speedError: q(figures.speedError, 'share'),
    },
  });
  return { figures, describe };
}

function finderFor<S>(listing: Listing<S>, request: Request): Finder | Problem {
  const { design, inputs, wanted } = request;
  const missing = ['power', 'driverSpeed'].find((key) => inputs[key] === undefined);
  if (missing) return invalid(missing, 'problems.neededToSearch');
  let speed = inputs.drivenSpeed as number | undefined;
  if (speed === undefined) {
    const present = evaluate(listing.calculator, design);
    if (!present.ok) return present.problems[0] as Problem;
    speed = listing.summary(present.solution).drivenSpeed;
  }
  if (!wanted || !speed)
    return invalid(wanted ? 'drivenDiameter' : 'centreDistance', 'problems.neededToSearch');
  const ratio = (inputs.driverSpeed as number) / speed;
  // Loosening asks again and again, mostly with limits that do not change the candidates.
  const known = new Map<string, Found[]>();
  return (limits) =>
    limits.sections.flatMap((section) => {
      const distances = distancesFor(wanted, limits);
      const key = [section, limits.maxSpeedError, ...distances].join();
      const found =
        known.get(key) ??
        trialsOf(listing, design, { section, inputs, ratio, distances, limits })
          .filter(({ solved }) => solved.verdict === 'passes')
          .map((trial) => foundOf(listing, request, speed, trial));
      known.set(key, found);
      return found;
    });
}

function failuresOf({ report }: Solved): Failure[] {
  return report.checks
    .filter(({ ok }) => !ok)
    .map(({ code, value, bound, limit }) => ({
      code,
      by: bound === 'max' ? siOf(value) / siOf(limit) : siOf(limit) / siOf(value),
    }));
}

function costOf(from: Summary, to: Summary, distance: number, ratio: number): number {
  const sameWheels = same(from.smallDiameter, to.smallDiameter) && same(from.largeDiameter, to.largeDiameter);
  const speedError = apart(to.largeDiameter / to.smallDiameter, Math.max(ratio, 1 / ratio));
  return (
    (from.section === to.section ? 0 : COST.given + COST.groove) +
    partCost(from.smallDiameter, to.smallDiameter, true) +
    partCost(from.largeDiameter, to.largeDiameter, true) +
    (from.width && to.width ? partCost(from.width, to.width, true) : 0) +
    (sameWheels ? 0 : COST.speedError * speedError) +
    COST.wantedCentres * apart(distance, to.centreDistance)
  );
}

function curesOf<S>(listing: Listing<S>, open: Limits, design: Design, solved: Solved<S>): Cure[] {
  const present = listing.summary(solved.solution);
  // A design with no layout has nothing to measure a change from.
  if (!present.centreDistance) return [];
  const inputs = readInputs(design.inputs, listing.calculator.inputs).values;
  const {
    driverSpeed,
    drivenSpeed = present.drivenSpeed,
    centreDistance = present.centreDistance,
  } = inputs as Partial<Record<string, number>>;
  const cures = nearestCures<Trial<S>>(failuresOf(solved));
  const ratio =
    driverSpeed && drivenSpeed ? driverSpeed / drivenSpeed : present.largeDiameter / present.smallDiameter;
  const unmade = ({ report }: Solved): number => report.unchecked?.length ?? 0;
  const weigh = (trial: Trial<S>): void => {
    // A check that can no longer be made is not cured.
    if (unmade(trial.solved) > unmade(solved)) return;
    cures.weigh(trial, failuresOf(trial.solved), costOf(present, trial.drive, centreDistance, ratio));
  };

  // First the same drive with one part left to the calculator.
  for (const key of listing.parts.filter((part) => !isBlank(design.inputs[part]))) {
    tried(listing, design, { inputs: { ...solved.report.picked, [key]: null }, overrides: {} }).forEach(
      weigh,
    );
  }
  // Then its own section and the others: at the wanted distance, and failing that at any.
  const others = listing.sectionNames.filter((name) => name !== present.section);
  const sections = others.length < listing.sectionNames.length ? [present.section, ...others] : others;
  const [, ...further] = distancesFor(centreDistance, open);
  for (const distances of [[centreDistance], further]) {
    const moved = distances === further ? COST.wantedCentres * MAX_CENTRE_SHIFT : 0;
    for (const section of sections) {
      const least = moved + (section === present.section ? 0 : COST.given + COST.groove);
      if (cures.open(moved > 0 && section !== present.section ? Infinity : least).length === 0) continue;
      trialsOf(listing, design, { section, inputs, ratio, distances, limits: open }).forEach(weigh);
    }
  }

  return [...cures.best].map(([code, { change, breaks }]) => {
    const whole = adoption(listing, design, change);
    const dropped = Object.keys(whole.overrides).filter((key) => !isBlank(design.overrides?.[key]));
    const changed = Object.entries(whole.inputs).filter(
      ([key, entry]) => (design.inputs[key] ?? null) !== entry,
    );
    const distance = q(change.drive.centreDistance, 'length', 'tape');
    return {
      code,
      changes: [...change.drive.name, say('fixes.centres', { distance })],
      edit: { inputs: Object.fromEntries(changed), overrides: emptied(dropped) },
      breaks,
      dropped,
    };
  });
}

export function listedCatalogue<Solution, Inputs = Entries>(
  typed: Listing<Solution, Inputs>,
): Catalogue<Solution> {
  const listing = typed as Listing<Solution>;
  const { calculator, unit = 'mm', sectionNames, summary } = listing;
  const catalogue: Catalogue<Solution> = {
    calculator,
    unit,
    sectionNames,
    wishes: {
      aim: withDefault(choice(AIMS), 'most-compact'),
      maxWidth: optional(quantity('length', '1 mm', '5000 mm')),
    },
    driveOverrides: driveOverrides(calculator),
    finder: (request) => finderFor(listing, request),
    present({ solution }) {
      const drive = summary(solution);
      return { ...drive, id: idOf(drive), overallLength: overallLengthOf(drive) };
    },
    cures: (design, solved) => curesOf(listing, noLimits(catalogue), design, solved),
  };
  return catalogue;
}
