import { useState, type ReactNode } from 'react';
import { writeBackups } from '../../../core/design/backup';
import { faultOf, type StoreFault } from '../../../store/database';
import { erase, listDesigns, undelete, type Library } from '../../../store/savedDesigns';
import { keyOf } from '../../../store/savedRecord';
import { Icon } from '../../../ui/Icon';
import { useBusy } from '../../../ui/schedule';
import { useWriter } from '../../../ui/useWriter';
import { Notice, Toast } from '../../designs/Notice';
import { SafariNotice } from '../../designs/SafariNotice';
import { useStored } from '../../designs/useStored';
import type { Page } from '../../navigation';
import { download } from '../../share/download';
import { ImportButton } from '../../share/ImportButton';
import { IntakeReport } from '../../share/IntakeReport';
import { Bin, EraseDialog } from './Bin';
import { DamagedList } from './DamagedList';
import { nameOf, type Attempt, type Entry } from './rows';
import { SavedList } from './SavedList';
import { useDeletions, withDeleted, type Deletions } from './useDeletions';
import './saved.css';

const isPersistent = async (): Promise<boolean> => (await navigator.storage?.persisted?.()) ?? false;

function downloadBackup({ saved, damaged }: Library): void {
  const name = `beltwright-backup-${new Date().toISOString().slice(0, 10)}`;
  const records = damaged.map(({ record }) => record);
  writeBackups(saved, records).forEach((text, index, { length }) =>
    download(length > 1 ? `${name}-${index + 1}-${length}` : name, 'json', text),
  );
}

function UndoDeletion({
  deletions: { deleted, forget },
  attempt,
}: {
  deletions: Deletions;
  attempt: Attempt;
}): ReactNode {
  const writer = useWriter();
  const { t } = writer;
  const [last] = deleted;
  if (!last) return null;
  // The row that had the focus is gone, so Undo takes it.
  const undo = (
    <button
      key={deleted.length}
      type="button"
      data-action="undelete"
      autoFocus
      onClick={() => attempt(undelete(keyOf(last)))}
    >
      <Icon name="undo" /> {t('library.undelete')}
    </button>
  );
  return (
    <Notice calm action={undo} onDismiss={forget}>
      {t('library.deleted', { name: nameOf(last, writer) })}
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
  const [erasing, setErasing] = useState<Entry[]>();
  const deletions = useDeletions(library, attempt, (entry) => setErasing([entry]));
  const listed = library && withDeleted(library, deletions.deleted);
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
      <SafariNotice />
      {fault && (
        <Notice>
          {t(`storeFaults.${fault}`)} {t('library.useFiles')}
        </Notice>
      )}
      {listed?.saved.length === 0 && <p className="card saved-empty">{t('library.empty')}</p>}
      {!!listed?.saved.length && <SavedList saved={listed.saved} deletions={deletions} attempt={attempt} />}
      {!!listed?.damaged.length && <DamagedList damaged={listed.damaged} deletions={deletions} />}
      {!!library?.bin.length && (
        <Bin bin={library.bin} attempt={attempt} onEmpty={() => setErasing(library.bin)} />
      )}
      {erasing && (
        <EraseDialog
          entries={erasing}
          onErase={() => {
            attempt(erase(erasing));
            setErasing(undefined);
          }}
          onClose={() => setErasing(undefined)}
        />
      )}
      {!empty && (
        <p className="help saved-foot">{t(persistent ? 'library.persistent' : 'library.mayBeCleared')}</p>
      )}
      <Toast>
        {refusal && (
          <Notice action={backup} onDismiss={() => setRefusal(undefined)}>
            {t(`storeFaults.${refusal}`)}
          </Notice>
        )}
        <UndoDeletion deletions={deletions} attempt={attempt} />
      </Toast>
    </div>
  );
}

export default { texts: ['designs'], Body: SavedDesigns } satisfies Page;
