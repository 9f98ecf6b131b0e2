import {
  bushes,
  corrections,
  grooves,
  maxRimSpeed,
  notes,
  oneMaker,
  pulleys,
} from '../../../../core/tables/taper-pulleys.json';
import { say } from '../../../../core/worksheet/message';
import { columns, heading, matrix, range, records, type Part, type Sheet } from '../sheet';

function sectionPart(name: keyof typeof pulleys): Part {
  const rows = Object.entries<(number | null)[]>(pulleys[name]);
  const rare = Object.entries<number[]>(oneMaker[name]);
  const diameter = heading('columns.datumDiameter', 'mm');
  return {
    title: say('titles.section', { name }),
    folded: true,
    blocks: [
      matrix(
        heading('columns.bush'),
        [diameter, rows.map(([size]) => Number(size))],
        [heading('columns.grooves'), grooves],
        rows.map(([, row]) => grooves.map((_, column) => row[column]?.toString() ?? null)),
      ),
      records(
        heading('titles.oneMaker'),
        rare,
        [diameter, ([size]) => Number(size)],
        [heading('columns.grooves'), ([, counts]) => counts],
      ),
    ],
  };
}

export default {
  texts: ['v-belt-tables'],
  notes,
  corrections,
  parts: [
    {
      title: say('titles.bushes'),
      blocks: [
        records(
          heading('titles.bores'),
          Object.entries(bushes),
          [heading('columns.bush'), ([name]) => name],
          [heading('columns.bore', 'mm'), ([, bores]) => range(bores.slice(0, 2))],
          [heading('columns.shallowFrom', 'mm'), ([, bores]) => bores[2] ?? null],
        ),
        columns(
          heading('titles.limits'),
          [heading('columns.quantity'), [heading('columns.maxBeltSpeed', 'm/s')]],
          [heading('columns.value'), [maxRimSpeed]],
        ),
      ],
    },
    ...(Object.keys(pulleys) as (keyof typeof pulleys)[]).map(sectionPart),
  ],
} satisfies Sheet;
