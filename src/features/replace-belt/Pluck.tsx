import type { ReactNode } from 'react';
import type { Replacement } from '../../core/calculators/replace-belt/solve';
import { q, written } from '../../core/quantity/quantity';
import { bandAround, zoneOf } from '../../core/sound/band';
import { useApply } from '../../ui/editing';
import { useWriter } from '../../ui/useWriter';
import { Listen } from '../listen/Listen';

/** The gauge, aimed at the named table's figure. A used belt may be as tight as a new one. */
export function Pluck({
  solution: { inputs, tension, measuredTension },
}: {
  solution: Replacement;
}): ReactNode {
  const { t } = useWriter();
  const apply = useApply();
  const { beltAge, measuredFrequency: reading } = inputs;
  const [fresh, used] = [tension?.newBelt.frequency, tension?.runIn.frequency];
  if (!tension || !fresh || !used) return null;
  const target = beltAge === 'new' ? fresh : used;
  const band = bandAround(target, fresh);
  const [least, most] = tension.accepted;
  const tolerated =
    reading &&
    measuredTension &&
    zoneOf(reading, band) !== 'right' &&
    measuredTension >= least &&
    measuredTension <= most;
  return (
    <section className="card replace-pluck screen-only" data-gauge>
      <h2>{t('lead.listen')}</h2>
      <div className="chips" role="group" aria-label={t('fields.beltAge')}>
        {(['new', 'used'] as const).map((age) => (
          <button
            key={age}
            type="button"
            className={age === beltAge ? 'primary' : undefined}
            aria-pressed={age === beltAge}
            onClick={() => apply({ inputs: { beltAge: age } })}
          >
            {t(`options.beltAge.${age}`)}
          </button>
        ))}
      </div>
      <Listen
        calculator="replace-belt"
        {...{ target, band, reading }}
        onReading={(frequency) =>
          apply({ inputs: { measuredFrequency: frequency ? written(frequency, 'Hz') : null } })
        }
      />
      {measuredTension && (
        <p data-measured>
          {t('lead.measured', { tension: q(measuredTension, 'force') })} {tolerated && t('lead.tolerated')}
        </p>
      )}
    </section>
  );
}
