import type { Loop } from '../../geometry/twoPulleys';
import { atLeast, atMost, same } from '../../quantity/compare';
import { at } from '../../tables/lookup';
import { MAX_CENTRE_SHIFT } from '../../search/tolerances';
import { invalid, isProblem, type Problem } from '../../worksheet/findings';
import { loopWithDistance, loopWithLength, pulleysOf, type Pulleys } from '../families/markings/pulleys';
import { stockFor, type FittedBelt, type Stock } from './drive';
import type { Inputs, Overrides } from './inputs';
import { readMarking, type Reading } from './marking';
import { SECTIONS, type Section, type StockBelt } from './sections';

export interface Solution {
  inputs: Inputs;
  overrides: Overrides;
  /** All that the marking can mean; empty without one. */
  readings: Reading[];
  /** The one reading of a marking that is not ambiguous. */
  marked?: Reading;
  section?: Section;
  /** Nothing told the section, so a likely one stands in. */
  guessed?: boolean;
  pulleys?: Pulleys;
  /** Missing where a marking is all there is, or its belt cannot be placed on the pulleys. */
  loop?: Loop;
  stock?: Stock;
}

/** The 13 mm belt first, as the usual workshop belt; then those for smaller pulleys and for longer drives. */
const GUESSES = (['A', 'Z', 'B', 'C', 'D', 'E'] as const).map((name) => SECTIONS[name]);

/** The nearest stock belt, if it is near enough to be worth buying. */
export const beltToBuy = ({ stock, loop }: Solution): FittedBelt | undefined =>
  stock && loop && atMost(Math.abs(stock.nearest.shift) / loop.centreDistance, MAX_CENTRE_SHIFT)
    ? stock.nearest
    : undefined;

/** The marked belt is known to be made, even where the tables do not list it. */
function beltsOf({ belts }: Section, marked: Reading | undefined): StockBelt[] {
  if (marked?.datum === undefined || marked.converted) return belts;
  const own = { name: marked.name, length: marked.datum, system: marked.system };
  return [own, ...belts.filter(({ length }) => !same(length, own.length))].sort(
    (a, b) => a.length - b.length,
  );
}

function place(known: Solution, entered: Pulleys['entered']): Solution | Problem {
  const { inputs, section, marked } = known;
  const pulleys = pulleysOf(entered, inputs, section);
  if (isProblem(pulleys)) return pulleys;
  const length = inputs.length ?? marked?.datum;
  const loop =
    inputs.centreDistance === undefined
      ? length && loopWithLength(pulleys, length)
      : loopWithDistance(pulleys, inputs.centreDistance);
  // A marking is still worth reading when its belt does not suit the pulleys; a check then says so.
  const fromMarking = inputs.centreDistance === undefined && inputs.length === undefined;
  if (!loop || (fromMarking && isProblem(loop))) return { ...known, pulleys };
  if (isProblem(loop)) return loop;
  return { ...known, pulleys, loop, stock: section && stockFor(beltsOf(section, marked), pulleys, loop) };
}

function placeWithGuess(known: Solution, entered: Pulleys['entered']): Solution | Problem {
  const tried = GUESSES.map((section) => place({ ...known, section, guessed: true }, entered));
  const stocked = tried.filter((outcome): outcome is Solution => !isProblem(outcome) && !!beltToBuy(outcome));
  const bendsWell = ({ loop, section }: Solution): boolean =>
    !!loop && !!section && atLeast(loop.small, section.leastDiameter ?? 0);
  const thinnest = stocked.toSorted((a, b) => (a.section?.height ?? 0) - (b.section?.height ?? 0))[0];
  return stocked.find(bendsWell) ?? thinnest ?? at(tried, 0);
}

function identify(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const named = inputs.section && SECTIONS[inputs.section];
  if (inputs.marking === undefined) return { inputs, overrides, readings: [], section: named };
  const all = readMarking(inputs.marking, overrides.insideToDatum);
  if (isProblem(all)) return all;
  const readings = all.filter(({ section }) => !named || section === named);
  const [first, second] = readings;
  if (!first) return invalid('section', 'problems.otherSection', { section: at(all, 0).section.name });
  const section = readings.every((reading) => reading.section.name === first.section.name)
    ? first.section
    : undefined;
  return { inputs, overrides, readings, marked: second ? undefined : first, section };
}

export function solve(inputs: Inputs, overrides: Overrides): Solution | Problem {
  const { driverDiameter, drivenDiameter, centreDistance, length, marking } = inputs;
  if (length !== undefined && (centreDistance ?? marking) !== undefined)
    return invalid('length', 'problems.lengthTwice');
  const known = identify(inputs, overrides);
  if (isProblem(known)) return known;
  if (marking !== undefined && (driverDiameter ?? drivenDiameter ?? centreDistance) === undefined)
    return known;

  if (driverDiameter === undefined) return invalid('driverDiameter', 'prompts.bothPulleys');
  if (drivenDiameter === undefined) return invalid('drivenDiameter', 'prompts.bothPulleys');
  if ((centreDistance ?? length ?? marking) === undefined)
    return invalid('centreDistance', 'prompts.distanceOrLength');
  const mustGuess =
    !known.section && inputs.measured === 'outside' && (centreDistance ?? length) !== undefined;
  return (mustGuess ? placeWithGuess : place)(known, [driverDiameter, drivenDiameter]);
}
