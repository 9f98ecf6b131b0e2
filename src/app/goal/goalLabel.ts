import { resultLabel } from '../../text/labels';
import type { Writer } from '../../text/writer';

/** A goal's result as the file names it, known or not: `wraps.0` is "Wraps, no. 1". */
export function goalLabel(path: string, writer: Writer): string {
  const [, key, index] = /^(\w+)\.(\d+)$/.exec(path) ?? [];
  return key
    ? writer.t('goal.item', { result: resultLabel(key, writer), number: Number(index) + 1 })
    : resultLabel(path, writer);
}
