import { writeCsv } from '../../core/design/csv';
import type { Design } from '../../core/design/design';
import type { Solved } from '../../core/design/evaluate';
import type { Writer } from '../../text/writer';
import type { View } from '../../ui/view';
import { resultsRows } from './resultsRows';

export const resultsCsv = (view: View, design: Design, solved: Solved, writer: Writer): string =>
  writeCsv(resultsRows(view, design, solved, writer), writer.notation.language);
