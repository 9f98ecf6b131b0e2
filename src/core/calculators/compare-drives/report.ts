import { q } from '../../quantity/quantity';
import type { Report } from '../../worksheet/calculator';
import { assumption, check, note } from '../../worksheet/findings';
import { say, term, type Message } from '../../worksheet/message';
import { isTooHeavyFor } from '../families/duty/likelyMotor';
import { FIGURES, figuresOf, kindName } from './figures';
import type { Drive, Solution } from './solve';

export function report({ inputs, motor, entries }: Solution): Report {
  const found = entries.flatMap((entry) => (entry.drive ? { entry, drive: entry.drive } : []));
  const figures = found.map(({ entry, drive }) => figuresOf(entry, drive));
  const least = (key: 'answer.smallest' | 'answer.lightest', of: (drive: Drive) => number): Message[] =>
    found
      .toSorted((a, b) => of(a.drive) - of(b.drive))
      .slice(0, found.length > 1 ? 1 : 0)
      .map(({ entry }) => say(key, { kind: kindName(entry) }));
  const heavy = found.filter(({ drive }) => isTooHeavyFor(motor, drive.shaftLoad));
  const byTables = inputs.serviceFactor === undefined;
  const lists = Object.fromEntries(FIGURES.map((key) => [key, figures.map((each) => each[key])]));
  return {
    answer: [
      say('answer.found', { number: found.length, all: entries.length }),
      ...least('answer.smallest', ({ driver, driven }) => Math.max(driver, driven)),
      ...least('answer.lightest', ({ shaftLoad }) => shaftLoad),
    ],
    groups: [
      {
        title: 'groups.drives',
        results: { kinds: found.map(({ entry }) => kindName(entry)), ...lists },
        tabled: true,
      },
    ],
    checks: [check('no-drive', found.length, 'min', 1)],
    assumptions: [
      byTables && !inputs.machine && !inputs.duty && assumption('duty'),
      byTables && !inputs.motorStart && assumption('motorStart'),
      byTables && inputs.hoursPerDay === undefined && assumption('hoursPerDay', { hours: 8 }),
    ].filter((each) => !!each),
    assumed: { series: term('ansi', 'options.series.ansi') },
    notes: [
      ...entries.flatMap((entry) =>
        entry.reason ? note('cannot', { kind: kindName(entry), reason: entry.reason }) : [],
      ),
      ...(motor?.permittedLoad && heavy.length > 0
        ? [
            note('motor-load', {
              frame: motor.frame,
              load: q(motor.permittedLoad, 'force'),
              kinds: heavy.map(({ entry }) => kindName(entry)),
            }),
          ]
        : []),
      note('own-methods'),
      note('no-prices'),
    ],
    estimates: found.some(({ drive }) => drive.estimated.shaftLoad) ? ['shaftLoads'] : [],
  };
}
