import { useState, type ReactNode } from 'react';
import { LOG_KINDS, type LogEntry } from '../../core/design/log';
import { formatNumber } from '../../core/quantity/notation';
import { written } from '../../core/quantity/quantity';
import { Icon } from '../../ui/Icon';
import { useWriter } from '../../ui/useWriter';
import { DayField } from './DayField';
import { frequencyOf } from './entries';
import { FrequencyField } from './FrequencyField';

interface Props {
  entry: LogEntry;
  onDone(entry: LogEntry): void;
  onCancel(): void;
}

const LONGEST_NOTE = 200;

/** Writes or corrects one entry of the log. */
export function EntryForm({ entry: first, onDone, onCancel }: Props): ReactNode {
  const { t, notation } = useWriter();
  const [entry, setEntry] = useState(first);
  const [text, setText] = useState(() => {
    const frequency = frequencyOf(first);
    return frequency ? formatNumber(frequency.si, notation, 6) : '';
  });
  const [tried, setTried] = useState(false);
  const note = entry.note?.trim() || undefined;
  const empty = entry.kind === 'reading' && !text.trim() && !note;
  return (
    <form
      className="log-form"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        setTried(true);
        if (!empty && (entry.frequency || !text.trim())) onDone({ ...entry, note });
        else event.currentTarget.querySelector('input')?.focus();
      }}
    >
      <div className="chips">
        {LOG_KINDS.map((kind) => (
          <button
            key={kind}
            type="button"
            autoFocus={kind === first.kind}
            aria-pressed={entry.kind === kind}
            onClick={() => setEntry({ ...entry, kind })}
          >
            {t(`log.kinds.${kind}`)}
          </button>
        ))}
      </div>
      <DayField value={entry.date} onChange={(date) => setEntry({ ...entry, date })} />
      <FrequencyField
        name="log-frequency"
        label={t('log.frequency')}
        text={text}
        onType={(typed, frequency) => {
          setText(typed);
          setEntry({ ...entry, frequency: frequency === undefined ? undefined : written(frequency, 'Hz') });
        }}
      />
      <label className="field">
        {t('log.note')}
        <input
          name="log-note"
          dir={entry.note ? 'auto' : undefined}
          autoComplete="off"
          maxLength={LONGEST_NOTE}
          value={entry.note ?? ''}
          onChange={({ target }) => setEntry({ ...entry, note: target.value })}
        />
      </label>
      {tried && empty && (
        <p className="error" role="alert">
          <Icon name="warning" /> {t('log.empty')}
        </p>
      )}
      <div className="actions">
        <button type="submit" className="primary" data-action="log-save">
          {t('log.save')}
        </button>
        <button type="button" onClick={onCancel}>
          {t('log.cancel')}
        </button>
      </div>
    </form>
  );
}
