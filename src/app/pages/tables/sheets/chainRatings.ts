import { RATINGS } from '../../../../core/calculators/roller-chain/chains';
import table from '../../../../core/tables/chain-ratings.json';
import { say } from '../../../../core/worksheet/message';
import { columns, heading, marked, matrix, named, records, type Sheet } from '../sheet';

const { allowablePressure, frictionFactor, leastSafety, lubrication, preferredTeeth, notes, corrections } =
  table;

const constants = records(
  heading('columns.constants'),
  named(RATINGS),
  ['ISO', (row) => row.name],
  [heading('steps.plateConstant'), (row) => marked(row.plateConstant, 'estimate', row.name.endsWith('B'))],
  [heading('steps.rollerConstant'), (row) => marked(row.rollerConstant, 'estimate', row.name.endsWith('B'))],
  [heading('columns.cautiousConstant'), (row) => marked(row.cautiousPlateConstant ?? null, 'estimate')],
  [heading('steps.bearingArea', 'mm2'), (row) => row.bearingAreaMm2 ?? null],
  [heading('columns.transversePitch', 'mm'), (row) => row.transversePitchMm ?? null],
  [heading('columns.breakingTwo', 'kN'), (row) => row.breakingKn?.[0] ?? null],
  [heading('columns.breakingThree', 'kN'), (row) => row.breakingKn?.[1] ?? null],
);

const pressure = matrix(
  heading('steps.tablePressure', 'MPa'),
  [heading('results.chainSpeed', 'm/s'), allowablePressure.chainSpeedMPerS],
  [heading('columns.smallTeeth'), allowablePressure.teeth],
  allowablePressure.mpa,
);

const friction = matrix(
  heading('steps.frictionFactor'),
  [heading('columns.centresInPitches'), frictionFactor.centresInPitches],
  [heading('results.ratio'), frictionFactor.ratio],
  frictionFactor.factor,
);

const safety = matrix(
  heading('results.leastSafetyFactor'),
  [heading('columns.pitchUpTo', 'mm'), leastSafety.pitchUpToMm],
  [heading('figures.smallSpeed', 'rpm'), leastSafety.rpm],
  leastSafety.factor,
);

const oiling = columns(
  heading('results.lubrication'),
  [heading('columns.pitch', 'mm'), lubrication.pitchMm],
  [heading('columns.dripUpTo', 'm/s'), lubrication.dripUpToMPerS],
  [heading('columns.bathUpTo', 'm/s'), lubrication.bathUpToMPerS],
);

export default {
  texts: ['roller-chain'],
  notes,
  corrections,
  parts: [
    {
      title: say('titles.chains'),
      blocks: [constants, { title: heading('titles.preferredSprockets'), sizes: preferredTeeth }],
    },
    { title: say('titles.limits'), blocks: [safety, oiling, pressure, friction] },
  ],
} satisfies Sheet;
