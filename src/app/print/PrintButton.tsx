import { useMemo, useState, type ReactNode } from 'react';
import { Icon } from '../../ui/Icon';
import { Popover } from '../../ui/Popover';
import { Lazy } from '../../ui/schedule';
import { useWriter } from '../../ui/useWriter';
import type { EditorProps } from '../calculator/editor';

const loadOptions = (): Promise<typeof import('./PrintOptions')> => import('./PrintOptions');

export function PrintButton({ view, design, evaluation }: EditorProps): ReactNode {
  const { t } = useWriter();
  // Undefined until it is first opened, and its contents load.
  const [open, setOpen] = useState<boolean>();
  const props = useMemo(
    () => ({ view, design, evaluation, open, close: () => setOpen(false) }),
    [view, design, evaluation, open],
  );
  const button = {
    disabled: !evaluation.ok,
    children: (
      <>
        <Icon name="print" /> {t('print.button')}
      </>
    ),
  };
  return (
    <Popover id="print" label={t('print.button')} button={button} open={open ?? false} onToggle={setOpen}>
      {open !== undefined && <Lazy load={loadOptions} props={props} />}
    </Popover>
  );
}
