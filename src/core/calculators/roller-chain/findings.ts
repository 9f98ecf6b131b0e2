import { atLeast, atMost, roundDown } from '../../quantity/compare';
import { q } from '../../quantity/quantity';
import { toSi } from '../../quantity/units';
import { preferredTeeth } from '../../tables/chain-ratings.json';
import { strandFactor as STRAND_FACTORS } from '../../tables/roller-chains.json';
import { check, note, unchecked, type Check, type Note, type Unchecked } from '../../worksheet/findings';
import { say, type Message } from '../../worksheet/message';
import { speedChecks } from '../families/duty/wheels';
import { wearOf, type Drive } from './drive';
import type { Inputs } from './inputs';

/** Breaking load over pull, where the table has no figure: a rule of thumb. */
export const MIN_SAFETY_FACTOR = 7;
/** m/s: a rule of thumb. */
const MAX_CHAIN_SPEED = 20;
/** The rating formulas are made for this many teeth or more. */
const FEWEST_RATED_TEETH = 11;
/** Usual practice: teeth on the small sprocket, centre distance in pitches, and wrap. */
const FEWEST_TEETH = 17;
const USUAL_PITCHES = [30, 50] as const;
export const LEAST_WRAP = toSi(120, 'deg');

function overloadRemedy({ designPower = 0, ratingPerStrand = 0, strands }: Drive): Message {
  const enough = STRAND_FACTORS.findIndex((factor) => atLeast(factor * ratingPerStrand, designPower)) + 1;
  return enough > strands ? say('remedies.strands', { strands: enough }) : say('remedies.chain');
}

function safetyCheck({ load }: Drive): Check | undefined {
  const value = load?.leastSafetyFactor ? load.dynamicSafetyFactor : load?.safetyFactor;
  if (value === undefined) return undefined;
  return check('low-safety', value, 'min', load?.leastSafetyFactor ?? MIN_SAFETY_FACTOR, {
    value: roundDown(10 * value) / 10,
  });
}

/** The gravest first. */
export function checksOf(drive: Drive): Check[] {
  const { designPower, ratedPower, speeds, load } = drive;
  return [
    designPower !== undefined &&
      ratedPower !== undefined &&
      check('overloaded', q(designPower, 'power'), 'max', q(ratedPower, 'power'), {
        remedy: overloadRemedy(drive),
      }),
    safetyCheck(drive),
    speeds &&
      load?.galling &&
      check('galling', q(speeds.small, 'rotation'), 'max', q(load.galling.speed, 'rotation')),
    speeds && check('chain-speed', q(speeds.chain, 'velocity'), 'max', q(MAX_CHAIN_SPEED, 'velocity')),
    ...speedChecks(drive.speedError),
  ].filter((each) => !!each);
}

export function uncheckedOf(drive: Drive): Unchecked[] {
  const { chain, speeds, designPower, ratedPower, layout } = drive;
  const lacking = (code: Unchecked['code']): Unchecked =>
    designPower
      ? { code, field: 'driverSpeed', message: say('missing.speed') }
      : { code, field: 'power', message: say('missing.power') };
  const params = { chain: chain.name };
  return [
    !(designPower && ratedPower) &&
      (chain.constants || ratedPower
        ? lacking('overloaded')
        : unchecked('overloaded', 'ratingPerStrand', params)),
    !drive.load?.safetyFactor &&
      (chain.breakingLoad ? lacking('low-safety') : unchecked('low-safety', undefined, params)),
    !speeds && { code: 'chain-speed' as const, field: 'driverSpeed', message: say('missing.speed') },
    drive.rating &&
      drive.smallTeeth < FEWEST_RATED_TEETH &&
      unchecked('rating-range', undefined, { least: FEWEST_RATED_TEETH }),
    layout.links % 2 === 1 && unchecked('cranked-link', 'links'),
  ].filter((each) => !!each);
}

export const exceedsCautiousRating = ({ designPower = 0, cautiousPower = Infinity }: Drive): boolean =>
  !atMost(designPower, cautiousPower);

function wearNote(drive: Drive): Note | undefined {
  const wear = wearOf(drive);
  if (!wear) return undefined;
  if (!wear.allowable) return note('wear-not-advised');
  if (atMost(wear.pressure, wear.allowable)) return undefined;
  return note('joint-pressure', { pressure: q(wear.pressure, 'stress'), limit: q(wear.allowable, 'stress') });
}

export function notesOf(drive: Drive, inputs: Inputs, checks: Check[]): Note[] {
  const { chain, layout } = drive;
  const [least, most] = [USUAL_PITCHES[0] * chain.pitch, USUAL_PITCHES[1] * chain.pitch];
  const usualDistance = atLeast(layout.centreDistance, least) && atMost(layout.centreDistance, most);
  const wantedLinks = layout.wanted?.links ?? layout.links;
  const unusual = (['driverTeeth', 'drivenTeeth'] as const).filter(
    (key) => !inputs[key] && !preferredTeeth.includes(drive[key]),
  );
  return [
    !inputs.chain && !inputs.pitch && checks.some(({ ok }) => !ok) && note('no-chain-passes'),
    !chain.constants && drive.ratingPerStrand === undefined && note('no-rating', { chain: chain.name }),
    chain.standIn !== undefined && note('stand-in', { chain: chain.name, other: chain.standIn }),
    chain.british && drive.rating && note('estimated-rating'),
    exceedsCautiousRating(drive) && note('cautious-rating', { power: q(drive.cautiousPower ?? 0, 'power') }),
    wearNote(drive),
    wantedLinks !== layout.links && note('links-given', { links: wantedLinks }),
    layout.links % 2 === 1 && note('odd-links'),
    unusual.length > 0 && note('unusual-sprocket', { teeth: unusual.map((key) => drive[key]) }),
    drive.smallTeeth < FEWEST_TEETH && note('few-teeth', { least: FEWEST_TEETH }),
    !usualDistance &&
      note('centre-range', {
        fewest: USUAL_PITCHES[0],
        mostPitches: USUAL_PITCHES[1],
        least: q(least, 'length', 'tape'),
        most: q(most, 'length', 'tape'),
      }),
    layout.smallWrap < LEAST_WRAP && note('little-wrap', { least: q(LEAST_WRAP, 'angle') }),
    drive.rating && note('rating-scope'),
    drive.speeds && note('rules-of-thumb'),
    note('not-covered'),
  ].filter((each) => !!each);
}
