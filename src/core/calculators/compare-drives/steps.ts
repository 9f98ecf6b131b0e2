import { q } from '../../quantity/quantity';
import { say } from '../../worksheet/message';
import { line, linesWith, type Step } from '../../worksheet/step';
import { kindName } from './figures';
import type { Entry, Solution } from './solve';

function kindStep(entry: Entry, wantedSpeed: number): Step {
  const { drive, reason } = entry;
  if (!drive) return { name: kindName(entry), text: reason };
  const lines = linesWith({
    C: q(drive.centreDistance, 'length'),
    d_1: q(drive.driver, 'length'),
    d_2: q(drive.driven, 'length'),
    L_o: q(drive.overallLength, 'length'),
    n: q(drive.drivenSpeed, 'rotation'),
    n_2: q(wantedSpeed, 'rotation'),
    e: q(drive.speedError, 'share'),
  });
  return {
    name: kindName(entry),
    text: say('steps.picked', { parts: [drive.belt, drive.wheels] }),
    lines: lines('L_o = C + (d_1 + d_2)/2', 'e = n/n_2 - 1'),
  };
}

export function steps({ inputs: { driverSpeed, drivenSpeed }, entries }: Solution): Step[] {
  const speeds = {
    i: driverSpeed / drivenSpeed,
    n_1: q(driverSpeed, 'rotation'),
    n_2: q(drivenSpeed, 'rotation'),
  };
  return [
    { name: say('results.ratio'), text: say('steps.ratio'), lines: [line('i = n_1/n_2', speeds)] },
    ...entries.map((entry) => kindStep(entry, drivenSpeed)),
  ];
}
