import type { ReactNode } from 'react';
import type { Report } from '../../core/worksheet/calculator';
import { voidedBy } from '../../core/worksheet/verdict';
import { Icon } from '../Icon';
import { useWriter } from '../useWriter';

/** Stands by a drawing or a card that shows the result `of`, and warns if a failed check makes it meaningless. */
export function Voided({ report, of }: { report: Report; of: string }): ReactNode {
  const { t } = useWriter();
  const check = voidedBy(report, of);
  if (!check) return null;
  return (
    <p className="notice" data-voided={of}>
      <Icon name="warning" /> <span>{t('page.voided', { failure: check.headline })}</span>
    </p>
  );
}
