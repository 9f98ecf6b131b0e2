import type { ReactNode } from 'react';
import { Lazy } from '../../../ui/schedule';
import { useWriter } from '../../../ui/useWriter';
import type { Page } from '../../navigation';
import type { Route } from '../../route';

// Loaded apart from the page, or the bundler would split the calculators' files where they share its modules.
const loadPractice = (): Promise<typeof import('./Practice')> => import('./Practice');

function PracticePage(props: { route: Route }): ReactNode {
  const { t, find } = useWriter();
  return (
    <div className="practice">
      <h1 tabIndex={-1}>{find(`problemTitles.${props.route.topic}`) ?? t('practice.title')}</h1>
      <Lazy load={loadPractice} props={props} />
    </div>
  );
}

export default { texts: ['practice', 'courses'], Body: PracticePage } satisfies Page;
