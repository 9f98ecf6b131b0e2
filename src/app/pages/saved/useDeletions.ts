import { useState } from 'react';
import { faultOf } from '../../../store/database';
import { deleteDesign, inListOrder, type Library } from '../../../store/savedDesigns';
import { keyOf } from '../../../store/savedRecord';
import type { Attempt, Entry } from './rows';

export interface Deletions {
  /** What was deleted on this visit to the page and is still in the bin, the latest first. */
  deleted: Entry[];
  /** The height that its row had. */
  heightOf(entry: Entry): number | undefined;
  remove(entry: Entry, height: number): void;
  forget(): void;
}

/** `onNoRoom` gets a design that a full store could not even move to the bin. */
export function useDeletions(
  library: Library | undefined,
  attempt: Attempt,
  onNoRoom: (entry: Entry) => void,
): Deletions {
  const [heights, setHeights] = useState(new Map<IDBValidKey, number>());
  return {
    deleted: library?.bin.filter((entry) => heights.has(keyOf(entry))) ?? [],
    heightOf: (entry) => heights.get(keyOf(entry)),
    remove(entry, height) {
      setHeights((known) => new Map(known).set(keyOf(entry), height));
      attempt(
        deleteDesign(keyOf(entry)).catch((error: unknown) => {
          if (faultOf(error) !== 'full') throw error;
          onNoRoom(entry);
        }),
      );
    },
    forget: () => setHeights(new Map()),
  };
}

/** The rows of both lists, with those just deleted still in their places. */
export const withDeleted = (
  { saved, damaged }: Library,
  deleted: Entry[],
): Pick<Library, 'saved' | 'damaged'> => ({
  saved: [...saved, ...deleted.filter((entry) => 'design' in entry)].sort(inListOrder),
  damaged: [...damaged, ...deleted.filter((entry) => 'problem' in entry)].sort(inListOrder),
});
