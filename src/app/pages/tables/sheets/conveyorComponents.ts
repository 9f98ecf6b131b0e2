import type { MaterialName } from '../../../../core/calculators/conveyor/material';
import { q } from '../../../../core/quantity/quantity';
import { toSi } from '../../../../core/quantity/units';
import {
  abrasion,
  byWidth,
  cemaIdlerRatingLbf as cema,
  corrections,
  covers,
  fabricBelts,
  idlers,
  notes,
  pulleys,
  shafts,
  speedClass,
  speedMPerS,
  steelCordBelts,
  transition,
  widthOverLump,
} from '../../../../core/tables/conveyor-components.json';
import { at } from '../../../../core/tables/lookup';
import { say, type Message, type TextKey, type Value } from '../../../../core/worksheet/message';
import {
  columns,
  heading,
  matrix,
  named,
  range,
  records,
  upTo,
  type Block,
  type Cell,
  type Heading,
  type Sheet,
} from '../sheet';

const KINDS = ['fabric', 'steelCord'] as const;
const GRADINGS = ['mixed', 'uniform'] as const;
const width: [Cell, Cell[]] = [heading('columns.beltWidth', 'mm'), byWidth.widthMm];
const both = (key: TextKey, detail: Value, unit?: Heading['unit']): Heading => ({
  label: [say(key), detail],
  unit,
});
const kindName = (kind: (typeof KINDS)[number]): Message => say(`components.${kind}`);

const sizes: Block[] = [
  columns(heading('results.topSpeed', 'm/s'), width, ...Object.entries(byWidth.topSpeedMPerS)),
  columns(
    heading('results.speedClass'),
    [heading('results.speedClass'), Object.keys(byWidth.topSpeedMPerS)],
    [heading('components.densityUpTo', 't/m3'), speedClass.densityUpToTPerM3.map(upTo)],
  ),
  columns(
    heading('components.caps', 'm/s'),
    [
      heading('columns.type'),
      [
        say('options.materialCare.fragile'),
        say('options.materialCare.dusty'),
        [say('fields.plough'), say('fields.tripper')],
      ],
    ],
    [heading('results.topSpeed'), Object.values(speedClass.capMPerS)],
  ),
  ...(['r10', 'din'] as const).map((series) => ({
    title: both('fields.speedSeries', say(`options.speedSeries.${series}`), 'm/s'),
    sizes: speedMPerS[series],
  })),
  columns(
    heading('results.largestLump', 'mm'),
    width,
    ...GRADINGS.map((grading): [Cell, Cell[]] => [
      say(`options.lumpGrading.${grading}`),
      byWidth.largestLumpMm[grading],
    ]),
  ),
  columns(
    heading('components.widthOverLump'),
    [heading('components.surchargeUpTo', 'deg'), widthOverLump.surchargeUpToDeg],
    ...GRADINGS.map((grading): [Cell, Cell[]] => [
      say(`options.lumpGrading.${grading}`),
      widthOverLump[grading],
    ]),
  ),
  {
    ...records(
      heading('components.abrasion'),
      abrasion.flatMap((names, grade) => names.map((name) => ({ name: name as MaterialName, grade }))),
      [heading('columns.bulkMaterial'), ({ name }) => say(`options.material.${name}`)],
      [heading('components.abrasion'), ({ grade }) => grade + 1],
    ),
    alphabetical: true,
  },
];

const fabricNames = fabricBelts.strengthNPerMm.map(
  (strength, row) => `EP ${strength}/${at(fabricBelts.plies, row)}`,
);
const widthLimits = (title: TextKey, across: Heading, edges: number[], rows: (number[] | null)[]): Block =>
  matrix(
    heading(title, 'mm'),
    [heading('results.beltClass'), fabricNames],
    [across, edges],
    rows.map((row) => row ?? edges.map(() => null)),
  );

