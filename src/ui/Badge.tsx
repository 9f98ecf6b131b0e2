import type { ReactNode } from 'react';
import { useWriter } from './useWriter';

/** `voided`: a failed check makes the value meaningless. */
export type BadgeMark = 'yours' | 'estimate' | 'example' | 'voided';

/** Says where a value comes from, or how far it can be trusted. */
export function Badge({ mark }: { mark: BadgeMark }): ReactNode {
  const { t } = useWriter();
  return <span className={`badge badge-${mark}`}>{t(`marks.${mark}`)}</span>;
}
