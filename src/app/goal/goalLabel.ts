import { resultName } from '../../core/design/goal/describe';
import type { Writer } from '../../text/writer';

/** A goal's result in words, or as the file names it if there is no such result. */
export const goalLabel = (path: string, writer: Writer): string =>
  writer.find(`results.${path.split('.')[0]}`) ? writer.show(resultName(path)) : path;
