import { useMemo, useState, type ReactNode } from 'react';
import { Icon } from '../../ui/Icon';
import { Lazy } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import type { EditorProps } from '../calculator/editor';

const loadOptions = (): Promise<typeof import('./PrintOptions')> => import('./PrintOptions');

export function PrintButton({ view, design, evaluation }: EditorProps): ReactNode {
  const { t } = useWriter();
  // Undefined until it is first opened, and its contents load.
  const [open, setOpen] = useState<boolean>();
  const props = useMemo(() => ({ view, design, evaluation, open }), [view, design, evaluation, open]);
  return (
    <>
      <button type="button" popoverTarget="print" disabled={!evaluation.ok}>
        <Icon name="print" /> {t('print.button')}
      </button>
      <div
        id="print"
        popover="auto"
        className="card popover"
        onToggle={(event) => setOpen(event.newState === 'open')}
      >
        {open !== undefined && <Lazy load={loadOptions} props={props} />}
      </div>
    </>
  );
}
