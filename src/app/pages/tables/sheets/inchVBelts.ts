import { GROOVE_TYPES, type GrooveType } from '../../../../core/calculators/families/sections/inchSizes';
import {
  arcFactor,
  corrections,
  grooves,
  lengthTolerance,
  matchingLimit,
  maxBeltSpeedMetresPerSecond,
  maxFlexRate,
  notes,
  profiles,
  sections,
} from '../../../../core/tables/inch-v-belts.json';
import { at } from '../../../../core/tables/lookup';
import {
  lengthFactors,
  sections as ratings,
  speedRatioFactor,
} from '../../../../core/tables/ratings/inch-v-belts.json';
import { say } from '../../../../core/worksheet/message';
import {
  columns,
  heading,
  marked,
  matrix,
  named,
  records,
  upTo,
  type Grid,
  type Part,
  type Sheet,
} from '../sheet';

const SECTIONS = named(sections);
const PROFILES = named(profiles);

/** The belts whose datum length or length factor is listed under the corrections. */
const CORRECTED_LENGTHS = ['A75', 'C300', 'C360'];
const CORRECTED_FACTORS = ['C195'];

function profilePart({ name, designations, datumLengths }: (typeof PROFILES)[number]): Part {
  const belts = (sizes: number[]): string[] => sizes.map((size) => name + size);
  const stock = belts(designations);
  const blocks = [
    columns(
      heading('titles.stockBelts'),
      [heading('results.belt'), stock],
      [
        heading('columns.datumLength', 'in'),
        datumLengths.map((length, row) =>
          marked(length, 'corrected', CORRECTED_LENGTHS.includes(at(stock, row))),
        ),
      ],
    ),
  ];
  const lengthFactor = lengthFactors[name];
  if (lengthFactor) {
    const rated = belts(lengthFactor.designation);
    const factors = lengthFactor.factor.map((factor, row) =>
      marked(factor, 'corrected', CORRECTED_FACTORS.includes(at(rated, row))),
    );
    blocks.push(
      columns(
        heading('results.lengthFactor'),
        [heading('results.belt'), rated],
        [heading('columns.factor'), factors],
      ),
    );
  }
  return { title: say('titles.lengthsOf', { name }), folded: true, blocks };
}

const grooveGrid = (type: GrooveType): Grid =>
  records(
    heading(`options.groove.${type}`),
    grooves.filter((groove) => groove.type === type),
    [heading('columns.section'), (groove) => groove.profile],
    [
      heading(type === 'combination' ? 'columns.outsideUpTo' : 'columns.datumUpTo', 'in'),
      (groove) => upTo(groove.upToDiameter),
    ],
    [heading('grooveSizes.angle', 'deg'), (groove) => groove.angle],
    [heading('grooveSizes.datumWidth', 'in'), (groove) => groove.datumWidth],
    [
      heading('grooveSizes.topWidth', 'in'),
      ({ topWidth, profile, angle }) =>
        marked(topWidth, 'corrected', type === 'deep' && profile === 'D' && angle === 36),
    ],
    [heading('grooveSizes.depth', 'in'), (groove) => groove.minDepth],
    [heading('columns.outsideLessDatum', 'in'), (groove) => groove.twoHd],
    [heading('columns.outsideLessPitch', 'in'), (groove) => groove.twoAp],
    [heading('grooveSizes.spacing', 'in'), (groove) => groove.spacing],
    [heading('grooveSizes.edge', 'in'), (groove) => groove.edge],
  );

const sectionBlocks = [
  {
    ...matrix(
      heading('results.basicRating'),
      [heading('columns.section'), SECTIONS.map(({ name }) => name)],
      [heading('columns.constants'), ['k₁', 'k₂', 'k₃', 'k₄']],
      SECTIONS.map(({ name }) => ratings[name].rating),
    ),
    about: say('about.inchRating'),
  },
  records(
    heading('titles.pulleysAndBelts'),
    SECTIONS,
    [heading('columns.section'), (belt) => belt.name],
    [heading('columns.leastDatum', 'in'), (belt) => belt.minDatumDiameter],
    [heading('columns.leastCombination', 'in'), (belt) => belt.minDatumDiameterCombination],
    [heading('columns.mass', 'kg/m'), (belt) => belt.mass],
    [heading('steps.stiffness', 'N'), (belt) => belt.stiffness],
  ),
  records(
    heading('titles.insideToDatum'),
    PROFILES,
    [heading('columns.section'), (profile) => profile.name],
    [heading('columns.add', 'in'), (profile) => profile.insideToDatum],
  ),
  columns(
    heading('titles.limits'),
    [
      heading('columns.quantity'),
      [heading('columns.maxBeltSpeed', 'm/s'), heading('columns.maxFlexRate', 'Hz')],
    ],
    [heading('columns.value'), [maxBeltSpeedMetresPerSecond, maxFlexRate]],
  ),
];

const factorBlocks = [
  columns(
    heading('results.speedRatioFactor'),
    [heading('steps.fromRatio'), speedRatioFactor.fromRatio],
    [heading('columns.factor'), speedRatioFactor.factor],
  ),
  columns(
    heading('results.arcFactor'),
    ['(D − d)/C', arcFactor.x],
    [heading('figures.vv'), arcFactor.vv],
    [heading('figures.vFlat'), arcFactor.vFlat],
  ),
];

const toleranceBlocks = [
  columns(
    heading('results.lengthTolerance'),
    [heading('columns.numberUpTo'), lengthTolerance.upToDesignation],
    [heading('columns.value', 'in'), lengthTolerance.plusMinus],
  ),
  columns(
    heading('results.matchingLimit'),
    [heading('columns.numberUpTo'), matchingLimit.upToDesignation],
    [heading('columns.value', 'in'), matchingLimit.limit],
  ),
];

export default {
  texts: ['v-belt', 'inch-v-belt'],
  notes,
  corrections,
  parts: [
    { title: say('titles.sections'), blocks: sectionBlocks },
    { title: say('titles.ratioAndArc'), folded: true, blocks: factorBlocks },
    { title: say('titles.grooveSizes'), folded: true, blocks: GROOVE_TYPES.map(grooveGrid) },
    ...PROFILES.map(profilePart),
    { title: say('titles.tolerances'), folded: true, blocks: toleranceBlocks },
  ],
} satisfies Sheet;
