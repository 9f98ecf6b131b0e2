import { duties, hoursUpTo, notes } from '../../../../core/tables/service-factors.json';
import { DUTIES, MACHINES } from '../../../../core/calculators/families/v-belt/serviceFactor';
import { say } from '../../../../core/worksheet/message';
import { columns, heading, matrix, type Sheet } from '../sheet';

const DUTY_NAMES = DUTIES.map((duty) => say(`options.duty.${duty}`));

const factors = (['normal', 'high'] as const).map((torque) =>
  matrix(
    heading(`titles.torque.${torque}`),
    [heading('fields.duty'), DUTY_NAMES],
    [heading('steps.hoursUpTo'), hoursUpTo],
    DUTIES.map((duty) => duties[duty][torque]),
  ),
);

const machines = columns(
  heading('titles.machines'),
  [heading('fields.duty'), DUTY_NAMES],
  [
    heading('fields.machine'),
    DUTIES.map((duty) => MACHINES[duty].map((name) => say(`options.machine.${name}`))),
  ],
);

export default {
  texts: ['v-belt', 'duty'],
  notes,
  parts: [{ title: say('results.serviceFactor'), blocks: [...factors, machines] }],
} satisfies Sheet;