const belts: Block[] = [
  columns(
    heading('titles.fabricRatings'),
    [heading('results.beltClass'), fabricNames],
    [heading('columns.thickness', 'mm'), fabricBelts.carcassMm],
    [heading('components.carcassMass'), fabricBelts.carcassKgPerM2],
  ),
  widthLimits(
    'components.leastWidth',
    heading('components.troughUpTo', 'deg'),
    fabricBelts.troughUpToDeg,
    fabricBelts.leastWidthMm,
  ),
  widthLimits(
    'components.greatestWidth',
    heading('components.densityUpTo', 't/m3'),
    fabricBelts.densityUpToTPerM3,
    fabricBelts.greatestWidthMm,
  ),
  columns(
    heading('titles.steelRatings'),
    [heading('results.beltClass'), steelCordBelts.strengthNPerMm.map((strength) => `ST ${strength}`)],
    [heading('components.cord', 'mm'), steelCordBelts.cordMm],
    [heading('results.bottomCover', 'mm'), steelCordBelts.usualCoverMm],
    [heading('components.carcassMass'), steelCordBelts.carcassKgPerM2],
  ),
  records(
    heading('fields.carcass'),
    [...KINDS],
    [heading('fields.carcass'), kindName],
    [
      heading('components.modulus'),
      (kind) => (kind === 'fabric' ? fabricBelts : steelCordBelts).modulusOverStrength,
    ],
    [heading('components.coverMass'), (kind) => covers.kgPerM2PerMm[kind]],
    [heading('components.pulleyCoefficient'), (kind) => pulleys.coefficient[kind]],
    [heading('components.pressure', 'MPa'), (kind) => pulleys.greatestPressureMPa[kind]],
    [heading('components.dinTransition'), (kind) => transition.dinLengthOverEdgeHeight[kind]],
  ),
  columns(
    heading('components.marks'),
    [heading('components.mark'), [1, 2, 3]],
    [heading('components.loopUpTo', 'min'), covers.loopMinutesUpTo.map(upTo).toReversed()],
    [heading('components.lumpUpTo', 'mm'), covers.lumpUpToMm.map(upTo)],
    [heading('components.densityUpTo', 't/m3'), covers.densityUpToTPerM3.map(upTo)],
  ),
  columns(
    heading('results.coverScore'),
    [heading('components.scoreUpTo'), covers.scoreUpTo],
    [heading('columns.add', 'mm'), covers.additionMm.map(range)],
  ),
  records(
    heading('components.stockCovers', 'mm'),
    covers.fabricStockMm,
    [heading('results.topCover'), (pair) => at(pair, 0)],
    [heading('results.bottomCover'), (pair) => at(pair, 1)],
  ),
];

const drums: Block[] = [
  ...['A', 'B', 'C'].map((type, index) =>
    matrix(
      both('columns.leastPulley', type, 'mm'),
      [heading('components.base', 'mm'), pulleys.baseMm],
      [heading('components.utilisationUpTo', '%'), pulleys.utilisationUpToPercent.map(upTo)],
      pulleys.leastMmByUtilisationThenTypeABC.map((row) => row.map((types) => at(types, index))),
    ),
  ),
  records(
    heading('fields.shaftSteel', 'MPa'),
    named(shafts.steels),
    [heading('fields.shaftSteel'), ({ name }) => name],
    [heading('components.fatigue'), (steel) => steel.fatigueMPa],
    [heading('components.yield'), (steel) => steel.yieldMPa],
  ),
  records(
    heading('fields.keyway'),
    ['profiled', 'sledRunner'] as ('profiled' | 'sledRunner')[],
    [heading('fields.keyway'), (form) => say(`options.keyway.${form}`)],
    ['< 200 HB', (form) => shafts.keywayFactor.under200Brinell[form]],
    ['> 200 HB', (form) => shafts.keywayFactor.over200Brinell[form]],
  ),
];

const transitions = (['fullTrough', 'halfTrough'] as const).flatMap((form) =>
  KINDS.map((kind) =>
    matrix(
      both('components.transitionRatio', [say(`options.transition.${form}`), kindName(kind)]),
      [heading('components.troughUpTo', 'deg'), transition.troughDeg],
      [heading('components.ratedUpTo', '%'), transition.ratedTensionUpToPercent.map(upTo)],
      transition.lengthOverWidthByTroughThenTension[form][kind],
    ),
  ),
);

const rolls: Block[] = [
  columns(
    heading('components.rollLength', 'mm'),
    width,
    [say('options.rollSet.flat'), byWidth.rollLengthMm.flat],
    [say('options.rollSet.twoRoll'), byWidth.rollLengthMm.twoRoll],
    [heading('columns.centreRoll'), byWidth.rollLengthMm.threeRoll],
  ),
  { title: heading('columns.rollDiameter', 'mm'), sizes: idlers.rollMm },
  columns(
    heading('components.centreShare'),
    [heading('components.troughUpTo', 'deg'), idlers.troughDeg],
    [heading('columns.factor'), idlers.centreShare],
  ),
  ...GRADINGS.map((grading) =>
    matrix(
      both('results.impactFactor', say(`options.lumpGrading.${grading}`)),
      [heading('components.lumpUpTo', 'mm'), idlers.impact.lumpUpToMm],
      [heading('components.speedUpTo', 'm/s'), idlers.impact.speedUpToMPerS],
      idlers.impact[grading],
    ),
  ),
  ...(['B', 'C'] as const).map((name) =>
    columns(
      both('results.idlerClass', name, 'lbf'),
      [heading('columns.beltWidth', 'in'), cema.widthIn],
      ...(['20', '35', '45'] as const).map((trough): [Cell, Cell[]] => [
        q(toSi(Number(trough), 'deg'), 'deg'),
        cema[name][trough],
      ]),
      [say('runs.return'), cema[name].flatReturn],
    ),
  ),
];

export default {
  texts: ['conveyor'],
  notes,
  corrections,
  parts: [
    { title: say('groups.size'), blocks: sizes },
    { title: say('groups.belt'), blocks: belts, folded: true },
    { title: say('groups.pulleys'), blocks: drums, folded: true },
    { title: say('figures.transitions'), blocks: transitions, folded: true },
    { title: say('groups.idlers'), blocks: rolls, folded: true },
  ],
} satisfies Sheet;
