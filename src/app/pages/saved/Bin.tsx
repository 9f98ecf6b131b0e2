import { useState, type ReactNode } from 'react';
import { BIN_DAYS, daysLeft, undelete } from '../../../store/savedDesigns';
import { keyOf } from '../../../store/savedRecord';
import { useWriter } from '../../../ui/useWriter';
import { Dialog } from '../../designs/Dialog';
import { nameOf, Row, type Attempt, type Entry } from './rows';

interface BinProps {
  bin: Entry[];
  attempt: Attempt;
  onEmpty(): void;
}

export function Bin({ bin, attempt, onEmpty }: BinProps): ReactNode {
  const writer = useWriter();
  const { t } = writer;
  return (
    <details className="saved-bin">
      <summary data-action="bin">{t('bin.title', { number: bin.length })}</summary>
      <p className="help">{t('bin.about', { days: BIN_DAYS })}</p>
      <ul className="saved-list">
        {bin.map((entry) => (
          <Row
            key={String(keyOf(entry))}
            entry={entry}
            className="bin-row"
            actions={{ restore: () => attempt(undelete(keyOf(entry))) }}
          >
            <p>
              <bdi>{nameOf(entry, writer)}</bdi>
              <small>{t('bin.daysLeft', { count: daysLeft(entry) })}</small>
            </p>
          </Row>
        ))}
      </ul>
      <button type="button" data-action="empty-bin" onClick={onEmpty}>
        {t('bin.empty')}
      </button>
    </details>
  );
}

interface EraseProps {
  entries: Entry[];
  onErase(): void;
  onClose(): void;
}

/** The one way to destroy a design. It needs a tick as well as the button, which no double tap can do. */
export function EraseDialog({ entries, onErase, onClose }: EraseProps): ReactNode {
  const writer = useWriter();
  const { t } = writer;
  const [understood, setUnderstood] = useState(false);
  const notInBin = entries.find(({ deletedAt }) => !deletedAt);
  return (
    <Dialog title={t('bin.erase')} onClose={onClose}>
      <p>
        {notInBin
          ? t('bin.noRoom', { name: nameOf(notInBin, writer) })
          : t('bin.eraseAll', { count: entries.length })}
      </p>
      <label className="tick">
        <input
          type="checkbox"
          name="understood"
          checked={understood}
          onChange={({ target }) => setUnderstood(target.checked)}
        />
        {t('bin.understood')}
      </label>
      <div className="actions">
        <button type="button" className="primary" data-first onClick={onClose}>
          {t('bin.cancel')}
        </button>
        <button type="button" data-action="erase" disabled={!understood} onClick={onErase}>
          {t('bin.erase')}
        </button>
      </div>
    </Dialog>
  );
}
