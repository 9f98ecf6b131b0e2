import { arcFactor as arcTable } from '../../../../core/tables/inch-v-belts.json';
import {
  arcFactor,
  beltSpeed,
  corrections,
  friction,
  life,
  notes,
  sections,
  serviceFactor,
} from '../../../../core/tables/shigley-v-belts.json';
import { say } from '../../../../core/worksheet/message';
import {
  columns,
  heading,
  matrix,
  named,
  range,
  records,
  upTo,
  type Cell,
  type Part,
  type Sheet,
} from '../sheet';

const SECTIONS = named(sections);
const NAME: [Cell, (section: { name: string }) => Cell] = [heading('columns.section'), ({ name }) => name];

const sectionPart = ({ name, rating, insideLengths, lengthFactor }: (typeof SECTIONS)[number]): Part => ({
  title: say('titles.section', { name }),
  folded: true,
  blocks: [
    matrix(
      heading('results.basicRating', 'hp'),
      [heading('steps.pitchDiameter', 'in'), rating.diameter],
      [heading('results.beltSpeed', 'ft/min'), beltSpeed],
      rating.power,
    ),
    { title: heading('titles.insideLengths', 'in'), sizes: insideLengths },
    columns(
      heading('results.lengthFactor'),
      [heading('columns.numberUpTo'), lengthFactor.upTo.map(upTo)],
      ['K₂', lengthFactor.factor],
    ),
  ],
});

const sizes = records(
  heading('titles.beltSizes'),
  SECTIONS,
  NAME,
  [heading('grooveSizes.topWidth', 'in'), (belt) => belt.width],
  [heading('columns.thickness', 'in'), (belt) => belt.thickness],
  [heading('steps.minSheave', 'in'), (belt) => belt.minSheave],
  [heading('columns.powerFrom', 'hp'), ({ power }) => power[0] ?? null],
  [heading('columns.powerUpTo', 'hp'), ({ power }) => upTo(power[1] ?? null)],
  [heading('steps.insideToPitch', 'in'), (belt) => belt.insideToPitch],
);

const lifeBlocks = [
  {
    ...records(
      heading('groups.beltTensions'),
      named(life),
      NAME,
      [heading('steps.bendingConstant', 'lbf*in'), (belt) => belt.bending],
      [heading('steps.centrifugalConstant', 'lbf'), (belt) => belt.centrifugal],
      [heading('steps.minSheave', 'in'), (belt) => belt.minSheave],
    ),
    about: say('steps.friction', { friction }),
  },
  records(
    heading('results.life'),
    named(life).flatMap(({ name, ranges }) => ranges.map((each) => ({ ...each, name }))),
    NAME,
    [heading('columns.passesExponent'), (each) => each.upToExponent],
    [{ label: 'K', unit: 'lbf' }, (each) => each.k],
    ['b', (each) => each.b],
  ),
];

const factors = [
  records(
    heading('results.serviceFactor'),
    named(serviceFactor),
    [heading('columns.drivenMachine'), ({ name }) => say(`steps.shock.${name}`)],
    [heading('titles.torque.normal'), ({ normal }) => range(normal)],
    [heading('titles.torque.high'), ({ high }) => range(high)],
  ),
  columns(
    heading('results.arcFactor'),
    ['(D − d)/C', arcTable.x],
    [heading('figures.vv'), arcTable.vv],
    [heading('figures.vFlat'), arcTable.vFlat],
  ),
  {
    ...records(
      heading('titles.arcFormula'),
      [arcFactor],
      [heading('columns.wrapFrom', 'deg'), ({ fromWrap }) => fromWrap],
      ['a', ({ a }) => a],
      ['b', ({ b }) => b],
      ['c × 10⁶', ({ c }) => c],
    ),
    about: say('about.arcFormula'),
  },
];

export default {
  texts: ['v-belt', 'inch-v-belt', 'v-belt-tables'],
  notes,
  corrections,
  parts: [
    { title: say('titles.sections'), blocks: [sizes] },
    ...SECTIONS.map(sectionPart),
    { title: say('titles.factors'), folded: true, blocks: factors },
    { title: say('titles.tensionsAndLife'), folded: true, blocks: lifeBlocks },
  ],
} satisfies Sheet;
