import type { Entries } from '../../design/design';
import { q } from '../../quantity/quantity';
import { toSi } from '../../quantity/units';
import { lengthTolerance, matchingLimit } from '../../tables/inch-v-belts.json';
import { bandUpTo } from '../../tables/lookup';
import type { Drive } from '../families/v-belt/drive';
import { centreRangeNote } from '../families/v-belt/notes';
import { driveEntries, givenKeys, reportVBelt } from '../families/v-belt/report';
import type { Report } from '../../worksheet/calculator';
import { note } from '../../worksheet/findings';
import type { Value } from '../../worksheet/message';
import { ratioBand } from '../families/sections/inchRating';
import { grooveUsed } from '../families/sections/inch';
import type { Solution } from './solve';

/** The inputs that fix this drive. */
export const entriesOf = (drive: Drive): Entries => ({
  ...driveEntries(drive, 'in'),
  designation: drive.belt.size,
});

function byDesignation(edges: number[], inches: number[], size: number): Value | undefined {
  const found = inches[bandUpTo(edges, size)];
  return found && q(toSi(found, 'in'), 'length');
}

export function report(solution: Solution): Report {
  const { drive, inputs } = solution;
  const { loop, section, belt } = drive;
  const flatLarge = inputs.largePulley === 'flat';
  return reportVBelt(solution, {
    entries: entriesOf(drive),
    given: givenKeys(inputs),
    unit: 'in',
    flatLarge,
    pulleys: {
      smallPitchDiameter: q(drive.small.pitch, 'length'),
      largePitchDiameter: q(drive.large.pitch, 'length'),
    },
    belt: {
      lengthTolerance: byDesignation(lengthTolerance.upToDesignation, lengthTolerance.plusMinus, belt.size),
      matchingLimit: byDesignation(matchingLimit.upToDesignation, matchingLimit.limit, belt.size),
    },
    rating: { speedRatioFactor: ratioBand(drive.ratio).factor },
    assumed: { designation: belt.name },
    notes: [
      ...(section.belts.some(({ size }) => size === belt.size)
        ? []
        : [note('not-stock', { belt: belt.name })]),
      ...centreRangeNote(loop.centreDistance, loop.large, 3 * (loop.large + loop.small)),
      ...(solution.rounded ? [note('exact-ratio', { exact: q(drive.large.datum, 'length') })] : []),
      ...(inputs.lengthBasis === 'pitch' ? [note('pitch-basis')] : []),
      ...(flatLarge ? [note('flat-pulley')] : []),
      ...(inputs.groove === 'deep' ? [note('deep-groove')] : []),
      ...(grooveUsed(section.profile, inputs.groove) === inputs.groove ? [] : [note('combination-groove')]),
      note('inch-ratings'),
      note('not-for-vehicles'),
      note('run-out'),
    ],
  });
}
