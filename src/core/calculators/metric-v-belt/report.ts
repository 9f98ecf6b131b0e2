import type { Entries } from '../../design/design';
import { written } from '../../quantity/quantity';
import { narrow } from '../../tables/section-charts.json';
import type { Drive } from '../families/v-belt/drive';
import { centreRangeNote } from '../families/v-belt/notes';
import { driveEntries, givenKeys, reportVBelt } from '../families/v-belt/report';
import type { Report } from '../../worksheet/calculator';
import { note } from '../../worksheet/findings';
import { runOutNote } from './runOut';
import type { Solution } from './solve';

/** The usual centre distances, as multiples of D + d. From the Polish worked example. */
export const CENTRE_RANGE = [0.7, 2] as const;

/** The inputs that fix this drive. */
export const entriesOf = (drive: Drive): Entries => ({
  ...driveEntries(drive, 'mm'),
  length: written(drive.belt.length, 'mm'),
});

export function report(solution: Solution): Report {
  const { drive, inputs, overrides, otherCount } = solution;
  const { loop, rating, section } = drive;
  const sum = loop.small + loop.large;
  return reportVBelt(solution, {
    entries: entriesOf(drive),
    given: [...givenKeys(inputs), ...givenKeys(overrides)],
    unit: 'mm',
    narrow: solution.method.chart === narrow,
    notes: [
      ...(rating?.aboveTable ? [note('above-the-table')] : []),
      ...(rating?.estimate ? [note('estimated-rating')] : []),
      ...centreRangeNote(loop.centreDistance, CENTRE_RANGE[0] * sum, CENTRE_RANGE[1] * sum),
      ...(section.maker || drive.unrated ? [] : [note('standard-ratings')]),
      ...(otherCount
        ? [note(section.maker ? 'count-by-standard' : 'count-by-maker', { number: otherCount })]
        : []),
      runOutNote(drive),
    ],
  });
}
