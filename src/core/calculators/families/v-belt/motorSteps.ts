import { q } from '../../../quantity/quantity';
import { say } from '../../../worksheet/message';
import { interpolated, linesWith, type Step } from '../../../worksheet/step';
import { permittedLoadOf } from './motorLimits';
import { LOAD_SHARE_AT_60_HZ } from './motors';
import type { VBeltSolution } from './solve';
import { symbolsOf } from './symbols';

export function motorSteps(solution: VBeltSolution): Step[] {
  const { motor } = solution.job;
  if (!motor) return [];
  const { iec, power, speed } = motor;
  return [
    {
      name: say('fields.motor'),
      text: say('steps.motor'),
      lookup: {
        table: 'motors',
        head: [
          say('fields.power'),
          say('fields.driverSpeed'),
          ...(iec ? [say('results.motorFrame'), say('fields.driverShaft')] : []),
        ],
        rows: [
          [
            q(power, iec ? 'kW' : 'hp'),
            q(speed, 'rotation'),
            ...(iec ? [iec.frame, q(iec.shaft, 'mm')] : []),
          ],
        ],
      },
      lines: linesWith(symbolsOf(solution))('P', 'n_1'),
    },
  ];
}

export function motorLoadSteps(solution: VBeltSolution): Step[] {
  const { job, drive } = solution;
  const permitted = permittedLoadOf(job, drive);
  if (!permitted) return [];
  const { load, read, at60Hz } = permitted;
  const name = say('results.permittedShaftLoad');
  const { lookup, lines: reading } = interpolated(
    'motors',
    [say('steps.fromShoulder'), name],
    read,
    { symbol: 'a', as: 'length' },
    { symbol: at60Hz ? 'N_50' : 'N_m', as: 'force' },
  );
  const lines = linesWith({
    ...symbolsOf(solution),
    a: q(drive.faceWidth / 2, 'length'),
    N_50: q(read.y, 'force'),
    N_m: q(load, 'force'),
  });
  return [
    {
      name,
      text: say(at60Hz ? 'steps.motorLoad60' : 'steps.motorLoad'),
      lookup,
      lines: [...lines('a = B/2'), ...reading, ...(at60Hz ? lines(`N_m = ${LOAD_SHARE_AT_60_HZ}*N_50`) : [])],
    },
  ];
}
