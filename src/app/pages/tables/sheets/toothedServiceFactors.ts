import { CLASSES, SHOCKS } from '../../../../core/calculators/families/duty/classes';
import { DUTIES, dutyOf, MACHINE_NAMES } from '../../../../core/calculators/families/v-belt/serviceFactor';
import table from '../../../../core/tables/service-factors-toothed.json';
import { say } from '../../../../core/worksheet/message';
import { columns, heading, matrix, records, type Grid, type Sheet } from '../sheet';

const { timing, ribbed, chain, speedUp, slow14M, notes, corrections } = table;

const factors = ({ hoursUpTo, classes }: typeof timing): Grid[] =>
  (['normal', 'high'] as const).map((start) =>
    matrix(
      heading(`titles.torque.${start}`),
      [heading('service.class'), classes.map((_, index) => index + 1)],
      [heading('service.hoursUpTo'), hoursUpTo],
      classes.map((row) => row[start]),
    ),
  );

const additions = [
  columns(
    heading('titles.speedUp'),
    [heading('columns.speedUpFrom'), speedUp.fromRatio],
    [heading('columns.add'), speedUp.add],
  ),
  columns(
    heading('titles.slow14M'),
    [heading('columns.speedUpTo', 'rpm'), slow14M.upToRpm],
    [heading('columns.add'), slow14M.add],
  ),
];

const loads = ['smooth', 'moderate', 'heavy'] as const;
const shocks = matrix(
  heading('results.serviceFactor'),
  [heading('service.load'), loads.map((name) => say(`service.shocks.${name}`))],
  [
    heading('drawing.driver'),
    (['smooth', 'slight', 'moderate'] as const).map((name) => say(`service.shocks.${name}`)),
  ],
  loads.map((name) => chain[name]),
);

const classes = records(
  heading('service.class'),
  [
    ...DUTIES.map((duty) => ({ name: say(`options.duty.${duty}`), classes: CLASSES[duty], duty })),
    ...MACHINE_NAMES.map((machine) => ({
      name: say(`options.machine.${machine}`),
      classes: CLASSES[machine],
      duty: dutyOf(machine, 0),
    })),
  ],
  [heading('fields.machine'), (row) => row.name],
  [heading('titles.timingBelts'), (row) => row.classes[0]],
  [heading('titles.ribbedBelts'), (row) => row.classes[1]],
  [heading('titles.chains'), (row) => say(`service.shocks.${SHOCKS[row.duty]}`)],
);

export default {
  texts: ['duty'],
  notes,
  corrections,
  parts: [
    { title: say('titles.timingBelts'), blocks: [...factors(timing), ...additions] },
    { title: say('titles.ribbedBelts'), blocks: factors(ribbed) },
    { title: say('titles.chains'), blocks: [shocks] },
    { title: say('titles.machines'), blocks: [classes] },
  ],
} satisfies Sheet;
