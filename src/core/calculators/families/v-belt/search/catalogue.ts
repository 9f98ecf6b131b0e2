import { evaluate } from '../../../../design/evaluate';
import {
  choice,
  count,
  list,
  names,
  optional,
  quantity,
  record,
  withDefault,
} from '../../../../design/fields';
import { atMost } from '../../../../quantity/compare';
import { written } from '../../../../quantity/quantity';
import type { Catalogue, Finder, Request } from '../../../../search/catalogue';
import { emptied, inThreeDigits, type Edit } from '../../../../search/edit';
import { OWNED_USES } from '../../../../search/limits';
import { at } from '../../../../tables/lookup';
import { invalid, isProblem, type Problem } from '../../../../worksheet/findings';
import { MAX_BELTS, MAX_CENTRE_SHIFT } from '../checks';
import type { Drive } from '../drive';
import { overrides as overrideFields, type Overrides, type SharedInputs } from '../inputs';
import { jobOf } from '../job';
import type { VBeltSolution } from '../solve';
import { drivesWithin } from './enumerate';
import { descriptionOf, figuresOf, idOf, overallLengthOf } from './figures';
import { curesOf } from './fixes';
import type { Stock } from './pairs';

export const AIMS = ['fewest-belts', 'most-compact', 'lowest-shaft-load', 'closest-speed'] as const;

/** The service factor belongs to the duty. Every other override was read for one drive, and goes with it. */
const DRIVE_OVERRIDES = Object.keys(overrideFields).filter((key) => key !== 'serviceFactor');

/** A drive beyond the reach of the `centre-moved` check takes the wanted distance along with it. */
function adoption({ entriesOf, unit }: Stock, drive: Drive, wanted: number, given: boolean): Edit {
  const { centreDistance } = drive.loop;
  const near = atMost(Math.abs(centreDistance / wanted - 1), MAX_CENTRE_SHIFT);
  const inputs = entriesOf(drive);
  if (!near || !given)
    inputs.centreDistance = written(near ? wanted : inThreeDigits(centreDistance, unit), unit);
  return { inputs, overrides: emptied(DRIVE_OVERRIDES) };
}

function finderFor(stock: Stock, request: Request): Finder | Problem {
  const { wanted, wishes } = request;
  const inputs = request.inputs as SharedInputs;
  const method = stock.method(inputs);
  if (isProblem(method)) return method;
  if (!inputs.power && !inputs.motor) return invalid('power', 'problems.neededToSearch');
  let { drivenSpeed } = inputs;
  if (drivenSpeed === undefined) {
    const present = evaluate(stock.calculator, request.design);
    if (!present.ok) return at(present.problems, 0);
    drivenSpeed = present.solution.drive.drivenSpeed;
  }
  const duty = { ...inputs, drivenSpeed, centreDistance: undefined, beltCount: undefined };
  const job = jobOf(duty, method.chart, (request.overrides as Overrides).serviceFactor);
  const ground = { stock, method, job, ownedPulleys: wishes.ownedPulleys ?? [] };
  return (limits) =>
    drivesWithin(ground, limits).map((passing) => {
      const { drive } = passing;
      const figures = figuresOf(passing, job.designPower, wanted);
      return {
        figures,
        describe: () => ({
          ...descriptionOf(drive, figures),
          edit: adoption(stock, drive, wanted, inputs.centreDistance !== undefined),
        }),
      };
    });
}

/** V-belts make too many drives to put each through `solve`, so they are completed and checked by its parts. */
export function vBeltCatalogue<Inputs extends SharedInputs>(stock: Stock<Inputs>): Catalogue<VBeltSolution> {
  const ownedPulley = record({
    diameter: quantity('length', '10 mm', '20000 mm'),
    section: optional(names(stock.profiles)),
    grooves: optional(count(1, 100)),
  });
  return {
    calculator: stock.calculator,
    unit: stock.unit,
    sectionNames: stock.sectionNames,
    wishes: {
      aim: withDefault(choice(AIMS), 'fewest-belts'),
      maxBelts: withDefault(count(1, MAX_BELTS), MAX_BELTS),
      ownedPulleys: optional(list(ownedPulley)),
      useOwned: withDefault(choice(OWNED_USES), 'optional'),
    },
    driveOverrides: DRIVE_OVERRIDES,
    finder: (request) => finderFor(stock, request),
    present: ({ solution: { drive, fitting } }) => ({
      id: idOf(drive),
      centreDistance: drive.loop.centreDistance,
      overallLength: overallLengthOf(drive),
      shaftLoad: fitting.staticShaftLoad,
    }),
    cures: (design, { solution }) => curesOf(stock, design, solution),
  };
}
