import table from '../../../../core/tables/ribbed-belts.json';
import { say } from '../../../../core/worksheet/message';
import { columns, heading, marked, named, range, records, type Sheet } from '../sheet';

const { notes, corrections, addOnShare, arcFactor } = table;
const SECTIONS = named(table.sections);
const RATED = SECTIONS.flatMap(({ name, rating }) => (rating ? { name, ...rating } : []));
const FACTORED = SECTIONS.flatMap(({ name, lengthFactor }) =>
  lengthFactor ? { name, ...lengthFactor } : [],
);

const sizes = records(
  heading('titles.beltSizes'),
  SECTIONS,
  [heading('columns.section'), (belt) => belt.name],
  [heading('columns.pitch', 'mm'), (belt) => belt.ribPitchMm],
  [heading('columns.height', 'mm'), (belt) => belt.heightMm],
  [heading('ribbed.massPerRib', 'kg/m'), (belt) => belt.kgPerMPerRib],
  [heading('columns.leastPulley', 'mm'), (belt) => belt.leastDiameterMm],
  [heading('ribbed.offset', 'mm'), (belt) => belt.effectiveLineOffsetMm],
  [heading('ribbed.edge', 'mm'), (belt) => belt.leastEdgeMm],
);

const limits = columns(
  heading('titles.limits'),
  [
    heading('columns.quantity'),
    [
      heading('columns.maxBeltSpeed', 'm/s'),
      heading('ribbed.castIron', 'm/s'),
      heading('ribbed.grooveAngle', 'deg'),
      heading('columns.friction'),
    ],
  ],
  [
    heading('columns.value'),
    [table.maxSpeedMPerS, table.castIronMaxSpeedMPerS, table.grooveAngleDeg, table.effectiveFriction],
  ],
);

const ratings = [
  {
    ...records(
      heading('titles.rating'),
      RATED,
      [heading('columns.section'), (belt) => belt.name],
      [{ label: 'a', unit: 'mm' }, (belt) => belt.diameterAddMm],
      ['c₁', (belt) => belt.c1],
      ['c₂', (belt) => belt.c2],
      ['c₃ × 10⁹', (belt) => belt.c3Billionths],
      ['c₄', (belt) => belt.c4],
      [heading('ribbed.fullAddOn', 'kW'), (belt) => belt.fullAddOnKwPer1000Rpm],
      [heading('ribbed.checkedDiameter', 'mm'), (belt) => belt.checkedToDiameterMm],
      [heading('ribbed.checkedSpeed', 'rpm'), (belt) => belt.checkedToRpm],
    ),
    about: say('ribbed.rating'),
  },
  columns(
    heading('titles.ratioAddition'),
    [heading('steps.fromRatio'), addOnShare.fromRatio],
    [heading('steps.ninths'), addOnShare.ninths],
  ),
  records(
    heading('results.lengthFactor'),
    FACTORED,
    [heading('columns.section'), (belt) => belt.name],
    [heading('ribbed.slope'), (belt) => belt.slope],
    [heading('ribbed.reference', 'mm'), (belt) => belt.referenceLengthMm],
    [heading('ribbed.lengths', 'mm'), (belt) => range(belt.spanMm)],
  ),
  columns(
    heading('results.arcFactor'),
    [heading('columns.wrap', 'deg'), arcFactor.wrapDeg],
    [
      heading('columns.factor'),
      arcFactor.factor.map((factor, row) => marked(factor, 'corrected', row === 0)),
    ],
  ),
];

export default {
  texts: ['ribbed-belt'],
  notes,
  corrections,
  parts: [
    { title: say('titles.sections'), blocks: [sizes, limits] },
    { title: say('groups.rating'), blocks: ratings },
    ...SECTIONS.map(({ name, ribCounts, diametersMm, stockLengthsMm }) => ({
      title: say('titles.section', { name }),
      folded: true,
      blocks: [
        { title: heading('results.ribs'), sizes: ribCounts },
        { title: heading('ribbed.diameters', 'mm'), sizes: diametersMm },
        { title: heading('ribbed.lengths', 'mm'), sizes: stockLengthsMm },
      ].filter((series) => series.sizes.length > 0),
    })),
  ],
} satisfies Sheet;
