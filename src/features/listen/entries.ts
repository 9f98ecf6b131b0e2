import { readFrequency, type LogEntry } from '../../core/design/log';
import { localDay } from '../../core/quantity/calendar';
import { q, type Quantity } from '../../core/quantity/quantity';
import { newId } from '../../store/storage';

export const newEntry = (kind: LogEntry['kind']): LogEntry => ({
  id: newId(),
  date: localDay(new Date()),
  kind,
});

export function frequencyOf({ frequency }: LogEntry): Quantity | undefined {
  const outcome = readFrequency(frequency);
  return 'value' in outcome ? q(outcome.value, 'frequency', 'exact') : undefined;
}
