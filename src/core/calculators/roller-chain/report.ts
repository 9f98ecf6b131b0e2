import { atLeast, atMost, isWhole } from '../../quantity/compare';
import { q, type Quantity } from '../../quantity/quantity';
import type { Use } from '../../quantity/rounding';
import { fromSi, toSi } from '../../quantity/units';
import type { Report, ResultGroup } from '../../worksheet/calculator';
import { note, unchecked, type Check, type Note } from '../../worksheet/findings';
import { say, type Message, type TextKey } from '../../worksheet/message';
import { serviceAssumptions, serviceDefaults } from '../families/duty/service';
import type { Chain } from './chains';
import { checksOf, type Drive } from './drive';
import type { Sprocket } from './layout';
import type { Solution } from './solve';

/** Usual practice: teeth on the small sprocket, centre distance in pitches, and wrap. */
const FEWEST_TEETH = 17;
const USUAL_PITCHES = [30, 50] as const;
const LEAST_WRAP = toSi(120, 'deg');

const length = (si: number, use?: Use): Quantity => q(si, 'length', use);

/** A pitch in inches keeps every digit in either unit. The few in whole millimetres have no exact inch size. */
const pitchOf = ({ pitch }: Chain): Quantity =>
  length(pitch, isWhole(fromSi(pitch, 'mm')) ? 'machined' : 'exact');

/** As a chain is ordered: 12B-2 has two strands. */
export const designationOf = ({ chain, strands }: Drive): string => `${chain.name}-${strands}`;

function groupsOf({ drive }: Solution): ResultGroup[] {
  const { chain, layout, ratingPerStrand, ratedPower } = drive;
  const { driver, driven } = layout;
  const rated = ratingPerStrand !== undefined && ratedPower !== undefined;
  return [
    {
      title: 'groups.chain',
      results: {
        chain: chain.name,
        otherName: chain.otherName,
        strands: drive.strands,
        pitch: pitchOf(chain),
        linksNeeded: layout.wanted?.linksNeeded,
        links: layout.links,
        length: length(layout.links * chain.pitch),
        centreDistance: length(layout.centreDistance, 'toothedCentres'),
        smallWrap: q(layout.smallWrap, 'angle'),
      },
    },
    {
      title: 'groups.sprockets',
      results: {
        driverDiameter: length(driver.pitchDiameter, 'machined'),
        drivenDiameter: length(driven.pitchDiameter, 'machined'),
        driverTipDiameter: length(driver.tipDiameter),
        drivenTipDiameter: length(driven.tipDiameter),
      },
    },
    {
      title: 'groups.speeds',
      results: {
        ratio: drive.ratio,
        drivenSpeed: q(drive.drivenSpeed, 'rotation'),
        chainSpeed: q(drive.chainSpeed, 'velocity'),
        speedVariation: q(drive.speedVariation, 'share'),
      },
    },
    {
      title: 'groups.load',
      results: {
        serviceFactor: drive.serviceFactor,
        designPower: q(drive.designPower, 'power'),
        ...(rated && {
          ratingPerStrand: q(ratingPerStrand, 'power'),
          strandFactor: drive.strandFactor,
          ratedPower: q(ratedPower, 'power'),
        }),
        pull: q(drive.pull, 'force'),
        breakingLoad: q(drive.breakingLoad, 'force'),
        safetyFactor: drive.safetyFactor,
      },
    },
  ];
}

function notesOf({ drive, inputs }: Solution, checks: Check[]): Note[] {
  const { chain, layout } = drive;
  const [least, most] = [USUAL_PITCHES[0] * chain.pitch, USUAL_PITCHES[1] * chain.pitch];
  const usualDistance = atLeast(layout.centreDistance, least) && atMost(layout.centreDistance, most);
  const wantedLinks = layout.wanted?.links ?? layout.links;
  return [
    !inputs.chain && checks.some(({ ok }) => !ok) && note('no-chain-passes'),
    drive.ratingPerStrand === undefined && note('no-rating', { chain: chain.name }),
    wantedLinks !== layout.links && note('links-given', { links: wantedLinks }),
    layout.links % 2 === 1 && note('odd-links'),
    drive.smallTeeth < FEWEST_TEETH && note('few-teeth', { least: FEWEST_TEETH }),
    !usualDistance &&
      note('centre-range', {
        fewest: USUAL_PITCHES[0],
        mostPitches: USUAL_PITCHES[1],
        least: length(least, 'tape'),
        most: length(most, 'tape'),
      }),
    layout.smallWrap < LEAST_WRAP && note('little-wrap', { least: q(LEAST_WRAP, 'angle') }),
    drive.rating && note('rating-scope'),
    note('rules-of-thumb'),
    note('not-covered'),
  ].filter((each) => !!each);
}

export function report(solution: Solution): Report {
  const { drive, inputs } = solution;
  const { chain, strands, layout } = drive;
  const { links } = layout;
  const checks = checksOf(drive);
  const rated = drive.ratedPower !== undefined;
  const designation = designationOf(drive);
  const order = (key: TextKey, { teeth, pitchDiameter }: Sprocket): Message =>
    say(key, { chain: designation, teeth, diameter: length(pitchDiameter, 'machined') });
  return {
    answer: [
      say('answer.chain', { chain: designation }),
      say('answer.links', { count: links }),
      say('answer.sprockets', { driver: inputs.driverTeeth, driven: inputs.drivenTeeth }),
      say('answer.centres', { distance: length(layout.centreDistance, 'toothedCentres') }),
    ],
    parts: [
      say('parts.chain', { chain: designation, pitch: pitchOf(chain), count: links }),
      order('parts.driverSprocket', layout.driver),
      order('parts.drivenSprocket', layout.driven),
    ],
    groups: groupsOf(solution),
    keyFigures: [
      'drivenSpeed',
      'chainSpeed',
      'designPower',
      ...(rated ? (['ratedPower'] as const) : []),
      'pull',
      'safetyFactor',
    ],
    checks,
    unchecked: [
      ...(rated ? [] : [unchecked('overloaded', 'ratingPerStrand', { chain: chain.name })]),
      ...(links % 2 === 1 ? [unchecked('cranked-link', 'links')] : []),
    ],
    assumptions: serviceAssumptions(drive.service),
    assumed: serviceDefaults(drive.service),
    notes: notesOf(solution, checks),
    estimates: strands > 1 ? ['breakingLoad', 'safetyFactor'] : [],
    picked: {
      ...(inputs.chain === undefined && { chain: chain.name }),
      ...(inputs.strands === undefined && { strands }),
      ...(inputs.links === undefined && { links }),
    },
  };
}
