import { useState, type ReactNode } from 'react';
import { writeBackups } from '../../../core/design/backup';
import { faultOf, type StoreFault } from '../../../store/database';
import { listDesigns, type Library } from '../../../store/savedDesigns';
import { Icon } from '../../../ui/Icon';
import { useBusy } from '../../../ui/schedule';
import { useWriter } from '../../../ui/useWriter';
import { Notice, Toast } from '../../designs/Notice';
import { useStored } from '../../designs/useStored';
import type { Page } from '../../navigation';
import { download } from '../../share/download';
import { ImportButton } from '../../share/ImportButton';
import { IntakeReport } from '../../share/IntakeReport';
import { DamagedList } from './DamagedList';
import { forgetDeletions, undoDeletion, useDeletions } from './deletions';
import { SavedList, type Attempt } from './SavedList';
import './saved.css';

const isPersistent = async (): Promise<boolean> => (await navigator.storage?.persisted?.()) ?? false;

function downloadBackup({ saved, damaged }: Library): void {
  const name = `beltwright-backup-${new Date().toISOString().slice(0, 10)}`;
  const records = damaged.map(({ record }) => record);
  writeBackups(saved, records).forEach((text, index, { length }) =>
    download(length > 1 ? `${name}-${index + 1}-${length}` : name, 'json', text),
  );
}

function UndoDeletion({ attempt }: { attempt: Attempt }): ReactNode {
  const { t } = useWriter();
  const { deleted } = useDeletions();
  const last = deleted.at(-1);
  if (!last) return null;
  // The row that had the focus is gone, so the way back takes it.
  const undo = (
    <button
      key={deleted.length}
      type="button"
      data-action="undelete"
      autoFocus
      onClick={() => attempt(undoDeletion())}
    >
      <Icon name="undo" /> {t('library.undelete')}
    </button>
  );
  return (
    <Notice calm action={undo} onDismiss={forgetDeletions}>
      {t('library.deleted', { name: last.name })}
    </Notice>
  );
}

function SavedDesigns(): ReactNode {
  const { t } = useWriter();
  const { found: library, fault } = useStored(listDesigns);
  const { found: persistent } = useStored(isPersistent);
  const [refusal, setRefusal] = useState<StoreFault>();
  const attempt: Attempt = (change) =>
    void change.then(
      () => setRefusal(undefined),
      (error: unknown) => setRefusal(faultOf(error)),
    );
  const empty = !library || library.saved.length + library.damaged.length === 0;
  const backup = (
    <button
      type="button"
      data-action="backup"
      disabled={empty}
      onClick={() => library && downloadBackup(library)}
    >
      <Icon name="download" /> {t('library.backup')}
    </button>
  );

  useBusy(!library && !fault);
  return (
    <div className="saved-page">
      <div className="page-head">
        <h1>{t('library.title')}</h1>
        <div className="actions">
          <ImportButton label={t('library.import')} />
          {backup}
        </div>
      </div>
      <IntakeReport page="saved" />
      {fault && (
        <Notice>
          {t(`storeFaults.${fault}`)} {t('library.useFiles')}
        </Notice>
      )}
      {library?.saved.length === 0 && <p className="card saved-empty">{t('library.empty')}</p>}
      {!!library?.saved.length && <SavedList saved={library.saved} attempt={attempt} />}
      {!!library?.damaged.length && <DamagedList damaged={library.damaged} attempt={attempt} />}
      {!empty && (
        <p className="help saved-foot">{t(persistent ? 'library.persistent' : 'library.mayBeCleared')}</p>
      )}
      <Toast>
        {refusal && (
          <Notice action={backup} onDismiss={() => setRefusal(undefined)}>
            {t(`storeFaults.${refusal}`)}
          </Notice>
        )}
        <UndoDeletion attempt={attempt} />
      </Toast>
    </div>
  );
}

export default { texts: ['designs'], Body: SavedDesigns } satisfies Page;
