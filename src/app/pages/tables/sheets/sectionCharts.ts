import type { Unit } from '../../../../core/quantity/units';
import {
  inchClassical,
  inchNarrow,
  metricClassical,
  narrow,
  notes,
} from '../../../../core/tables/section-charts.json';
import type { SectionChart } from '../../../../core/calculators/families/v-belt/sectionChart';
import { say, type TextKey } from '../../../../core/worksheet/message';
import { columns, heading, type Part, type Sheet } from '../sheet';

const chartPart = (title: TextKey, { boundaries, powerUnit }: SectionChart): Part => ({
  title: say(title),
  blocks: boundaries.map(({ smaller, larger, speed, power }) =>
    columns(
      { label: say('titles.boundary', { smaller, larger }) },
      [heading('columns.smallPulleySpeed', 'rpm'), speed],
      [heading('results.designPower', powerUnit as Unit), power],
    ),
  ),
});

export default {
  texts: ['v-belt-tables'],
  notes,
  parts: [
    chartPart('titles.narrowChart', narrow),
    chartPart('titles.classicalChart', metricClassical),
    chartPart('titles.inchChart', inchClassical),
    chartPart('titles.narrowInchChart', inchNarrow),
  ],
} satisfies Sheet;
