import { q } from '../../../quantity/quantity';
import { say, type Value } from '../../../worksheet/message';
import { line, linesWith, overridden, type Step } from '../../../worksheet/step';
import type { Service } from './service';

function factorStep({ inputs, factor, lookup }: Service): Step {
  const name = say('results.serviceFactor');
  if (inputs.serviceFactor !== undefined) return overridden(name, 'K_s', factor);
  if (!lookup) return { name, text: say('service.unknown'), lines: [line('K_s', { K_s: factor })] };

  const { load, row, motorStart, addition } = lookup;
  const byLoad: [Value, Value] =
    'machine' in load
      ? [say('fields.machine'), say(`options.machine.${load.machine}`)]
      : [say('fields.duty'), say(`options.duty.${load.duty}`)];
  const byRow: [Value, Value][] =
    'shocks' in row
      ? [[say('service.load'), say(`service.shocks.${row.shocks}`)]]
      : [
          [say('service.class'), row.class],
          [say('service.hoursUpTo'), row.hoursUpTo],
        ];
  const columns: [Value, Value][] = [
    byLoad,
    ...byRow,
    [say('fields.motorStart'), say(`options.motorStart.${motorStart}`)],
    [name, lookup.factor],
  ];
  return {
    name,
    text: say(addition ? 'service.added' : 'service.classChosen'),
    lookup: {
      table: 'service-factors-toothed',
      head: columns.map(([heading]) => heading),
      rows: [columns.map(([, cell]) => cell)],
    },
    lines: [line(addition ? 'K_s = K_0 + K_a' : 'K_s', { K_s: factor, K_0: lookup.factor, K_a: addition })],
  };
}

/** The service factor K_s and the design power P_d, from the power in W. */
export function serviceSteps(service: Service, power: number): Step[] {
  const lines = linesWith({
    K_s: service.factor,
    P: q(power, 'power'),
    P_d: q(service.factor * power, 'power'),
  });
  return [factorStep(service), { name: say('results.designPower'), lines: lines('P_d = K_s*P') }];
}
