import { useState, type ReactNode } from 'react';
import { readFrequency } from '../../core/design/log';
import { written } from '../../core/quantity/quantity';
import { writeLogEntry, type LogKept } from '../../store/savedDrafts';
import { Icon } from '../../ui/Icon';
import { useWriter } from '../../ui/useWriter';
import { newEntry } from './entries';

/** Puts the gauge's reading in the log. A second tap writes the same entry again. */
export function LogReading({ calculator, reading }: { calculator: string; reading: number }): ReactNode {
  const { t } = useWriter();
  const [entry] = useState(() => ({ ...newEntry('reading'), frequency: written(reading, 'Hz') }));
  const [kept, setKept] = useState<LogKept>();
  if ('refused' in readFrequency(entry.frequency)) return null;
  return (
    <>
      <button
        type="button"
        data-action="log-reading"
        onClick={() => void writeLogEntry(calculator, entry).then(setKept)}
      >
        <Icon name={kept ? 'pass' : 'add'} /> {t(kept ? 'log.added' : 'log.addThis')}
      </button>
      <p className="help" role="status">
        {kept && t(`log.kept.${kept}`)}
      </p>
    </>
  );
}
