import { vBeltCatalogue } from '../families/v-belt/search/catalogue';
import calculator from '.';
import type { Inputs } from './inputs';
import { entriesOf } from './report';
import { SECTION_NAMES } from '../families/sections/inch';
import { methodFor } from './solve';

export const catalogue = vBeltCatalogue<Inputs>({
  calculator,
  unit: 'in',
  sectionNames: SECTION_NAMES,
  profiles: SECTION_NAMES.filter((name) => !name.endsWith('X')),
  madeToRatio: true,
  method: (inputs) => methodFor({ ...inputs, section: undefined, designation: undefined }, {}),
  entriesOf,
});
