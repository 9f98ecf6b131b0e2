import { useMemo, type ReactNode } from 'react';
import { fitsForFixedCentres } from '../../core/calculators/timing-belt/fixedCentres';
import { designationOf } from '../../core/calculators/timing-belt/report';
import type { Solution } from '../../core/calculators/timing-belt/solve';
import { q } from '../../core/quantity/quantity';
import { useApply } from '../../ui/editing';
import { useWriter } from '../../ui/useWriter';
import './fixedCentres.css';

/** The stock belt and pulley pairs that come nearest to the wanted centres. A tap fits one. */
export function FixedCentres({ solution }: { solution: Solution }): ReactNode {
  const { t, show } = useWriter();
  const apply = useApply();
  const fits = useMemo(() => fitsForFixedCentres(solution), [solution]);
  const { profile, inputs, loop, driverTeeth, drivenTeeth, beltTeeth } = solution;
  if (profile.stockBelts.length === 0) return null;
  const distance = q(inputs.centreDistance ?? loop.centreDistance, 'length', 'toothedCentres');

  const rows = fits.map(({ drive, offset, speedError }) => {
    const teeth = {
      driverTeeth: drive.driverTeeth,
      drivenTeeth: drive.drivenTeeth,
      beltTeeth: drive.beltTeeth,
    };
    const key = Object.values(teeth).join();
    const inUse = key === [driverTeeth, drivenTeeth, beltTeeth].join();
    const use = (): void =>
      apply({
        inputs: {
          ...teeth,
          profile: profile.name,
          length: null,
          ...(drive.designPower && drive.rating && { width: null }),
        },
        overrides: { basicRating: null, meshFactor: null, beltMass: null },
      });
    return (
      <li key={key}>
        <button type="button" name="fixed-fit" aria-current={inUse || undefined} onClick={use}>
          <span>
            <strong>
              {show(
                designationOf(drive) ?? {
                  key: 'search.belt',
                  params: { profile: profile.name, length: q(drive.loop.length, 'length') },
                },
              )}
            </strong>
            {' · '}
            {t('answer.toothedPulleys', { driver: drive.driverTeeth, driven: drive.drivenTeeth })}
          </span>
          <small>
            {t('fixed.fit', {
              distance: q(drive.loop.centreDistance, 'length', 'toothedCentres'),
              offset: q(offset, 'length', 'toothedCentres'),
              error: q(speedError, 'share'),
            })}
          </small>
        </button>
      </li>
    );
  });
  return (
    <section className="card fixed-centres">
      <h2>{t('fixed.title')}</h2>
      <p className="help">
        {t(rows.length > 0 ? 'fixed.lead' : 'fixed.none', { profile: profile.name, distance })}
      </p>
      {rows.length > 0 && <ol>{rows}</ol>}
    </section>
  );
}
