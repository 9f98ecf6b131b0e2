import type { ReactNode } from 'react';
import type { Design } from '../../core/design/design';
import { replaceDraft } from '../../store/drafts';
import { changeSettings, useSettings } from '../../store/settings';
import { useWriter } from '../../ui/useWriter';
import { WithTexts } from '../../ui/WithTexts';
import type { EditorProps } from '../calculator/editor';
import { CardSheet, hasCard } from './CardSheet';
import { usePrintJob } from './usePrintJob';

function TitleFields({ design }: { design: Design }): ReactNode {
  const { t } = useWriter();
  const author = useSettings((settings) => settings.author);
  return (
    <>
      <label className="field">
        {t('paper.project')}
        <input
          name="project"
          dir="auto"
          autoComplete="off"
          value={design.name ?? ''}
          onChange={({ target }) => replaceDraft({ ...design, name: target.value || undefined })}
        />
      </label>
      <label className="field">
        {t('paper.author')}
        <input
          name="author"
          dir="auto"
          autoComplete="name"
          value={author}
          onChange={({ target }) => changeSettings({ author: target.value })}
        />
      </label>
      <label className="field">
        {t('paper.remarks')}
        <textarea
          name="remarks"
          dir="auto"
          rows={2}
          value={design.notes ?? ''}
          onChange={({ target }) => replaceDraft({ ...design, notes: target.value || undefined })}
        />
      </label>
    </>
  );
}

type Props = EditorProps & { open?: boolean; close(): void };

function Options({ design, evaluation, open = false, close }: Props): ReactNode {
  const { t } = useWriter();
  const printSteps = useSettings((settings) => settings.printSteps);
  const { sheet, waiting, start } = usePrintJob(open, close);
  return (
    <>
      <TitleFields design={design} />
      <label className="tick">
        <input
          type="checkbox"
          name="printSteps"
          checked={printSteps}
          onChange={(event) => changeSettings({ printSteps: event.target.checked })}
        />
        {t('print.withSteps')}
      </label>
      <button type="button" name="printSummary" className="primary" onClick={() => start('summary')}>
        {t('print.summary')}
      </button>
      {hasCard(design.calculator) && (
        <button type="button" name="printCard" onClick={() => start('card')}>
          {t('paper.printCard')}
        </button>
      )}
      {waiting && (
        <p className="help" role="status">
          {t('paper.preparing')}
        </p>
      )}
      {sheet === 'card' && evaluation.ok && <CardSheet {...evaluation} design={design} />}
    </>
  );
}

export default function PrintOptions(props: Props): ReactNode {
  return (
    <WithTexts name="paper">
      <Options {...props} />
    </WithTexts>
  );
}
