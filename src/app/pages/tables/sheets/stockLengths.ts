import type { StockList } from '../../../../core/calculators/families/sections/stockSizes';
import { cogged, inch, notes } from '../../../../core/tables/stock-lengths.json';
import { at } from '../../../../core/tables/lookup';
import { say } from '../../../../core/worksheet/message';
import { heading, named, range, records, type Part, type Sheet } from '../sheet';

export const partIn =
  (unit: 'mm' | 'in') =>
  ({ name, ranges, extras, rare }: StockList & { name: string }): Part => ({
    title: say('titles.section', { name }),
    folded: name !== 'A',
    blocks: [
      records(
        heading(unit === 'mm' ? 'titles.lengths' : 'titles.stockNumbers'),
        ranges,
        [heading('columns.sizes', unit), (sizes) => range(sizes.slice(0, 2))],
        [heading('columns.step', unit), (sizes) => at(sizes, 2)],
      ),
      { title: heading('titles.furtherSizes', unit), sizes: extras },
      { title: heading('titles.rareSizes', unit), sizes: rare },
    ].filter((block) => !('sizes' in block) || block.sizes.length > 0),
  });

export default {
  texts: ['v-belt-tables'],
  notes,
  parts: [...named(inch).map(partIn('in')), ...named(cogged).map(partIn('mm'))],
} satisfies Sheet;
