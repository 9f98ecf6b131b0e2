import type { Design } from '../../core/design/design';
import type { SavedVersion } from '../../store/draftRecord';
import { loadDraft } from '../../store/drafts';
import { currentRoute } from '../route';

/**
 * Shows a file's or a saved design in its calculator. `saved` is the record that Save would update. An earlier
 * version differs from that record, and so is not `untouched`.
 */
export function openDesign(design: Design, saved?: SavedVersion, untouched = true): void {
  loadDraft(design, { saved: saved && { id: saved.id, revision: saved.revision }, untouched });
  if (currentRoute().page !== design.calculator) location.hash = `#/${design.calculator}`;
}
