import type { ReactNode } from 'react';
import type { Row } from '../../core/search/rows';
import { Badge } from '../../ui/Badge';
import { useApply } from '../../ui/editing';
import { useWriter } from '../../ui/useWriter';

/** A row with its place in the ranking, from 1. */
export interface Placed extends Row {
  place: number;
  /** It is the design's own drive. */
  inUse: boolean;
  /** Adopting it changes the wanted centre distance. */
  movesWanted: boolean;
}

export function Marks({ row }: { row: Placed }): ReactNode {
  const { t } = useWriter();
  const marks = [
    row.inUse && t('alternatives.inUse'),
    row.owned.includes('small') && t('alternatives.ownedSmall'),
    row.owned.includes('large') && t('alternatives.ownedLarge'),
    row.movesWanted && t('alternatives.movesWanted'),
  ].filter((mark) => mark !== false);
  return (
    <span className="drive-marks">
      {marks.map((mark) => (
        <span key={mark} className="badge">
          {mark}
        </span>
      ))}
      {row.estimates.length > 0 && <Badge mark="estimate" />}
    </span>
  );
}

export function AdoptButton({ row }: { row: Row }): ReactNode {
  const { t } = useWriter();
  const apply = useApply();
  return (
    <button
      type="button"
      name="adopt"
      aria-label={t('alternatives.useDrive', { drive: row.name })}
      onClick={({ currentTarget }) => {
        // The rows are inert until the search has run again, and would lose the keyboard focus.
        currentTarget.closest<HTMLElement>('.alternatives')?.focus({ preventScroll: true });
        apply(row.edit);
      }}
    >
      {t('alternatives.use')}
    </button>
  );
}
