import type { ReactNode } from 'react';
import { recentDesigns } from '../../../store/savedDesigns';
import type { Saved } from '../../../store/savedRecord';
import { useWriter } from '../../../ui/useWriter';
import { WithTexts } from '../../../ui/WithTexts';
import { SavedEntry } from '../../designs/SavedEntry';
import { useStored } from '../../designs/useStored';

const readRecent = (): Promise<Saved[]> => recentDesigns(6);

function RecentList({ recent }: { recent: Saved[] }): ReactNode {
  const { t } = useWriter();
  return (
    <section className="recent">
      <div className="recent-head">
        <h2>{t('library.recent')}</h2>
        <a href="#/saved">{t('library.all')}</a>
      </div>
      <ul className="jobs">
        {recent.map((saved) => (
          <li key={saved.id}>
            <SavedEntry saved={saved} />
          </li>
        ))}
      </ul>
    </section>
  );
}

export default function Recent(): ReactNode {
  const { found = [] } = useStored(readRecent);
  if (found.length === 0) return null;
  return (
    <WithTexts name="designs">
      <RecentList recent={found} />
    </WithTexts>
  );
}
