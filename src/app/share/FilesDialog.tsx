import type { ReactNode } from 'react';
import { useWriter } from '../../ui/useWriter';
import type { EditorProps } from '../calculator/editor';
import { Dialog } from '../designs/Dialog';
import { EarlierDrafts } from '../designs/EarlierDrafts';
import { DxfButtons } from './DxfButtons';
import { ExportButton } from './ExportButton';
import { ImportButton } from './ImportButton';
import { ResultsButtons } from './ResultsButtons';

export function FilesDialog({
  view,
  design,
  evaluation,
  onClose,
}: EditorProps & { onClose(): void }): ReactNode {
  const { t } = useWriter();
  return (
    <Dialog title={t('files.title')} onClose={onClose}>
      <div className="file-actions">
        <ExportButton design={design} />
        <ResultsButtons {...{ view, design, evaluation }} />
        <ImportButton label={t('files.open')} onPicked={onClose} />
        <p className="help">{t('files.orDrop')}</p>
        <DxfButtons {...{ design, evaluation }} />
      </div>
      <EarlierDrafts view={view} design={design} onOpened={onClose} />
    </Dialog>
  );
}
