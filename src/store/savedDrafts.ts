/** Keeps a calculator's draft and the saved design that it came from in step. */
import type { Design } from '../core/design/design';
import { withEntry, withLogOf, type LogEntry } from '../core/design/log';
import type { Draft, SavedVersion } from './draftRecord';
import { amendDraft, amendLog, currentDraft, markSaved } from './drafts';
import { findSaved, saveDesign, saveLog } from './savedDesigns';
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

/** Where a log is kept: in the saved design, in a draft that has none, or in a draft whose store refused it. */
export type LogKept = 'saved' | 'unsaved' | 'refused';

/** Sends the draft's log to its saved design. If that fails, the draft counts as unsaved work. */
async function sendLog({ design, saved }: Draft): Promise<LogKept> {
  if (!saved) return 'unsaved';
  const kept = await saveLog(saved.id, design).then(
    (record): LogKept => (record ? 'saved' : 'unsaved'),
    (): LogKept => 'refused',
  );
  const draft = currentDraft(design.calculator);
  if (kept !== 'saved' && draft?.saved?.id === saved.id && draft.untouched)
    amendDraft(design.calculator, { untouched: false });
  return kept;
}

/** Adds or corrects an entry, in the draft and at once in its saved design. The draft's other edits stay unsaved. */
export function writeLogEntry(calculator: string, entry: LogEntry): Promise<LogKept> {
  const { design, saved } = currentDraft(calculator) as Draft;
  amendLog(withEntry(design, entry, Date.now()), saved !== undefined);
  return sendLog(currentDraft(calculator) as Draft);
}

/** The draft and its saved design each take the log entries that only the other has. */
async function exchangeLogs({ id, design }: Saved): Promise<void> {
  const draft = currentDraft(design.calculator);
  if (draft?.saved?.id !== id) return;
  if (withLogOf(draft.design, design) !== draft.design) amendLog(design, true);
  if (withLogOf(design, draft.design) !== design) await sendLog(draft);
}

/**
 * The draft takes a name, notes or log entries that its saved design has been given since. If that design has been recalculated
 * or deleted instead, the draft counts as unsaved work. Gives the saved design, if it is still there.
 */
export async function followSaved(calculator: string, version?: SavedVersion): Promise<Saved | undefined> {
  if (!version) return undefined;
  const { latest, base } = (await findSaved(version).catch(() => undefined)) ?? {};
  if (latest) await exchangeLogs(latest);
  const draft = currentDraft(calculator);
  if (draft?.saved?.revision !== version.revision || latest?.revision === version.revision) return latest;

  const design = latest && mergeSaved(draft.design, base, latest.design);
  if (design) amendDraft(calculator, { design, saved: { id: latest.id, revision: latest.revision } });
  else if (draft.untouched) amendDraft(calculator, { untouched: false });
  return latest;
}
