import { metricRating } from '../../../../core/calculators/families/sections/metricRating';
import { SECTION_NAMES } from '../../../../core/calculators/families/sections/metricSizes';
import { at } from '../../../../core/tables/lookup';
import {
  arcFactor,
  cogged,
  corrections,
  notes,
  runOut,
  sections,
} from '../../../../core/tables/metric-v-belts.json';
import { sections as ratings } from '../../../../core/tables/ratings/metric-v-belts.json';
import { say } from '../../../../core/worksheet/message';
import { columns, heading, marked, matrix, named, records, type Cell, type Part, type Sheet } from '../sheet';

const ALL = SECTION_NAMES.map((name) => ({ name, ...sections[name], ...ratings[name] }));
type Section = (typeof ALL)[number];

const NAME: [Cell, (section: Section) => Cell] = [heading('columns.section'), ({ name }) => name];

/** Section, diameter and speed of the ratings that are listed under the corrections. */
const CORRECTED = ['SPZ 112 2400', 'SPZ 140 1450', 'SPZ 160 2800', 'C 315 200'];
/** Their addition in the second band was not printed. */
const INFERRED_ADDITION = ['SPA', 'SPB', 'SPC'];

function ratingCell(section: Section, power: number | null, diameter: number, speed: number): Cell {
  if (metricRating(section.name, section, diameter, speed, 1)?.estimate) return marked(power, 'estimate');
  return marked(power, 'corrected', CORRECTED.includes([section.name, diameter, speed].join(' ')));
}

function sectionPart(section: Section): Part {
  const { name, rating, ratioAddition, lengthFactor } = section;
  return {
    title: say('titles.section', { name }),
    folded: true,
    blocks: [
      matrix(
        heading('titles.rating', 'kW'),
        [heading('columns.smallPulley', 'mm'), rating.diameter],
        [heading('columns.smallPulleySpeed', 'rpm'), rating.speed],
        rating.power.map((powers, row) =>
          powers.map((power, column) =>
            ratingCell(section, power, at(rating.diameter, row), at(rating.speed, column)),
          ),
        ),
      ),
      columns(
        heading('titles.ratioAddition'),
        [heading('steps.fromRatio'), ratioAddition.fromRatio],
        [
          heading('steps.addition', 'kW'),
          ratioAddition.per1000Rpm.map((addition, band) =>
            marked(addition, 'estimate', band === 1 && INFERRED_ADDITION.includes(name)),
          ),
        ],
      ),
      columns(
        heading('results.lengthFactor'),
        [heading('columns.datumLength', 'mm'), lengthFactor.length],
        [heading('columns.factor'), lengthFactor.factor],
      ),
      { title: heading('titles.diameters', 'mm'), sizes: section.diameters },
      { title: heading('titles.lengths', 'mm'), sizes: section.lengths },
    ],
  };
}

const belts = records(
  heading('titles.beltSizes'),
  ALL,
  NAME,
  [heading('columns.family'), ({ family }) => say(family === 'narrow' ? 'cells.narrow' : 'cells.classical')],
  [heading('grooveSizes.topWidth', 'mm'), (belt) => belt.topWidth],
  [heading('grooveSizes.datumWidth', 'mm'), (belt) => belt.datumWidth],
  [heading('columns.height', 'mm'), (belt) => belt.height],
  [heading('columns.mass', 'kg/m'), (belt) => belt.mass],
  [heading('columns.maxBeltSpeed', 'm/s'), (belt) => belt.maxBeltSpeed],
  [heading('columns.maxFlexRate', 'Hz'), (belt) => belt.maxFlexRate],
  [heading('steps.stiffness', 'N'), (belt) => belt.stiffness],
  [heading('results.testForce', 'N'), (belt) => belt.testForce],
  [heading('columns.curveOffset', 'N'), (belt) => marked(belt.deflectionCurveOffset, 'estimate')],
);

const grooves = records(
  heading('titles.grooveSizes'),
  ALL,
  NAME,
  [heading('grooveSizes.topWidth', 'mm'), ({ groove }) => groove.topWidth],
  [heading('grooveSizes.aboveDatum', 'mm'), ({ groove }) => groove.aboveDatum],
  [heading('grooveSizes.depth', 'mm'), ({ groove }) => groove.depth],
  [heading('grooveSizes.spacing', 'mm'), ({ groove }) => groove.spacing],
  [heading('grooveSizes.edge', 'mm'), ({ groove }) => groove.edge],
  [heading('columns.smallUpTo', 'mm'), ({ groove }) => groove.smallAngleUpToDiameter],
  [heading('columns.smallAngle', 'deg'), ({ groove }) => groove.smallAngle],
  [heading('columns.largeAngle', 'deg'), ({ groove }) => groove.largeAngle],
);

const coggedBelts = records(
  heading('titles.cogged'),
  named(cogged),
  [heading('columns.section'), (belt) => belt.name],
  [heading('columns.groove'), (belt) => belt.profile],
  [heading('columns.mass', 'kg/m'), (belt) => belt.mass],
  [heading('columns.furtherPulleys', 'mm'), (belt) => belt.smallerDiameters],
);

const runOuts = columns(
  heading('titles.runOut'),
  [heading('columns.datumFrom', 'mm'), runOut.fromDiameter],
  [heading('columns.value', 'mm'), runOut.tolerance],
);

export default {
  texts: ['v-belt', 'metric-v-belt', 'v-belt-tables'],
  notes,
  corrections,
  parts: [
    {
      title: say('titles.beltsAndGrooves'),
      blocks: [
        belts,
        coggedBelts,
        grooves,
        { ...runOuts, about: say('about.runOut', { largest: runOut.largestDiameter }) },
      ],
    },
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
    ...ALL.map(sectionPart),
  ],
} satisfies Sheet;
