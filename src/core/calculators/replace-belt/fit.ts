import { loopOfLength, type Loop } from '../../geometry/twoPulleys';
import { atMost } from '../../quantity/compare';
import { fromSi } from '../../quantity/units';
import { isProblem, type Problem } from '../../worksheet/findings';
import { beltOf, longerBy, runningLength, usualForm, type Belt } from '../families/markings/belt';
import type { Basis } from '../families/markings/forms';
import { loopWithDistance, pulleysOf, type Pulleys } from '../families/markings/pulleys';
import type { BeltSection } from '../families/markings/sections';
import { bandedLike, equivalentOf, nearestTo, stockOf } from '../families/markings/stock';
import type { Candidate } from './identify';
import type { Inputs } from './inputs';

/** Another belt is a poor substitute from this share of the length. */
export const MAX_DIFFERENCE = 0.02;
/** Beyond this share, the length itself is asked for in place of a stock size. */
const FAR_FROM_STOCK = 0.1;

export interface Fit extends Candidate {
  /** The belt that was read or measured, or that the drive calls for. */
  sought?: Belt;
  /** What to ask for. */
  belt?: Belt;
  /** The stock size nearest to a measured belt or drive. */
  nearest?: Belt;
  pulleys?: Pulleys;
  /** At the measured distance between the shafts; without one, with `belt` fitted. */
  loop?: Loop;
}

/** A belt that could be fitted. Metres. */
export interface Offer {
  belt: Belt;
  /** How much longer it is than the belt sought, and how far the motor then moves out. */
  difference: number;
  shift: number;
  /** It differs by `MAX_DIFFERENCE` or more. */
  far: boolean;
}

const ofLength = (section: BeltSection, length: number, basis: Basis): Belt =>
  beltOf({ form: usualForm(section), section, number: fromSi(length, 'mm'), system: 'metric', basis });

const rounded = (belt: Belt): Belt => beltOf({ ...belt, number: Math.round(belt.number) });

/** Inch numbers come first where one is close, since they run in the finest steps. */
function nearestStock(sought: Belt, pulleys: Pulleys | undefined): Belt | undefined {
  const stock = stockOf(sought.section).filter((belt) => runningLength(belt) > (pulleys?.shortest ?? 0));
  const inch = nearestTo(
    sought,
    stock.filter(({ system }) => system === 'inch'),
  );
  const close = inch && Math.abs(longerBy(inch, sought)) < (MAX_DIFFERENCE / 2) * sought.stated;
  return close ? inch : nearestTo(sought, stock);
}

const loopOn = (pulleys: Pulleys | undefined, length: number): Loop | undefined =>
  pulleys && !atMost(length, pulleys.shortest)
    ? loopOfLength(pulleys.driver, pulleys.driven, length)
    : undefined;

/** The belt of one section, on the pulleys as far as they are known. */
export function fit(candidate: Candidate, inputs: Inputs): Fit | Problem {
  const { section, marked } = candidate;
  const { driverDiameter, drivenDiameter, centreDistance, outsideLength, measured } = inputs;
  const pulleys =
    driverDiameter && drivenDiameter
      ? pulleysOf([driverDiameter, drivenDiameter], { measured, layout: 'open' }, section)
      : undefined;
  if (pulleys && isProblem(pulleys)) return pulleys;
  const standing = pulleys && centreDistance ? loopWithDistance(pulleys, centreDistance) : undefined;
  if (standing && isProblem(standing)) return standing;
  if (marked) {
    return {
      ...candidate,
      pulleys,
      sought: marked,
      belt: marked,
      loop: standing ?? loopOn(pulleys, runningLength(marked)),
    };
  }

  const hasDatum = section.insideToDatum ?? section.pitchOffset;
  const sought = outsideLength
    ? ofLength(section, outsideLength, 'outside')
    : standing && ofLength(section, standing.length, hasDatum ? 'datum' : 'outside');
  if (!sought) return { section, pulleys };
  // A worn belt that is too short for the pulleys is a wrong measurement, which a longer size would hide.
  const nearest = nearestStock(sought, loopOn(pulleys, runningLength(sought)) && pulleys);
  const stocked = nearest && Math.abs(longerBy(nearest, sought)) < FAR_FROM_STOCK * sought.stated;
  const belt = stocked ? nearest : rounded(sought);
  return { section, pulleys, sought, nearest, belt, loop: standing ?? loopOn(pulleys, runningLength(belt)) };
}

/** Undefined if the belt does not go round the pulleys. Without pulleys, the motor moves half the difference. */
function offer(belt: Belt, from: Belt, { pulleys, loop }: Fit): Offer | undefined {
  const difference = longerBy(belt, from);
  const far = Math.abs(difference) >= MAX_DIFFERENCE * runningLength(from);
  if (!loop) return { belt, difference, far, shift: difference / 2 };
  const fitted = loopOn(pulleys, runningLength(from) + difference);
  return fitted && { belt, difference, far, shift: fitted.centreDistance - loop.centreDistance };
}

const NEIGHBOURS = 2;

export interface Offers {
  equivalent?: Offer;
  /** The belt to ask for, its equivalent and the stock sizes either side, by rising length. */
  offers: Offer[];
}

export function offersFor(found: Fit): Offers {
  const { section, sought, belt } = found;
  if (!sought || !belt) return { offers: [] };
  const other = equivalentOf(belt);
  const stock = stockOf(section).map((each) => bandedLike(each, belt));
  const around = [
    belt,
    ...stock.filter((each) => longerBy(each, belt) < -1e-6).slice(-NEIGHBOURS),
    ...stock.filter((each) => longerBy(each, belt) > 1e-6).slice(0, NEIGHBOURS),
  ].filter((each) => Math.abs(longerBy(each, belt)) < FAR_FROM_STOCK * belt.stated);
  const equivalent = other && offer(other, sought, found);
  const offers = around.filter(({ name }) => name !== other?.name).map((each) => offer(each, sought, found));
  return {
    equivalent,
    offers: [...offers, equivalent]
      .filter((each) => each !== undefined)
      .sort((a, b) => a.difference - b.difference),
  };
}
