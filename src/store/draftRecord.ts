import { isRecord, type Design } from '../core/design/design';
import { restoreDesign } from '../core/design/restore';
import { newId } from './storage';

/** A saved design, as it was when last read. */
export interface SavedVersion {
  id: string;
  revision: string;
}

export interface Draft {
  design: Design;
  /** Stays the same through edits, and changes when another design is loaded. */
  lineageId: string;
  /** The saved design that Save would update. */
  saved?: SavedVersion;
  /** An example or a saved design with no edits, so that replacing it loses nothing. */
  untouched?: boolean;
}

export interface StoredDraft extends Draft {
  /** The page load that wrote it. */
  tab: string;
  editedAt: string;
}

export const THIS_TAB = newId();

/** A stored draft is a design file with one more key, `draft`, in which `line` is the lineage id. */
export const packDraft = ({ design, lineageId, saved, untouched }: Draft): object => ({
  ...design,
  draft: { line: lineageId, saved, untouched, tab: THIS_TAB, editedAt: new Date().toISOString() },
});

export function unpackDraft(calculator: string, data: unknown): StoredDraft | undefined {
  if (!isRecord(data)) return undefined;
  const { draft, ...file } = data;
  const restored = restoreDesign(file);
  if (!restored.ok || restored.design.calculator !== calculator) return undefined;
  const { line, saved, untouched, tab, editedAt } = isRecord(draft) ? draft : {};
  const { id, revision } = isRecord(saved) ? saved : {};
  return {
    design: restored.design,
    lineageId: typeof line === 'string' ? line : newId(),
    saved: typeof id === 'string' && typeof revision === 'string' ? { id, revision } : undefined,
    untouched: untouched === true,
    tab: typeof tab === 'string' ? tab : '',
    editedAt: typeof editedAt === 'string' ? editedAt : '',
  };
}
