import { atLeast, atMost } from '../../quantity/compare';
import { q, type Quantity } from '../../quantity/quantity';
import { toSi } from '../../quantity/units';
import type { Report, ResultGroup } from '../../worksheet/calculator';
import { note, type Check, type Note } from '../../worksheet/findings';
import { say, type Message, type TextKey } from '../../worksheet/message';
import { checksOf, type Drive } from './drive';
import type { Sprocket } from './layout';
import type { Solution } from './solve';

/** Usual practice: teeth on the small sprocket, centre distance in pitches, and wrap. */
const FEWEST_TEETH = 17;
const USUAL_PITCHES = [30, 50] as const;
const LEAST_WRAP = toSi(120, 'deg');

const length = (si: number): Quantity => q(si, 'length');

/** As a chain is ordered: 12B-2 has two strands. */
export const designationOf = ({ chain, strands }: Drive): string => `${chain.name}-${strands}`;

function groupsOf({ drive, inputs }: Solution): ResultGroup[] {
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
        pitch: length(chain.pitch),
        linksNeeded: layout.wanted?.linksNeeded,
        links: layout.links,
        length: length(layout.links * chain.pitch),
        centreDistance: length(layout.centreDistance),
        smallWrap: q(layout.smallWrap, 'angle'),
      },
    },
    {
      title: 'groups.sprockets',
      results: {
        driverDiameter: length(driver.pitchDiameter),
        drivenDiameter: length(driven.pitchDiameter),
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
        serviceFactor: inputs.serviceFactor,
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
        least: length(least),
        most: length(most),
      }),
    layout.smallWrap < LEAST_WRAP && note('little-wrap', { least: q(LEAST_WRAP, 'angle') }),
    drive.rating && note('rating-scope'),
    note('rules-of-thumb'),
  ].filter((each) => !!each);
}

export function report(solution: Solution): Report {
  const { drive, inputs } = solution;
  const { chain, strands, layout } = drive;
  const { links } = layout;
  const checks = checksOf(drive);
  const designation = designationOf(drive);
  const order = (key: TextKey, { teeth, pitchDiameter }: Sprocket): Message =>
    say(key, { chain: designation, teeth, diameter: length(pitchDiameter) });
  return {
    answer: [
      say('answer.chain', { chain: designation }),
      say('answer.links', { count: links }),
      say('answer.sprockets', { driver: inputs.driverTeeth, driven: inputs.drivenTeeth }),
      say('answer.centres', { distance: length(layout.centreDistance) }),
      ...(drive.ratingPerStrand === undefined ? [say('answer.unrated')] : []),
    ],
    parts: [
      say('parts.chain', { chain: designation, pitch: length(chain.pitch), strands, links }),
      order('parts.driverSprocket', layout.driver),
      order('parts.drivenSprocket', layout.driven),
    ],
    groups: groupsOf(solution),
    checks,
    notes: notesOf(solution, checks),
    estimates: strands > 1 ? ['breakingLoad', 'safetyFactor'] : [],
    picked: {
      ...(inputs.chain === undefined && { chain: chain.name }),
      ...(inputs.strands === undefined && { strands }),
      ...(inputs.links === undefined && { links }),
    },
  };
}
