import { isProblem } from '../../worksheet/findings';
import { vBeltCatalogue } from '../families/v-belt/search/catalogue';
import calculator from '.';
import { isNarrow } from './designation';
import type { Inputs } from './inputs';
import { entriesOf } from './report';
import { SECTION_NAMES } from '../families/sections/inch';
import { NARROW_NAMES } from '../families/sections/narrowInch';
import { LETTER_NAMES } from './shigley/sections';
import { methodFor } from './solve';

const ALL = [...SECTION_NAMES, ...NARROW_NAMES];

export const catalogue = vBeltCatalogue<Inputs>({
  calculator,
  unit: 'in',
  sectionNames: ALL,
  // Narrow belts would crowd out the classical ones that a course asks for.
  usualSections: (inputs) =>
    inputs.ratings === 'shigley' ? LETTER_NAMES : isNarrow(inputs) ? ALL : SECTION_NAMES,
  profiles: ALL.filter((name) => !name.endsWith('X')),
  madeToRatio: true,
  method(inputs) {
    const open = { ...inputs, section: undefined, designation: undefined };
    const classical = methodFor({ ...open, family: 'classical' }, {});
    // Shigley does not rate 3V to 8V.
    if (inputs.ratings === 'shigley') return classical;
    const narrow = methodFor({ ...open, family: 'narrow' }, {});
    if (isProblem(classical) || isProblem(narrow)) return classical;
    return { ...classical, sections: [...classical.sections, ...narrow.sections] };
  },
  entriesOf: (drive) => ({ ...entriesOf(drive), family: null }),
});
