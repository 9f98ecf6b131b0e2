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
  /** An example, a saved design, a file or a link with no edits, so that replacing it loses nothing. */
  untouched?: boolean;
  /** A link's design with no edits. */
  fromLink?: boolean;
}

export interface StoredDraft extends Draft {
  /** The page load that wrote it. */
  tab: string;
  editedAt: string;
}

export const THIS_TAB = newId();

/** A stored draft is a design file with one more key, `draft`, in which `line` is the lineage id. */
export const packDraft = ({ design, lineageId, saved, untouched, fromLink }: Draft): object => ({
  ...design,
  draft: {
    line: lineageId,
    saved,
    untouched,
    fromLink,
    tab: THIS_TAB,
    editedAt: new Date().toISOString(),
    // A design may have a key of this name itself.
    shadowed: 'draft' in design ? design.draft : undefined,
  },
});

export function unpackDraft(calculator: string, data: unknown): StoredDraft | undefined {
  if (!isRecord(data)) return undefined;
  const { draft, ...file } = data;
  const restored = restoreDesign(file);
  if (!restored.ok || restored.design.calculator !== calculator) return undefined;
  const { line, saved, untouched, fromLink, tab, editedAt, shadowed } = isRecord(draft) ? draft : {};
  const { id, revision } = isRecord(saved) ? saved : {};
  return {
    design: { ...restored.design, ...(shadowed !== undefined && { draft: shadowed }) },
    lineageId: typeof line === 'string' ? line : newId(),
    saved: typeof id === 'string' && typeof revision === 'string' ? { id, revision } : undefined,
    untouched: untouched === true,
    fromLink: fromLink === true,
    tab: typeof tab === 'string' ? tab : '',
    editedAt: typeof editedAt === 'string' ? editedAt : '',
  };
}
