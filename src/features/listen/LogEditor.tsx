import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { Design } from '../../core/design/design';
import { LOG_KINDS, readLog, type LogEntry } from '../../core/design/log';
import { formatDay } from '../../core/quantity/calendar';
import type { Draft } from '../../store/draftRecord';
import { useTimelines } from '../../store/drafts';
import { writeLogEntry, type LogKept } from '../../store/savedDrafts';
import { Icon } from '../../ui/Icon';
import { Shown } from '../../ui/Shown';
import { useWriter } from '../../ui/useWriter';
import { frequencyOf, newEntry } from './entries';
import { EntryForm } from './EntryForm';
import './listen.css';

interface RowProps {
  entry: LogEntry;
  onCorrect(): void;
  onRemove(): void;
}

function Row({ entry, onCorrect, onRemove }: RowProps): ReactNode {
  const { t, notation, separator } = useWriter();
  const frequency = frequencyOf(entry);
  const date = formatDay(entry.date, notation);
  return (
    <li>
      <div>
        <time dateTime={entry.date}>{date}</time>
        {t(`log.kinds.${entry.kind}`)} <b>{frequency && <Shown value={frequency} />}</b>
        {entry.note && separator}
        <bdi>{entry.note}</bdi>
      </div>
      <button
        type="button"
        data-action="log-correct"
        aria-label={t('log.correct', { date })}
        onClick={onCorrect}
      >
        <Icon name="inputs" />
      </button>
      <button
        type="button"
        data-action="log-remove"
        aria-label={t('log.remove', { date })}
        onClick={onRemove}
      >
        <Icon name="remove" />
      </button>
    </li>
  );
}

function Log({ design, saved }: { design: Design; saved: boolean }): ReactNode {
  const { t } = useWriter();
  const { entries, unreadable } = useMemo(() => readLog(design), [design]);
  const [edited, setEdited] = useState<LogEntry>();
  const [removed, setRemoved] = useState<LogEntry[]>([]);
  const [kept, setKept] = useState<LogKept>();
  const summary = useRef<HTMLElement>(null);
  const lastRemoved = removed.at(-1);

  /** The control that was used goes away, so the focus moves to the heading. */
  function finish(entry?: LogEntry): void {
    if (entry) void writeLogEntry(design.calculator, entry).then(setKept);
    setEdited(undefined);
    summary.current?.focus({ preventScroll: true });
  }

  return (
    <details className="card span-tool" data-log>
      <summary ref={summary}>
        {saved && design.name ? t('log.titleOf', { name: design.name }) : t('log.title')}{' '}
        {entries.length > 0 && (
          <span className="badge">
            <Shown value={entries.length} />
          </span>
        )}
      </summary>
      <p className="help" role="status">
        {t(`log.kept.${saved ? (kept ?? 'saved') : 'unsaved'}`)}
      </p>
      {unreadable > 0 && <p className="notice">{t('log.unreadable', { items: unreadable })}</p>}
      {edited ? (
        <EntryForm key={edited.id} entry={edited} onDone={finish} onCancel={() => finish()} />
      ) : (
        <>
          <div className="actions">
            {LOG_KINDS.map((kind) => (
              <button
                key={kind}
                type="button"
                data-action={`log-add-${kind}`}
                onClick={() => setEdited(newEntry(kind))}
              >
                <Icon name="add" /> {t(`log.kinds.${kind}`)}
              </button>
            ))}
          </div>
          <ul className="log-entries">
            {[...entries].reverse().map((entry, index) => (
              <Row
                key={`${entry.id} ${index}`}
                entry={entry}
                onCorrect={() => setEdited(entry)}
                onRemove={() => {
                  setRemoved([...removed, entry]);
                  finish({ ...entry, removed: true });
                }}
              />
            ))}
          </ul>
          {lastRemoved && (
            <button
              type="button"
              data-action="log-restore"
              onClick={() => {
                setRemoved(removed.slice(0, -1));
                finish(lastRemoved);
              }}
            >
              <Icon name="undo" /> {t('log.restore')}
            </button>
          )}
        </>
      )}
    </details>
  );
}

/** The log of a calculator's draft, the newest entry first. It needs the texts `listen`. */
export default function LogEditor({ calculator }: { calculator: string }): ReactNode {
  const { design, saved, lineageId } = useTimelines((timelines) => timelines[calculator]?.now) as Draft;
  // Keyed, so that an entry half written for one machine never lands in another's log.
  return <Log key={`${lineageId} ${saved?.id}`} design={design} saved={saved !== undefined} />;
}
