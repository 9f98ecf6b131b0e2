import {
  accessories,
  automaticTakeUpTravelPercent,
  beltRatingsNPerMm,
  bucketFill,
  byWidth,
  corrections,
  diggingHeightM,
  flexureFactor,
  idlers,
  inclineCapacity,
  lengthCoefficient,
  manualTakeUpTravel,
  motorRatingsKw,
  notes,
  safetyFactor,
  startAllowance,
  surchargeFromRepose,
  temperatureFactor,
  tripperKgf,
  wrapFactor,
} from '../../../../core/tables/conveyors.json';
import { at } from '../../../../core/tables/lookup';
import { q } from '../../../../core/quantity/quantity';
import { say } from '../../../../core/worksheet/message';
import { columns, heading, marked, matrix, named, records, upTo, type Block, type Sheet } from '../sheet';

/** Length coefficients below this length, m, are rough. */
const ROUGH_BELOW = 80;

/** The cells that are listed under the corrections. */
const isCorrected = (length: number, mass: number, slope: number): boolean =>
  (length === 75 || length === 180) && mass === 30 && slope >= 24;

const flexure = flexureFactor.blocks.map(({ upToLength, mass, factor }) =>
  matrix(
    { label: say('titles.lengthUpTo', { length: q(upToLength, 'm') }) },
    [heading('columns.beltAndLoad', 'kg/m'), mass],
    [heading('columns.slope', '%'), flexureFactor.slopePercent],
    factor.map((cells, row) =>
      cells.map((cell, column) =>
        marked(
          cell,
          'corrected',
          isCorrected(upToLength, at(mass, row), at(flexureFactor.slopePercent, column)),
        ),
      ),
    ),
  ),
);

const belt: Block[] = [
  columns(
    heading('titles.byWidth'),
    [heading('columns.beltWidth', 'mm'), byWidth.widthMm],
    [heading('columns.fabricMass', 'kg/m'), byWidth.fabricBeltKgPerM],
    [heading('columns.carrySpacing', 'm'), byWidth.carrySpacingM],
    [heading('columns.returnSpacing', 'm'), byWidth.returnSpacingM],
  ),
  records(
    heading('titles.idlerFriction'),
    named(idlers),
    [heading('columns.rollDiameter', 'mm'), (idler) => idler.rollMm],
    [heading('columns.shaftDiameter', 'mm'), (idler) => idler.shaftMm],
    [heading('columns.classic', 'lbf'), (idler) => idler.classicLbf],
    [heading('columns.cema5', 'lbf'), (idler) => idler.cema5Lbf],
  ),
  {
    ...columns(
      heading('titles.temperatureFactor'),
      [heading('columns.temperature', 'degC'), temperatureFactor.celsius],
      [heading('columns.factor'), temperatureFactor.factor],
    ),
    about: say('about.temperatureFactor'),
  },
];

const length: Block = {
  ...columns(
    heading('titles.byLength'),
    [heading('columns.length', 'm'), lengthCoefficient.lengthM],
    [
      heading('columns.factor'),
      lengthCoefficient.factor.map((factor, row) =>
        marked(factor, 'estimate', at(lengthCoefficient.lengthM, row) < ROUGH_BELOW),
      ),
    ],
  ),
  about: say('about.lengthCoefficient'),
};

const { classic, cema5 } = accessories;
const extras: Block[] = [
  {
    title: heading('titles.resistances'),
    head: [heading('columns.quantity'), heading('columns.classic'), heading('columns.cema5')],
    rows: [
      [heading('cells.fullPlough', 'kgf/cm'), classic.fullPloughKgfPerCm, cema5.fullPloughKgfPerCm],
      [heading('cells.partialPlough', 'kgf/cm'), classic.partialPloughKgfPerCm, cema5.partialPloughKgfPerCm],
      [heading('cells.scraper', 'kgf/cm'), classic.scraperKgfPerCm, cema5.scraperKgfPerCm],
      [heading('cells.skirtCoefficient'), classic.skirtCoefficient, cema5.skirtCoefficient],
      [heading('cells.skirtRubber', 'kgf/m'), classic.skirtRubberKgfPerM, cema5.skirtRubberKgfPerM],
      [heading('cells.headPulley', 'kgf'), classic.headPulleyKgf, cema5.tightPulleyKgf],
      [heading('cells.tailPulley', 'kgf'), classic.tailPulleyKgf, cema5.slackPulleyKgf],
      [heading('cells.otherPulley', 'kgf'), classic.otherPulleyKgf, cema5.otherPulleyKgf],
    ],
  },
  columns(
    heading('titles.tripper'),
    [heading('columns.widthUpTo', 'cm'), tripperKgf.upToWidthCm],
    [heading('columns.resistance', 'kgf'), tripperKgf.force],
  ),
];

