import { vBeltCatalogue } from '../families/v-belt/search/catalogue';
import calculator from '.';
import type { Inputs } from './inputs';
import { entriesOf } from './report';
import { COGGED_NAMES, SECTION_NAMES, SECTIONS_BY_RATINGS } from '../families/sections/metric';
import { methodFor } from './solve';

const ALL = [...SECTION_NAMES, ...COGGED_NAMES];

/** Cogged belts have only a maker's rating, by which they would crowd out every drive that holds for any make. */
export const searchesCogged = ({
  ratings,
  family,
  section,
}: Partial<Record<keyof Inputs, unknown>>): boolean =>
  ratings === 'optibelt' || (section ? COGGED_NAMES.some((name) => name === section) : family === 'cogged');

export const catalogue = vBeltCatalogue<Inputs>({
  calculator,
  unit: 'mm',
  sectionNames: ALL,
  usualSections: (inputs) => (searchesCogged(inputs) ? ALL : SECTION_NAMES),
  profiles: SECTION_NAMES,
  madeToRatio: false,
  // Every family: the chart that comes with one of them plays no part in a search.
  method: (inputs) => ({ ...methodFor(inputs, {}), sections: SECTIONS_BY_RATINGS[inputs.ratings] }),
  entriesOf: (drive) => ({ ...entriesOf(drive), family: null }),
});
