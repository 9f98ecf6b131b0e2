import { isRecord } from '../../core/design/design';
import { decodeDesign } from '../../core/design/link';
import { currentDraft, loadDraft, useDrafts, useTimelines } from '../../store/drafts';
import { currentRoute, dropParam } from '../route';
import { reportIntake } from './intake';

const isKept = (calculator: string): boolean => useTimelines.getState()[calculator]?.keptIn !== 'memory';

/**
 * Opens the design in the address, before its page is first drawn. The address keeps it until the first edit,
 * so that it can still be bookmarked, or handed from a messenger's own browser to the real one.
 */
export function openLink(): void {
  const { page, params } = currentRoute();
  const encoded = params.get('d');
  if (encoded === null) return;
  const restored = decodeDesign(encoded);
  if (!restored.ok) return reportIntake({ page, link: restored.problems[0] });

  const { calculator } = restored.design;
  const state = isRecord(history.state) ? history.state : {};
  // Coming back to a link, by Back or a reload, may replace another link and nothing else.
  const draft = state.opened === encoded ? currentDraft(calculator) : undefined;
  if (draft && !draft.fromLink) return dropParam('d');
  loadDraft(restored.design, { untouched: true, fromLink: true });
  history.replaceState({ ...state, opened: encoded }, '', `#/${calculator}?${params}`);
}

/** Takes a link out of the address once the draft differs, so that a reload shows the edits. */
export function watchLink(): void {
  useDrafts.subscribe((now, before) => {
    const { page, params } = currentRoute();
    const edited = before[page] && now[page] !== before[page];
    // With no storage at all, the address is the only thing left that a reload can bring back.
    if (edited && params.has('d') && isKept(page)) dropParam('d');
  });
}
