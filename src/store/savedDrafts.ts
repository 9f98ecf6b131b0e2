/** Keeps a calculator's draft and the saved design that it came from in step. */
import type { Design } from '../core/design/design';
import type { Draft, SavedVersion } from './draftRecord';
import { amendDraft, currentDraft, markSaved } from './drafts';
import { findSaved, saveDesign } from './savedDesigns';
import { mergeSaved, type Saved } from './savedRecord';

/** Saves the draft as `design`, which is the draft with its name, notes and picks. */
export async function saveDraft(design: Design, asNew = false): Promise<Saved | 'conflict'> {
  const draft = currentDraft(design.calculator) as Draft;
  const outcome = await saveDesign(design, asNew ? undefined : draft.saved);
  if (outcome !== 'conflict') {
    const { id, revision } = outcome;
    markSaved(draft, { id, revision }, { ...outcome.design, picked: draft.design.picked });
  }
  return outcome;
}

/**
 * The draft takes a name or notes that its saved design has been given since. If that design has been recalculated
 * or deleted instead, the draft counts as unsaved work. Gives the saved design, if it is still there.
 */
export async function followSaved(calculator: string, version?: SavedVersion): Promise<Saved | undefined> {
  if (!version) return undefined;
  const { latest, base } = (await findSaved(version).catch(() => undefined)) ?? {};
  const draft = currentDraft(calculator);
  if (draft?.saved?.revision !== version.revision || latest?.revision === version.revision) return latest;

  const design = latest && mergeSaved(draft.design, base, latest.design);
  if (design) amendDraft(calculator, { design, saved: { id: latest.id, revision: latest.revision } });
  else if (draft.untouched) amendDraft(calculator, { untouched: false });
  return latest;
}
