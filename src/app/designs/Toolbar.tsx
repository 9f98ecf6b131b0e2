import { memo, useCallback, useState, type ReactNode } from 'react';
import { withPicks } from '../../core/design/evaluate';
import { redo, replaceDraft, undo, useDrafts, useTimelines } from '../../store/drafts';
import { followSaved, saveDraft } from '../../store/savedDrafts';
import type { Caption } from '../../store/savedRecord';
import { Icon, type IconName } from '../../ui/Icon';
import { useWriter } from '../../ui/useWriter';
import { WithTexts } from '../../ui/WithTexts';
import type { EditorProps } from '../calculator/editor';
import { FilesDialog } from '../share/FilesDialog';
import { ShareDialog } from '../share/ShareDialog';
import { SaveDialog } from './SaveDialog';
import { useStored } from './useStored';
import './designs.css';

interface ToolProps {
  action: string;
  icon: IconName;
  label: string;
  /** The label stands beside the icon where there is room. */
  worded?: boolean;
  off?: boolean;
  onClick(): void;
}

/** `aria-disabled`, since a disabled button would drop the keyboard's focus at the last undo. */
function Tool({ action, icon, label, worded, off, onClick }: ToolProps): ReactNode {
  return (
    <button
      type="button"
      data-action={action}
      title={label}
      aria-label={label}
      aria-disabled={off}
      onClick={onClick}
    >
      <Icon name={icon} />
      {worded && <span className="tool-label">{label}</span>}
    </button>
  );
}

type DialogName = 'save' | 'share' | 'files';

interface ButtonsProps {
  id: string;
  onOpen(dialog: DialogName): void;
}

function Buttons({ id, onOpen }: ButtonsProps): ReactNode {
  const { t } = useWriter();
  const canUndo = useTimelines((timelines) => !!timelines[id]?.past.length);
  const canRedo = useTimelines((timelines) => !!timelines[id]?.future.length);
  const saved = useTimelines(({ [id]: timeline }) => !!timeline?.now.untouched && !!timeline.now.saved);
  return (
    <>
      <Tool action="undo" icon="undo" label={t('toolbar.undo')} off={!canUndo} onClick={() => undo(id)} />
      <Tool action="redo" icon="redo" label={t('toolbar.redo')} off={!canRedo} onClick={() => redo(id)} />
      <Tool
        action="save"
        icon={saved ? 'pass' : 'save'}
        label={t(saved ? 'toolbar.saved' : 'toolbar.save')}
        worded
        onClick={() => onOpen('save')}
      />
      <Tool action="share" icon="share" label={t('toolbar.share')} worded onClick={() => onOpen('share')} />
      <Tool
        action="files"
        icon="download"
        label={t('toolbar.files')}
        worded
        onClick={() => onOpen('files')}
      />
    </>
  );
}

/** Does not take the design, so that an edit does not redraw it. */
const ButtonRow = memo(function ButtonRow(props: ButtonsProps): ReactNode {
  return (
    <WithTexts name="designs">
      <Buttons {...props} />
    </WithTexts>
  );
});

/** What is typed in the Save dialog goes straight into the draft, so it is kept however the dialog is left. */
function typeIntoDraft(id: string, typed: Caption): void {
  const design = useDrafts.getState()[id];
  if (!design) return;
  const { name, notes } = { ...design, ...typed };
  replaceDraft({ ...design, name: name || undefined, notes: notes || undefined });
}

export default function Toolbar({ view, design, evaluation }: EditorProps): ReactNode {
  const id = design.calculator;
  const [dialog, setDialog] = useState<DialogName>();
  const onClose = (): void => setDialog(undefined);
  const version = useTimelines((timelines) => timelines[id]?.now.saved);
  const { found: saved } = useStored(useCallback(() => followSaved(id, version), [id, version]));
  const outgoing = dialog && withPicks(design, evaluation);
  return (
    <>
      <ButtonRow id={id} onOpen={setDialog} />
      {outgoing && (
        <WithTexts name="designs">
          {dialog === 'save' && (
            <SaveDialog
              title="save.title"
              design={outgoing}
              over={saved?.design}
              onType={(typed) => typeIntoDraft(id, typed)}
              onSave={(caption, asNew) => saveDraft({ ...outgoing, ...caption }, asNew)}
              onClose={onClose}
            />
          )}
          {dialog === 'share' && <ShareDialog design={outgoing} onClose={onClose} />}
          {dialog === 'files' && <FilesDialog design={outgoing} {...{ view, evaluation, onClose }} />}
        </WithTexts>
      )}
    </>
  );
}
