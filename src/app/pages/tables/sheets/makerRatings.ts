import type text from '../../../../../locales/en/v-belt-tables.json';
import {
  additionFromRatio,
  arcFactor,
  corrections,
  lengthFactors,
  notes,
  sections,
} from '../../../../core/tables/maker-ratings.json';
import { say } from '../../../../core/worksheet/message';
import {
  columns,
  heading,
  matrix,
  named,
  range,
  records,
  type Cell,
  type Heading,
  type Sheet,
} from '../sheet';

declare module '../../../../core/worksheet/message' {
  interface Texts {
    'v-belt-tables': typeof text;
  }
}

const SECTIONS = named(sections);
const NAMES: [Heading, Cell[]] = [heading('columns.section'), SECTIONS.map(({ name }) => name)];

const ratings = [
  {
    ...matrix(
      heading('results.basicRating'),
      NAMES,
      [heading('columns.constants'), ['k₁', 'k₂', 'k₃ × 10⁹', 'k₄']],
      SECTIONS.map(({ rating }) => rating),
    ),
    about: say('about.makerRating'),
  },
  matrix(
    heading('steps.ratioAddition'),
    NAMES,
    [heading('steps.fromRatio'), additionFromRatio],
    SECTIONS.map(({ addition }) => addition),
  ),
  records(
    heading('titles.limits'),
    SECTIONS,
    [heading('columns.section'), (belt) => belt.name],
    [heading('columns.type'), (belt) => belt.line],
    [heading('columns.smallPulley', 'mm'), (belt) => range(belt.diameter)],
    [heading('columns.smallPulleySpeed', 'rpm'), (belt) => range(belt.speed)],
    [heading('columns.maxBeltSpeed', 'm/s'), (belt) => belt.maxBeltSpeed],
  ),
];

export default {
  texts: ['v-belt', 'v-belt-tables'],
  notes,
  corrections,
  parts: [
    { title: say('titles.sections'), blocks: ratings },
    {
      title: say('results.arcFactor'),
      folded: true,
      blocks: [
        columns(
          heading('columns.bothGrooved'),
          ['(D − d)/C', arcFactor.x],
          [heading('columns.factor'), arcFactor.factor],
        ),
      ],
    },
    {
      title: say('results.lengthFactor'),
      folded: true,
      blocks: named(lengthFactors).map(({ name, length, factor }) =>
        columns(
          { label: say('titles.section', { name }) },
          [heading('columns.datumLength', 'mm'), length],
          [heading('columns.factor'), factor],
        ),
      ),
    },
  ],
} satisfies Sheet;
