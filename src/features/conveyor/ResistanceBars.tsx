import type { ReactNode } from 'react';
import { tension } from '../../core/calculators/conveyor/amounts';
import type { Resistances, Walk } from '../../core/calculators/conveyor/walk';
import { Figure } from '../../ui/figure/Figure';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';

/** What makes up the effective tension, largest first. A weight that drives the belt points the other way. */
export function ResistanceBars({ walk: { resistances, effectiveTension } }: { walk: Walk }): ReactNode {
  const { t, direction } = useWriter();
  const parts = (Object.entries(resistances) as [keyof Resistances, number][])
    .filter(([, force]) => force !== 0)
    .sort(([, a], [, b]) => Math.abs(b) - Math.abs(a));
  const forces = parts.map(([, force]) => force);
  const [least, most] = [Math.min(0, ...forces), Math.max(0, ...forces)];
  const percent = (force: number): string => `${(100 * force) / (most - least)}%`;
  return (
    <Figure
      title={t('figures.makeUp')}
      caption={t('figures.makeUpCaption', { total: tension(effectiveTension) })}
    >
      {() => (
        <ul className="bars" dir={direction}>
          {parts.map(([key, force]) => (
            <li key={key}>
              <span>{t(`resistances.${key}`)}</span>
              <Shown value={tension(force)} />
              <span
                className={force < 0 ? 'bar bar-driving' : 'bar'}
                style={{
                  marginInlineStart: percent(Math.min(0, force) - least),
                  inlineSize: percent(Math.abs(force)),
                }}
              />
            </li>
          ))}
        </ul>
      )}
    </Figure>
  );
}
