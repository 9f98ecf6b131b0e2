import type { ReactNode } from 'react';
import { salvage } from '../../../core/design/backup';
import type { Damaged } from '../../../store/savedRecord';
import { problemText } from '../../../text/labels';
import { useWriter } from '../../../ui/useWriter';
import { download } from '../../share/download';
import { DeletedRow, nameOf, Row } from './rows';
import type { Deletions } from './useDeletions';

export function DamagedList({ damaged, deletions }: { damaged: Damaged[]; deletions: Deletions }): ReactNode {
  const writer = useWriter();
  const { t } = writer;
  return (
    <section className="saved-damaged">
      <h2>{t('library.damaged')}</h2>
      <p className="help">{t('library.aboutDamaged')}</p>
      <ul className="saved-list">
        {damaged.map((entry) =>
          entry.deletedAt ? (
            <DeletedRow key={String(entry.key)} entry={entry} height={deletions.heightOf(entry)} />
          ) : (
            <Row
              key={String(entry.key)}
              entry={entry}
              actions={{
                export: () => download('beltwright-damaged', 'json', salvage(entry.record)),
                delete: (height) => deletions.remove(entry, height),
              }}
            >
              <p>
                <bdi className="entry-name">{nameOf(entry, writer)}</bdi>
                {entry.problem.field !== 'file' && <small>{problemText(entry.problem, writer)}</small>}
              </p>
            </Row>
          ),
        )}
      </ul>
    </section>
  );
}
