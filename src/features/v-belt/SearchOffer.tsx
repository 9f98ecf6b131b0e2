import type { ReactNode } from 'react';

interface Props {
  name: string;
  reason: string;
  action: string;
  onClick(): void;
}

/** A line above the search's rows that changes what is searched. */
export function SearchOffer({ name, reason, action, onClick }: Props): ReactNode {
  return (
    <div className="exact-ratio">
      <p className="help">{reason}</p>
      <button
        type="button"
        name={name}
        onClick={({ currentTarget }) => {
          // The button goes once it has acted, and would take the keyboard focus with it.
          currentTarget.closest('section')?.focus({ preventScroll: true });
          onClick();
        }}
      >
        {action}
      </button>
    </div>
  );
}
