import table from '../../../../core/tables/belt-markings.json';
import { say, type TextKey } from '../../../../core/worksheet/message';
import { heading, named, type Grid, type Heading, type Sheet } from '../sheet';
import { partIn } from './stockLengths';

const bySection = (
  title: TextKey,
  rows: Record<string, number | (number | null)[]>,
  ...head: Heading[]
): Grid => ({
  title: heading(title),
  head: [heading('tension.section'), ...head],
  rows: Object.entries(rows).map(([name, cells]) => [name, cells].flat()),
});

const mm = (key: TextKey): Heading => heading(key, 'mm');
const MASS = heading('results.beltMass', 'kg/m');

const conversions = [
  bySection('titles.sections', table.conversions, mm('marks.datumLessInside'), mm('marks.outsideLessDatum')),
  bySection('marks.noDatum', table.thickness, mm('marks.outsideLessInside')),
  bySection('marks.banded', table.banded, mm('marks.outsideLessInside')),
  bySection('marks.longInch', table.longInch, heading('marks.datumLessNumber', 'in')),
  bySection(
    'marks.doubleSided',
    table.doubleSided,
    mm('marks.effectiveLessNumber'),
    mm('marks.above'),
    mm('marks.effectiveLessDatum'),
  ),
];

const sizes = [
  bySection('titles.sections', table.sizes, mm('results.topWidth'), mm('results.height'), MASS),
  bySection('marks.cogged', table.coggedMass, MASS),
  bySection('marks.leastPulley', table.leastPulley, mm('marks.diameter')),
];

export default {
  texts: ['v-belt-tables', 'markings'],
  notes: table.notes,
  parts: [
    { title: say('marks.conversions'), blocks: conversions },
    { title: say('titles.beltSizes'), blocks: sizes },
    ...named(table.stock).map((list) =>
      partIn(list.name.startsWith('AV') ? 'mm' : 'in')({ ...list, rare: [] }),
    ),
  ],
} satisfies Sheet;
