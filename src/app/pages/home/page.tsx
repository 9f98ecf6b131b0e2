import type { ReactNode } from 'react';
import { REGISTRY } from '../../../core/registry';
import { Lazy } from '../../../ui/schedule';
import { useWriter } from '../../../ui/useWriter';
import type { Page } from '../../navigation';
import type { Route } from '../../route';
import './home.css';
import { STUDY_ICONS } from './studyIcons';

const icons = import.meta.glob<ReactNode>('../../../features/*/icon.tsx', { import: 'default', eager: true });
const GROUPS = [...new Set(REGISTRY.map(({ group }) => group))];

const loadNotices = (): Promise<typeof import('./Notices')> => import('./Notices');
const loadRecent = (): Promise<typeof import('./Recent')> => import('./Recent');

function Job({
  page,
  job,
  about,
  icon,
}: {
  page: string;
  job?: string;
  about?: string;
  icon: ReactNode;
}): ReactNode {
  return (
    <li>
      <a className="card job" href={`#/${page}`}>
        <svg className="sketch" viewBox="0 0 96 64" aria-hidden="true">
          {icon}
        </svg>
        <span>
          <strong>{job}</strong>
          {about}
        </span>
      </a>
    </li>
  );
}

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
              <Job
                key={id}
                page={id}
                job={find(`calculators.${id}.job`)}
                about={find(`calculators.${id}.about`)}
                icon={icons[`../../../features/${id}/icon.tsx`]}
              />
            ))}
          </ul>
        </section>
      ))}
      <section>
        <h2>{t('home.study.title')}</h2>
        <ul className="jobs">
          {(['practice', 'sheets'] as const).map((page) => (
            <Job
              key={page}
              page={page}
              job={t(`home.study.${page}.job`)}
              about={t(`home.study.${page}.about`)}
              icon={STUDY_ICONS[page]}
            />
          ))}
        </ul>
      </section>
      <Lazy load={loadRecent} props={props} />
    </>
  );
}

export default { texts: [], Body: Home } satisfies Page;