const drive: Block[] = [
  ...(['automatic', 'manual'] as const).map((takeUp) =>
    columns(
      heading(`titles.wrapFactor.${takeUp}`),
      [heading('columns.wrap', 'deg'), wrapFactor.wrapDeg],
      [heading('columns.bare'), wrapFactor[takeUp].bare],
      [heading('columns.lagged'), wrapFactor[takeUp].lagged],
    ),
  ),
  columns(
    heading('titles.pulleyFriction'),
    [heading('columns.type'), [say('columns.bare'), say('columns.lagged')]],
    [heading('columns.friction'), [wrapFactor.friction.bare, wrapFactor.friction.lagged]],
  ),
  columns(
    heading('titles.manualTravel'),
    [heading('columns.length', 'm'), manualTakeUpTravel.lengthM],
    [heading('columns.least', 'cm'), manualTakeUpTravel.leastCm],
    [heading('columns.usual', 'cm'), manualTakeUpTravel.normalCm],
  ),
  {
    ...columns(
      heading('titles.automaticTravel'),
      [heading('columns.length', 'm'), automaticTakeUpTravelPercent.lengthM],
      [heading('columns.dryGentle', '%'), automaticTakeUpTravelPercent.dry150],
      [heading('columns.dryHard', '%'), automaticTakeUpTravelPercent.dry200],
      [heading('columns.wetOrHot', '%'), automaticTakeUpTravelPercent.wetOrHot],
    ),
    about: say('about.automaticTakeUpTravelPercent'),
  },
  { title: heading('titles.motors', 'kW'), sizes: motorRatingsKw },
];

const LOADS = (['mildFine', 'mildLumpy', 'abrasiveFine', 'abrasiveLumpy'] as const).map((load) =>
  say(`columns.loads.${load}`),
);
const { upTo15KgfPerCmPerPly: lightPlies, above: heavyPlies } = startAllowance;
const { mechanicalFasteners, heatResistant, vertical } = safetyFactor.atLeast;

const strength: Block[] = [
  ...(['multiPly', 'singlePly', 'steelCord'] as const).map((carcass) =>
    matrix(
      heading(`titles.safetyFactor.${carcass}`),
      [heading('columns.loopTime', 'min'), safetyFactor.loopMinutesUpTo.map(upTo)],
      [heading('columns.bulkMaterial'), LOADS],
      safetyFactor[carcass],
    ),
  ),
  columns(
    heading('titles.leastSafety'),
    [heading('columns.type'), [say('cells.fasteners'), say('cells.heatResistant'), say('cells.vertical')]],
    [heading('columns.factor'), [mechanicalFasteners, heatResistant, vertical]],
  ),
  {
    ...columns(
      heading('titles.startAllowance'),
      [heading('columns.plyRating'), [say('cells.lightPlies'), say('cells.heavyPlies')]],
      [heading('columns.preferred'), [lightPlies.preferred, heavyPlies.preferred]],
      [heading('columns.most'), [lightPlies.most, heavyPlies.most]],
    ),
    about: say('about.startAllowance'),
  },
  { title: heading('titles.fabricRatings', 'N/mm'), sizes: beltRatingsNPerMm.fabric },
  { title: heading('titles.steelRatings', 'N/mm'), sizes: beltRatingsNPerMm.steelCord },
];

const capacity: Block[] = [
  columns(
    heading('titles.inclineCapacity'),
    [heading('columns.slope', 'deg'), inclineCapacity.degrees],
    [heading('columns.factor'), inclineCapacity.factor],
  ),
  columns(
    heading('titles.surcharge'),
    [heading('columns.reposeFrom', 'deg'), surchargeFromRepose.reposeFromDeg],
    [heading('titles.surcharge', 'deg'), surchargeFromRepose.surchargeDeg],
  ),
];

const BUCKETS = [say('cells.spaced'), say('cells.continuous')];
const FINE = say('columns.fine', { size: q(bucketFill.fineUpToMm / 1000, 'mm') });
const { spaced, continuous } = bucketFill;

const elevator: Block[] = [
  columns(
    heading('titles.bucketFill'),
    [heading('columns.buckets'), BUCKETS],
    [FINE, [spaced.fine, continuous.fine]],
    [heading('columns.lumpy'), [spaced.lumpy, continuous.lumpy]],
  ),
  columns(
    heading('titles.diggingHeight', 'm'),
    [heading('columns.buckets'), BUCKETS],
    [FINE, [diggingHeightM.spacedFine, diggingHeightM.continuous]],
    [heading('columns.lumpy'), [diggingHeightM.spacedLumpy, diggingHeightM.continuous]],
  ),
];

export default {
  notes,
  corrections,
  parts: [
    { title: say('titles.beltAndIdlers'), blocks: belt },
    { title: say('titles.flexure'), folded: true, blocks: flexure },
    { title: say('titles.lengthCoefficient'), folded: true, blocks: [length] },
    { title: say('titles.extras'), folded: true, blocks: extras },
    { title: say('titles.drive'), folded: true, blocks: drive },
    { title: say('titles.beltStrength'), folded: true, blocks: strength },
    { title: say('titles.capacity'), folded: true, blocks: capacity },
    { title: say('titles.elevator'), folded: true, blocks: elevator },
  ],
} satisfies Sheet;
