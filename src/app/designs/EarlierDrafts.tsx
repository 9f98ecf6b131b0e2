import { useState, type ReactNode } from 'react';
import type { Design } from '../../core/design/design';
import { sameDesign } from '../../core/design/fingerprint';
import type { StoredDraft } from '../../store/draftRecord';
import { loadDraft } from '../../store/drafts';
import { reachableDrafts } from '../../store/draftStorage';
import { MOST_EARLIER } from '../../store/earlierDrafts';
import { Icon } from '../../ui/Icon';
import { useWriter } from '../../ui/useWriter';
import type { View } from '../../ui/view';
import { download } from '../share/download';
import { DesignSummary } from './DesignSummary';

/** Drafts that made way for another design or another tab's, and any that could not be read. */
export function EarlierDrafts({
  view,
  design,
  onOpened,
}: {
  view: View;
  design: Design;
  onOpened(): void;
}): ReactNode {
  const { t } = useWriter();
  const [earlier] = useState(() =>
    reachableDrafts(design.calculator).filter(
      ({ draft }) => !draft || !sameDesign({ ...draft.design, picked: design.picked }, design),
    ),
  );
  function open(draft: StoredDraft): void {
    loadDraft(draft.design, { saved: draft.saved });
    onOpened();
  }
  return (
    <section className="earlier-drafts">
      <h3>{t('drafts.earlier')}</h3>
      <p className="help">{t('drafts.aboutEarlier', { most: MOST_EARLIER })}</p>
      <ul className="entries">
        {earlier.map(({ key, text, draft }) => (
          <li key={key}>
            {draft ? (
              <button type="button" className="entry" onClick={() => open(draft)}>
                <DesignSummary calculator={view.calculator} design={draft.design} time={draft.editedAt} />
              </button>
            ) : (
              <button type="button" onClick={() => download(design.calculator, 'txt', text)}>
                <Icon name="warning" /> {t('drafts.exportUnreadable')}
              </button>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
