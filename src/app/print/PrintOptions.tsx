import { useMemo, type ReactNode } from 'react';
import type { Design } from '../../core/design/design';
import { replaceDraft } from '../../store/drafts';
import { changeSettings, useSettings } from '../../store/settings';
import { Lazy } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import { WithTexts } from '../../ui/WithTexts';
import type { EditorProps } from '../calculator/editor';
import { CardSheet, hasCard } from './CardSheet';
import { OtherSheet } from './OtherSheet';
import { usePrintJob } from './usePrintJob';

const loadHandIn = (): Promise<typeof import('./handIn/HandIn')> => import('./handIn/HandIn');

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

function Tick({
  name,
  label,
}: {
  name: 'printSteps' | 'printRemarks' | 'printSources';
  label: string;
}): ReactNode {
  const checked = useSettings((settings) => settings[name]);
  return (
    <label className="tick">
      <input
        type="checkbox"
        name={name}
        checked={checked}
        onChange={({ target }) => changeSettings({ [name]: target.checked })}
      />
      {label}
    </label>
  );
}

type Props = EditorProps & { open?: boolean; close(): void };

function Options({ view, design, evaluation, open = false, close }: Props): ReactNode {
  const { t } = useWriter();
  const { sheet, waiting, start } = usePrintJob(open, close);
  const handIn = useMemo(
    () => evaluation.ok && { view, solved: { ...evaluation, design } },
    [view, evaluation, design],
  );
  return (
    <>
      <TitleFields design={design} />
      <Tick name="printSteps" label={t('print.withSteps')} />
      <fieldset className="print-extras">
        <legend>{t('paper.withWorking')}</legend>
        <Tick name="printRemarks" label={t('paper.withRemarks')} />
        <Tick name="printSources" label={t('paper.withSources')} />
      </fieldset>
      <button type="button" name="printSummary" className="primary" onClick={() => start('summary')}>
        {t('print.summary')}
      </button>
      <button type="button" name="printHandIn" onClick={() => start('hand-in')}>
        {t('paper.printHandIn')}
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
      {sheet === 'hand-in' && handIn && (
        <OtherSheet className="paper hand-in">
          <Lazy load={loadHandIn} props={handIn} />
        </OtherSheet>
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
