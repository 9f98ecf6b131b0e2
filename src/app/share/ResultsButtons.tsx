import { useState, type ReactNode } from 'react';
import type { Solved } from '../../core/design/evaluate';
import { Icon } from '../../ui/Icon';
import { preload } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import type { EditorProps } from '../calculator/editor';
import { Notice } from '../designs/Notice';
import { download, downloadBlob, fileNameOf } from './download';
import { resultsCsv } from './resultsCsv';
import { resultsRows } from './resultsRows';

const loadWorkbook = (): Promise<typeof import('./workbook')> => import('./workbook');

/** Download the results for a spreadsheet, as a workbook or as CSV. */
export function ResultsButtons({ view, design, evaluation }: EditorProps): ReactNode {
  const writer = useWriter();
  const { t } = writer;
  const [failed, setFailed] = useState(false);

  const formats = {
    async xlsx(solved: Solved): Promise<void> {
      try {
        const { writeWorkbook } = await preload(loadWorkbook);
        const rows = resultsRows(view, design, solved, writer);
        downloadBlob(
          `${fileNameOf(design)}.xlsx`,
          await writeWorkbook(rows, t('csv.sheet'), writer.direction),
        );
      } catch {
        setFailed(true);
      }
    },
    csv: (solved: Solved): void =>
      download(fileNameOf(design), 'csv', resultsCsv(view, design, solved, writer)),
  };
  return (
    <>
      {(['xlsx', 'csv'] as const).map((format) => (
        <button
          key={format}
          type="button"
          data-action={format}
          disabled={!evaluation.ok}
          onClick={() => evaluation.ok && formats[format](evaluation)}
        >
          <Icon name="download" /> {t(`files.${format}`)}
        </button>
      ))}
      {failed && <Notice>{t('files.xlsxFailed')}</Notice>}
      {!evaluation.ok && <p className="help">{t('files.noResults')}</p>}
    </>
  );
}
