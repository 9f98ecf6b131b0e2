import type { ReactNode } from 'react';
import { isRecord } from '../../../core/design/design';
import type { Damaged, Saved } from '../../../store/savedRecord';
import type { Writer } from '../../../text/writer';
import { useWriter } from '../../../ui/useWriter';

export type Entry = Saved | Damaged;

/** Runs a change to the store, and reports it if the store refuses. */
export type Attempt = (change: Promise<unknown>) => void;

export function nameOf(entry: Entry, { t }: Writer): string {
  const design = 'design' in entry ? entry.design : isRecord(entry.record) && entry.record.design;
  return (isRecord(design) && typeof design.name === 'string' && design.name) || t('library.unnamed');
}

type Action = 'edit' | 'duplicate' | 'export' | 'versions' | 'delete' | 'restore';

interface RowProps {
  entry: Entry;
  /** Each gets the height of the row. One that is left undefined has no button. */
  actions: Partial<Record<Action, (height: number) => void>>;
  className?: string;
  children: ReactNode;
}

export function Row({ entry, actions, className = 'saved-row', children }: RowProps): ReactNode {
  const writer = useWriter();
  return (
    <li className={`card ${className}`}>
      {children}
      <div className="saved-actions" role="group" aria-label={nameOf(entry, writer)}>
        {(Object.keys(actions) as Action[])
          .filter((action) => actions[action])
          .map((action) => (
            <button
              key={action}
              type="button"
              className="quiet"
              data-action={action}
              onClick={({ detail, currentTarget }) => {
                // The second click of a double click may have landed on a row that has just moved there.
                if (detail < 2) actions[action]?.(currentTarget.closest('li')?.offsetHeight ?? 0);
              }}
            >
              {writer.t(`library.actions.${action}`)}
            </button>
          ))}
      </div>
    </li>
  );
}

/** Holds the place of a row that has just been deleted, so that no other Delete button moves under the finger. */
export function DeletedRow({ entry, height }: { entry: Entry; height?: number }): ReactNode {
  return (
    <li className="card saved-deleted" style={{ blockSize: height }}>
      <s>
        <bdi>{nameOf(entry, useWriter())}</bdi>
      </s>
    </li>
  );
}
