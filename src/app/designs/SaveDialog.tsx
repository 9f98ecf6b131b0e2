import { useId, useRef, useState, type ReactNode } from 'react';
import type { Design } from '../../core/design/design';
import { readLog } from '../../core/design/log';
import { faultOf, type StoreFault } from '../../store/database';
import { isNewName, type Caption, type Saved } from '../../store/savedRecord';
import { Icon } from '../../ui/Icon';
import { useWriter } from '../../ui/useWriter';
import { ExportButton } from '../share/ExportButton';
import { Dialog } from './Dialog';
import { Notice } from './Notice';
import { SafariNotice } from './SafariNotice';

interface Props {
  title: 'save.title' | 'library.editTitle';
  design: Design;
  /** The saved design that it is a version of. */
  over?: Design;
  /** What was typed the last time, and not saved. */
  typedBefore?: Caption;
  /** Gets the fields typed in so far, to keep them however the dialog is left. */
  onType(typed: Caption): void;
  onSave(caption: Caption & Pick<Design, 'log'>, asNew: boolean): Promise<Saved | 'conflict'>;
  onClose(): void;
}

const LONGEST = { name: 200, notes: 10_000 };

/** Names a design and saves it. When the store will not take it, says why and offers a file. */
export function SaveDialog({
  title,
  design,
  over,
  typedBefore = {},
  onType,
  onSave,
  onClose,
}: Props): ReactNode {
  const { t } = useWriter();
  const [typed, setTyped] = useState(typedBefore);
  const [resumed, setResumed] = useState(Object.keys(typedBefore).length > 0);
  const { name = over?.name ?? '', notes = '' } = { ...design, ...typed };
  const [trouble, setTrouble] = useState<StoreFault | 'unnamed'>();
  const [conflict, setConflict] = useState(false);
  const [copyLog, setCopyLog] = useState(true);
  const busy = useRef(false);
  const nameField = useRef<HTMLInputElement>(null);
  const errorId = useId();
  const caption = { name: name.trim() || undefined, notes: notes.trim() || undefined };
  const renamed = over && isNewName(name, over);
  const replaces = over && !renamed && !conflict;

  // Another name may be another machine. The log can only be left behind in a design that stays.
  const logOptional = title === 'save.title' && renamed && readLog(over).entries.length > 0;

  function type(all: Caption): void {
    setTyped(all);
    onType(all);
  }

  async function save(asNew: boolean): Promise<void> {
    if (busy.current) return;
    if (!caption.name) {
      nameField.current?.focus();
      return setTrouble('unnamed');
    }
    busy.current = true;
    const outcome = await onSave(
      logOptional && !copyLog ? { ...caption, log: undefined } : caption,
      asNew,
    ).catch(faultOf);
    busy.current = false;
    if (typeof outcome === 'object') onClose();
    else if (outcome === 'conflict') setConflict(true);
    else setTrouble(outcome);
  }

  return (
    <Dialog title={t(title)} onClose={onClose}>
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          void save(conflict || !!renamed);
        }}
      >
        <label className="field">
          {t('save.name')}
          <input
            ref={nameField}
            name="name"
            dir={name ? 'auto' : undefined}
            data-first
            autoComplete="off"
            maxLength={LONGEST.name}
            aria-invalid={trouble === 'unnamed'}
            aria-describedby={errorId}
            value={name}
            onChange={({ target: { value } }) => {
              type({ ...typed, name: value });
              if (trouble === 'unnamed') setTrouble(undefined);
            }}
          />
        </label>
        {trouble === 'unnamed' && (
          <p id={errorId} className="error" role="alert">
            <Icon name="warning" /> {t('save.unnamed')}
          </p>
        )}
        <label className="field">
          {t('save.notes')}
          <textarea
            name="notes"
            dir={notes ? 'auto' : undefined}
            rows={3}
            maxLength={LONGEST.notes}
            value={notes}
            onChange={(event) => type({ ...typed, notes: event.target.value })}
          />
        </label>
        {logOptional && (
          <label className="tick">
            <input
              type="checkbox"
              name="copy-log"
              checked={copyLog}
              onChange={({ target }) => setCopyLog(target.checked)}
            />
            {t('save.copyLog')}
          </label>
        )}
        {conflict && <Notice>{t('save.conflict')}</Notice>}
        {over && !conflict && (
          <p className="help" aria-live="polite">
            {renamed ? t('save.originalStays', { name: over.name ?? '' }) : t('save.versionKept')}
          </p>
        )}
        {resumed && <p className="help">{t('save.resumed')}</p>}
        {(trouble === 'full' || trouble === 'blocked') && (
          <Notice action={<ExportButton design={{ ...design, ...caption }} />}>
            {t(`storeFaults.${trouble}`)} {t('save.useFile')}
          </Notice>
        )}
        <div className="actions">
          <button type="submit" className="primary">
            {t(replaces ? 'save.update' : over ? 'save.asNew' : 'toolbar.save')}
          </button>
          {replaces && (
            <button type="button" data-action="save-new" onClick={() => void save(true)}>
              {t('save.asNew')}
            </button>
          )}
          {resumed && (
            <button
              type="button"
              data-action="discard"
              onClick={() => {
                type({});
                setResumed(false);
                nameField.current?.focus();
              }}
            >
              {t('save.discard')}
            </button>
          )}
        </div>
      </form>
      <SafariNotice />
    </Dialog>
  );
}
