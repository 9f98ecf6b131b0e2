import type { ReactNode } from 'react';
import { FIGURES, figuresOf, kindName } from '../../core/calculators/compare-drives/figures';
import type { Solution } from '../../core/calculators/compare-drives/solve';
import { Badge } from '../../ui/Badge';
import { Askable } from '../../ui/report/Results';
import { Scrollable } from '../../ui/Scrollable';
import { useWriter } from '../../ui/useWriter';
import type { PartProps } from '../../ui/view';
import './compare.css';

/** Every figure, with a column for each kind that has a drive. */
export default function Details({ solution: { entries } }: PartProps<Solution>): ReactNode {
  const { t, show } = useWriter();
  const found = entries.flatMap(({ drive, ...entry }) =>
    drive ? { entry, estimated: drive.estimated, figures: figuresOf(entry, drive) } : [],
  );
  if (found.length === 0) return null;
  return (
    <section className="card results figure-wide compared">
      <h2>{t('page.results')}</h2>
      <p className="help about-goal screen-only">{t('page.aboutGoal')}</p>
      <Scrollable>
        <table className="data">
          <thead>
            <tr data-result="kinds">
              <th scope="col">{t('results.kinds')}</th>
              {found.map(({ entry }) => (
                <th key={entry.kind} scope="col">
                  {show(kindName(entry))}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {FIGURES.map((key) => (
              <tr key={key} data-result={key}>
                <th scope="row">{t(`results.${key}`)}</th>
                {found.map(({ entry, estimated, figures }) => (
                  <td key={entry.kind}>
                    <Askable path={`${key}.${entry.kind}`} value={figures[key]} />{' '}
                    {(key === 'belts' ? estimated.rating : key === 'shaftLoads' && estimated.shaftLoad) && (
                      <Badge mark="estimate" />
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scrollable>
    </section>
  );
}
