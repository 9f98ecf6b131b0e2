import { vBeltCatalogue } from '../families/v-belt/search/catalogue';
import calculator from '.';
import type { Inputs } from './inputs';
import { entriesOf } from './report';
import { SECTION_NAMES, SECTIONS } from '../families/sections/metric';
import { methodFor } from './solve';

export const catalogue = vBeltCatalogue<Inputs>({
  calculator,
  unit: 'mm',
  sectionNames: SECTION_NAMES,
  profiles: SECTION_NAMES,
  madeToRatio: false,
  // Both families: the chart that comes with one of them plays no part in a search.
  method: (inputs) => ({ ...methodFor(inputs, {}), sections: SECTIONS }),
  entriesOf: (drive) => ({ ...entriesOf(drive), family: null }),
});
