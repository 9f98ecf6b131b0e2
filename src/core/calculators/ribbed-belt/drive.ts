import type { Loop } from '../../geometry/twoPulleys';
import { atLeast, roundUp } from '../../quantity/compare';
import type { Measure } from '../../quantity/quantity';
import { toSi } from '../../quantity/units';
import { MAX_CENTRE_SHIFT, MAX_SPEED_ERROR } from '../../search/tolerances';
import { effectiveFriction, maxSpeedMPerS } from '../../tables/ribbed-belts.json';
import type { Check } from '../../worksheet/findings';
import type { Inputs, Overrides } from './inputs';
import { ratingOf, type Rating, type Unrated } from './rating';
import { pitchDiameter, type Section } from './sections';

/** A section, two effective diameters and the belt round them. */
export interface Layout {
  section: Section;
  driver: number;
  driven: number;
  loop: Loop;
}

export interface Job {
  inputs: Inputs;
  designPower: number | undefined;
}

/** In SI. What needs a speed or a power is left out without one. */
export interface Drive extends Layout {
  /** Driver speed over driven speed. */
  ratio: number;
  speeds?: { driver: number; driven: number; small: number; belt: number };
  speedError?: number;
  rating?: Rating;
  unrated?: Unrated;
  ribsNeeded?: number;
  ribs?: number;
}

const MIN_WRAP = toSi(120, 'deg');

export function completeDrive({ inputs, designPower }: Job, layout: Layout, overrides: Overrides): Drive {
  const { section, driver, driven, loop } = layout;
  const ratio = pitchDiameter(section, driven) / pitchDiameter(section, driver);
  const drive: Drive = { section, driver, driven, loop, ratio, ribs: inputs.ribs };
  const { driverSpeed, drivenSpeed } = inputs;
  if (driverSpeed === undefined) return drive;

  drive.speeds = {
    driver: driverSpeed,
    driven: driverSpeed / ratio,
    small: Math.max(driverSpeed, driverSpeed / ratio),
    belt: Math.PI * pitchDiameter(section, driver) * driverSpeed,
  };
  if (drivenSpeed !== undefined) drive.speedError = drive.speeds.driven / drivenSpeed - 1;
  const rating = ratingOf(section, loop, drive.speeds.small, overrides);
  if (typeof rating === 'string') drive.unrated = rating;
  else drive.rating = rating;
  if (drive.rating && designPower !== undefined) {
    const needed = designPower / drive.rating.perRib;
    drive.ribsNeeded = needed;
    drive.ribs ??= section.ribCounts.find((ribs) => atLeast(ribs, needed)) ?? roundUp(needed);
  }
  return drive;
}

/** At the design power, N. */
export interface Forces {
  pull: number;
  slack: number;
  tight: number;
  shaftLoad: number;
}

/** Euler–Eytelwein with the grooves' effective friction, as in JB/T 5983. */
export function forcesOf({ designPower }: Job, { speeds, loop }: Drive): Forces | undefined {
  if (!designPower || !speeds) return undefined;
  const pull = designPower / speeds.belt;
  const slack = pull / (Math.exp(effectiveFriction * loop.smallWrap) - 1);
  const tight = slack + pull;
  return { pull, slack, tight, shaftLoad: (tight + slack) * Math.sin(loop.smallWrap / 2) };
}

/** One check's bare numbers, in SI. */
export type Rule = [code: Check['code'], value: number, bound: Check['bound'], limit: number, as?: Measure];

/** The checks that can be made, the gravest first. */
export function rulesOf({ inputs, designPower }: Job, drive: Drive): Rule[] {
  const { section, loop, speeds, rating, ribs, speedError } = drive;
  const mostRibs = section.ribCounts.at(-1);
  const rules: Rule[] = [];
  if (designPower && rating && ribs)
    rules.push(['overloaded', designPower, 'max', ribs * rating.perRib, 'power']);
  if (speeds) rules.push(['belt-speed', speeds.belt, 'max', maxSpeedMPerS, 'velocity']);
  rules.push(['small-pulley', loop.small, 'min', section.leastDiameter, 'length']);
  rules.push(['small-wrap', loop.smallWrap, 'min', MIN_WRAP, 'angle']);
  if (ribs && mostRibs) rules.push(['many-ribs', ribs, 'max', mostRibs]);
  if (speedError !== undefined)
    rules.push(['speed-error', Math.abs(speedError), 'max', MAX_SPEED_ERROR, 'share']);
  if (inputs.centreDistance) {
    const shift = Math.abs(loop.centreDistance / inputs.centreDistance - 1);
    rules.push(['centre-moved', shift, 'max', MAX_CENTRE_SHIFT, 'share']);
  }
  return rules;
}
