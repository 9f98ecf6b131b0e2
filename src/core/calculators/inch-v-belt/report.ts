import type { Entries } from '../../design/design';
import { q } from '../../quantity/quantity';
import { toSi } from '../../quantity/units';
import { lengthTolerance, matchingLimit } from '../../tables/inch-v-belts.json';
import { bandUpTo } from '../../tables/lookup';
import { hasCount, type Drive } from '../families/v-belt/drive';
import { centreRangeNote } from '../families/v-belt/notes';
import { driveEntries, givenKeys, reportVBelt } from '../families/v-belt/report';
import type { Report } from '../../worksheet/calculator';
import { note, type Note } from '../../worksheet/findings';
import type { Value } from '../../worksheet/message';
import { grooveUsed, type InchSection } from '../families/sections/inch';
import { isStockSheave } from '../families/sections/narrowInchSizes';
import { ratioBandOf } from '../families/sections/ratingFormula';
import { withAnalysis } from './shigley/report';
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

/** Above this number, makers differ on whether it is the inside length. */
const LONG_BELT = 210;

function classicalNotes({ drive: { section, belt, large }, inputs, rounded, shigley }: Solution): Note[] {
  const isStandard = section.belts.some(({ size }) => size === belt.size);
  return [
    ...(belt.size > LONG_BELT && !isStandard
      ? [note('long-belt', { length: q(belt.length, 'length') })]
      : []),
    ...(rounded ? [note('exact-ratio', { exact: q(large.datum, 'length') })] : []),
    ...(inputs.lengthBasis === 'pitch' && !shigley ? [note('pitch-basis')] : []),
    ...(inputs.largePulley === 'flat' ? [note('flat-pulley')] : []),
    ...(inputs.groove === 'deep' ? [note('deep-groove')] : []),
    ...(grooveUsed(section.profile, inputs.groove) === inputs.groove ? [] : [note('combination-groove')]),
    ...(shigley ? [] : [note('inch-ratings')]),
  ];
}

function narrowNotes({ job, drive, inputs, shigley }: Solution): Note[] {
  const { section, small, large, beltCount } = drive;
  const sizes = hasCount(job, drive) ? [...new Set([small.outside, large.outside])] : [];
  const unlisted = sizes.filter((size) => !isStockSheave(section.profile, size, beltCount));
  return [
    ...(unlisted.length > 0
      ? [note('unlisted-sheave', { sizes: unlisted.map((size) => q(size, 'in')) })]
      : []),
    ...(inputs.lengthBasis === 'pitch' && !shigley ? [note('narrow-pitch-basis')] : []),
    ...(section.maker || shigley ? [] : [note('narrow-ratings')]),
  ];
}

export function report(solution: Solution): Report {
  const { drive, inputs, shigley } = solution;
  const { loop, belt } = drive;
  const { narrow } = drive.section;
  const { speedRatioFactor } = drive.section as InchSection;
  const flatLarge = inputs.largePulley === 'flat';
  const shared = reportVBelt(solution, {
    entries: entriesOf(drive),
    given: givenKeys(inputs),
    unit: 'in',
    narrow,
    flatLarge,
    pulleys: {
      smallPitchDiameter: q(drive.small.pitch, 'length'),
      largePitchDiameter: q(drive.large.pitch, 'length'),
    },
    belt: narrow
      ? {}
      : {
          lengthTolerance: byDesignation(
            lengthTolerance.upToDesignation,
            lengthTolerance.plusMinus,
            belt.size,
          ),
          matchingLimit: byDesignation(matchingLimit.upToDesignation, matchingLimit.limit, belt.size),
        },
    rating: {
      speedRatioFactor: shigley
        ? undefined
        : speedRatioFactor && ratioBandOf(speedRatioFactor, drive.ratio).factor,
    },
    assumed: { designation: belt.name },
    notes: [
      ...centreRangeNote(loop.centreDistance, loop.large, 3 * (loop.large + loop.small)),
      ...(narrow ? narrowNotes(solution) : classicalNotes(solution)),
      note('not-for-vehicles'),
      note('run-out'),
    ],
  });
  return shigley ? withAnalysis(shared, solution, shigley) : shared;
}
