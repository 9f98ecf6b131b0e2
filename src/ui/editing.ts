import { createContext, useContext } from 'react';
import type { Patch } from '../core/design/edit';

export type { Patch };

export const ApplyContext = createContext<((patch: Patch) => void) | null>(null);

/** Changes the design being edited, as one edit. */
export function useApply(): (patch: Patch) => void {
  const apply = useContext(ApplyContext);
  if (!apply) throw new Error('No design is being edited');
  return apply;
}
