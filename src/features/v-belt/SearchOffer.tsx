import type { ReactNode } from 'react';
import type { TextKey } from '../../core/worksheet/message';
import { useWriter } from '../../ui/useWriter';

interface Props {
  name: string;
  /** Worded here, within the search's view, which has loaded its texts. */
  reason: TextKey;
  action: TextKey;
  onClick(): void;
}

/** A line above the search's rows that changes what is searched. */
export function SearchOffer({ name, reason, action, onClick }: Props): ReactNode {
  const { t } = useWriter();
  return (
    <div className="exact-ratio">
      <p className="help">{t(reason)}</p>
      <button
        type="button"
        name={name}
        onClick={({ currentTarget }) => {
          // The button goes once it has acted, and would take the keyboard focus with it.
          currentTarget.closest('section')?.focus({ preventScroll: true });
          onClick();
        }}
      >
        {t(action)}
      </button>
    </div>
  );
}
