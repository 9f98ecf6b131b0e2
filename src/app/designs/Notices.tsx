import { memo, type ReactNode } from 'react';
import { dismiss, undo, useTimelines } from '../../store/drafts';
import { Icon } from '../../ui/Icon';
import { useWriter } from '../../ui/useWriter';
import { WithTexts } from '../../ui/WithTexts';
import type { EditorProps } from '../calculator/editor';
import { IntakeReport } from '../share/IntakeReport';
import { Notice, Toast } from './Notice';

function DraftNotices({ id }: { id: string }): ReactNode {
  const { t } = useWriter();
  const displaced = useTimelines((timelines) => !!timelines[id]?.displaced);
  const unreadable = useTimelines((timelines) => !!timelines[id]?.unreadable);
  return (
    <>
      {unreadable && <Notice onDismiss={() => dismiss(id, 'unreadable')}>{t('drafts.unreadable')}</Notice>}
      <Toast className="news-above-views">
        {displaced && (
          <Notice
            calm
            onDismiss={() => dismiss(id, 'displaced')}
            action={
              <button type="button" data-action="bring-back" onClick={() => undo(id)}>
                <Icon name="undo" /> {t('drafts.bringBack')}
              </button>
            }
          >
            {t('drafts.displaced')}
          </Notice>
        )}
      </Toast>
    </>
  );
}

/** Takes only the calculator's id, so that an edit does not redraw it. */
const CalculatorNotices = memo(function CalculatorNotices({ id }: { id: string }): ReactNode {
  return (
    <WithTexts name="designs">
      <IntakeReport page={id} />
      <DraftNotices id={id} />
    </WithTexts>
  );
});

/** What a calculator's user must know about a link, a file or the draft. */
export default function Notices({ design }: Pick<EditorProps, 'design'>): ReactNode {
  return <CalculatorNotices id={design.calculator} />;
}
