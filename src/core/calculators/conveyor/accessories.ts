import { same } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { fromSi, toSi } from '../../quantity/units';
import { accessories, tripperKgf } from '../../tables/conveyors.json';
import { at, bandUpTo } from '../../tables/lookup';
import { invalid, type Problem } from '../../worksheet/findings';
import type { Conveyor } from './conveyor';
import type { Inputs } from './inputs';
import { isItemised } from './method';
import { feedSkirtsOf } from './secondary';

export interface Pulleys {
  head: number;
  tail: number;
  /** All the bend pulleys together. */
  bends: number;
}

/** The method's figures in SI: per width of belt, per length of skirt, and per pulley. */
export interface Rates {
  scraper: number;
  plough: number;
  skirtLoad: number;
  skirtRubber: number;
  headPulley: number;
  tailPulley: number;
  bendPulley: number;
}

/** The resistances that act at one place, N. */
export interface Accessories {
  rates: Rates;
  skirts: number;
  feed: number;
  /** ISO, itemised: the load's friction on the skirtboards while it speeds up. */
  feedSkirts: number;
  scrapers: number;
  plough: number;
  tripper: number;
  other: number;
  pulleys: Pulleys;
}

/** The head's, the tail's and one bend pulley's resistance, kgf. ISO's length coefficient covers them. */
function pulleyKgf(inputs: Inputs): [number, number, number] {
  const { method } = inputs;
  const driven = [inputs.drivePosition, inputs.secondDrivePosition];
  const { classic, cema5 } = accessories;
  if (method === 'iso-5048' && !isItemised(inputs)) return [0, 0, 0];
  if (method === 'cema-classic')
    return [classic.headPulleyKgf, classic.tailPulleyKgf, classic.otherPulleyKgf];
  return [
    driven.includes('head') ? 0 : cema5.tightPulleyKgf,
    driven.includes('tail') ? 0 : cema5.slackPulleyKgf,
    cema5.otherPulleyKgf,
  ];
}

function ratesOf({ inputs, pulleyDrags }: Conveyor): Rates {
  const figures = inputs.method === 'cema-classic' ? accessories.classic : accessories.cema5;
  const ploughs = { none: 0, full: figures.fullPloughKgfPerCm, partial: figures.partialPloughKgfPerCm };
  const [head, tail, bend] = pulleyKgf(inputs);
  return {
    scraper: toSi(figures.scraperKgfPerCm, 'kgf/cm'),
    plough: toSi(ploughs[inputs.plough], 'kgf/cm'),
    // The table's coefficient is in kgf per metre of skirt and per cm² of depth squared.
    skirtLoad: toSi(figures.skirtCoefficient, 'kgf/m') / toSi(1, 'cm2'),
    skirtRubber: toSi(figures.skirtRubberKgfPerM, 'kgf/m'),
    headPulley: pulleyDrags?.head.force ?? toSi(head, 'kgf'),
    tailPulley: pulleyDrags?.tail.force ?? toSi(tail, 'kgf'),
    bendPulley: pulleyDrags?.tail.force ?? toSi(bend, 'kgf'),
  };
}

export const sumOfPulleys = ({ head, tail, bends }: Pulleys): number => head + tail + bends;

function pulleysOf({ inputs, overrides }: Conveyor, rates: Rates): Pulleys {
  const [head, tail, bends] = [rates.headPulley, rates.tailPulley, inputs.bendPulleys * rates.bendPulley];
  const listed = head + tail + bends;
  const scale =
    overrides.pulleyResistance === undefined || listed === 0 ? 1 : overrides.pulleyResistance / listed;
  return { head: head * scale, tail: tail * scale, bends: bends * scale };
}

function tripperOf({ inputs, overrides }: Conveyor): number | undefined {
  if (!inputs.tripper) return 0;
  const row = bandUpTo(tripperKgf.upToWidthCm, fromSi(inputs.beltWidth, 'cm'));
  return overrides.tripperResistance ?? (row < 0 ? undefined : toSi(at(tripperKgf.force, row), 'kgf'));
}

export function accessoriesOf(conveyor: Conveyor): Accessories | Problem {
  const { inputs, skirtFactor, density } = conveyor;
  const { skirtLength, skirtDepth, beltWidth } = inputs;
  if (skirtFactor === undefined && skirtLength * skirtDepth > 0) {
    return invalid('skirtFactor', 'problems.needsSkirtFactor');
  }
  const tripper = tripperOf(conveyor);
  if (tripper === undefined) {
    const widest = q(toSi(at(tripperKgf.upToWidthCm, -1), 'cm'), 'length');
    return invalid('tripperResistance', 'problems.pastTheWidths', { widest });
  }
  const itemised = isItemised(inputs);
  if (itemised && density === undefined) return invalid('density', 'problems.needsDensityToItemise');
  const rates = ratesOf(conveyor);
  return {
    rates,
    skirts: skirtLength * (rates.skirtLoad * (skirtFactor ?? 0) * skirtDepth ** 2 + rates.skirtRubber),
    feed: inputs.method === 'cema-5' || itemised ? inputs.capacity * speedGain(inputs) : 0,
    feedSkirts: itemised && density ? feedSkirtsOf(inputs, speedGain(inputs), density) : 0,
    scrapers: (inputs.scrapers ?? 0) * rates.scraper * beltWidth,
    plough: rates.plough * beltWidth,
    tripper,
    other: inputs.otherResistance,
    pulleys: pulleysOf(conveyor, rates),
  };
}

/** How much the belt speeds the load up. Equal speeds in different units must give none, not a rounding error. */
export const speedGain = ({ beltSpeed, feedSpeed }: Inputs): number =>
  same(beltSpeed, feedSpeed) ? 0 : beltSpeed - feedSpeed;
