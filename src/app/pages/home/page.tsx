import type { ReactNode } from 'react';
import { REGISTRY } from '../../../core/registry';
import { Lazy } from '../../../ui/schedule';
import { useWriter } from '../../../ui/useWriter';
import type { Page } from '../../navigation';
import type { Route } from '../../route';
import './home.css';

const icons = import.meta.glob<ReactNode>('../../../features/*/icon.tsx', { import: 'default', eager: true });
const GROUPS = [...new Set(REGISTRY.map(({ group }) => group))];

const loadNotices = (): Promise<typeof import('./Notices')> => import('./Notices');
const loadRecent = (): Promise<typeof import('./Recent')> => import('./Recent');

function Home(props: { route: Route }): ReactNode {
  const { t, find } = useWriter();
  return (
    <>
      <Lazy load={loadNotices} props={props} />
      <div className="hero">
        <h1>{t('home.title')}</h1>
        <p>{t('home.lead')}</p>
        <a href="#/courses">{t('home.courses')}</a>
      </div>
      {GROUPS.map((group) => (
        <section key={group}>
          <h2>{t(`home.groups.${group}`)}</h2>
          <ul className="jobs">
            {REGISTRY.filter((listing) => listing.group === group).map(({ id }) => (
              <li key={id}>
                <a className="card job" href={`#/${id}`}>
                  <svg className="sketch" viewBox="0 0 96 64" aria-hidden="true">
                    {icons[`../../../features/${id}/icon.tsx`]}
                  </svg>
                  <span>
                    <strong>{find(`calculators.${id}.job`)}</strong>
                    {find(`calculators.${id}.about`)}
                  </span>
                </a>
              </li>
            ))}
          </ul>
        </section>
      ))}
      <Lazy load={loadRecent} props={props} />
    </>
  );
}

export default { texts: [], Body: Home } satisfies Page;
