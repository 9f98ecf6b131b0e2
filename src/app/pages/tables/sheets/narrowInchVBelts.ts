import {
  coggedDesignations,
  corrections,
  maxBeltSpeedFeetPerMinute,
  maxFlexRate,
  notes,
  profiles,
  sections,
} from '../../../../core/tables/narrow-inch-v-belts.json';
import {
  sections as ratings,
  speedRatioFactor,
} from '../../../../core/tables/ratings/narrow-inch-v-belts.json';
import { say } from '../../../../core/worksheet/message';
import { columns, heading, matrix, named, records, upTo, type Cell, type Part, type Sheet } from '../sheet';

const PROFILES = named(profiles).map((profile) => ({ ...profile, ...ratings[profile.name] }));
const NAME: [Cell, (section: { name: string }) => Cell] = [heading('columns.section'), ({ name }) => name];

const profilePart = ({
  name,
  designations,
  lengthFactor,
  groove,
  allowance,
  sheaves,
}: (typeof PROFILES)[number]): Part => ({
  title: say('titles.section', { name }),
  folded: true,
  blocks: [
    columns(
      heading('results.lengthFactor'),
      [heading('results.belt'), designations.map((size) => name + size)],
      [heading('columns.factor'), lengthFactor],
    ),
    ...(name === '5V' ? [{ title: heading('titles.coggedNumbers'), sizes: coggedDesignations['5VX'] }] : []),
    ...sheaves.map(({ grooves, diameters }) => ({
      title: heading('titles.stockSheaves', 'in'),
      about: say('about.grooves', { grooves }),
      sizes: diameters,
    })),
    columns(
      heading('titles.grooveSizes'),
      [heading('columns.outsideUpTo', 'in'), groove.upToDiameter.map(upTo)],
      [heading('grooveSizes.angle', 'deg'), groove.angle],
    ),
    columns(
      heading('steps.allowances'),
      [heading('columns.numberUpTo'), allowance.upToDesignation],
      [heading('results.fittingAllowance', 'mm'), allowance.fitting],
      [heading('results.takeUpAllowance', 'mm'), allowance.takeUp],
    ),
  ],
});

const sectionBlocks = [
  {
    ...matrix(
      heading('results.basicRating'),
      [heading('columns.section'), PROFILES.map(({ name }) => name)],
      [heading('columns.constants'), ['k₁', 'k₂', 'k₃', 'k₄']],
      PROFILES.map(({ rating }) => rating),
    ),
    about: say('about.inchRating'),
  },
  records(
    heading('titles.pulleysAndBelts'),
    named(sections),
    NAME,
    [heading('columns.leastPulley', 'in'), (belt) => belt.minDiameter],
    [heading('columns.mass', 'kg/m'), (belt) => belt.mass],
  ),
  records(
    heading('titles.beltSizes'),
    PROFILES,
    NAME,
    [heading('grooveSizes.topWidth', 'in'), (belt) => belt.topWidth],
    [heading('columns.height', 'in'), (belt) => belt.height],
    [heading('steps.stiffness', 'N'), (belt) => belt.stiffness],
    [heading('columns.outsideUpTo', 'in'), (belt) => belt.maxDiameter],
    [heading('columns.speedUpTo', 'rpm'), (belt) => belt.maxSpeed],
    [heading('columns.maxBeltSpeed', 'ft/min'), () => maxBeltSpeedFeetPerMinute],
    [heading('columns.maxFlexRate', 'Hz'), () => maxFlexRate],
  ),
  records(
    heading('titles.grooveSizes'),
    PROFILES,
    NAME,
    [heading('grooveSizes.topWidth', 'in'), ({ groove }) => groove.topWidth],
    [heading('grooveSizes.depth', 'in'), ({ groove }) => groove.depth],
    [heading('grooveSizes.spacing', 'in'), ({ groove }) => groove.spacing],
    [heading('grooveSizes.edge', 'in'), ({ groove }) => groove.edge],
    [heading('columns.outsideLessPitch', 'in'), (belt) => belt.outsideLessPitch],
  ),
  columns(
    heading('results.speedRatioFactor'),
    [heading('steps.fromRatio'), speedRatioFactor.fromRatio],
    [heading('columns.factor'), speedRatioFactor.factor],
  ),
];

export default {
  texts: ['v-belt', 'inch-v-belt', 'v-belt-tables'],
  notes,
  corrections,
  parts: [{ title: say('titles.sections'), blocks: sectionBlocks }, ...PROFILES.map(profilePart)],
} satisfies Sheet;
