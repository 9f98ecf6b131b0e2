import type { Design } from '../../core/design/design';
import { endRun, replaceDraft } from '../../store/drafts';

/** Changes the draft, as a step of its own to undo. */
export function changeDraft(next: Design): void {
  endRun();
  replaceDraft(next);
  endRun();
}
