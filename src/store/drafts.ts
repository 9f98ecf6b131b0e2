import { create } from 'zustand';
import type { Design } from '../core/design/design';
import { applyPatch, exampleDesign, type Patch } from '../core/design/edit';
import { sameDesign } from '../core/design/fingerprint';
import type { Example } from '../core/worksheet/calculator';
import type { Draft, SavedVersion } from './draftRecord';
import { readDraft, storeDraft, storeSteps, type KeptIn, type Steps } from './draftStorage';
import { newId } from './storage';

const MOST_STEPS = 200;

/** A calculator's draft, and the steps to undo and redo: the next of each is the last in its list. */
export interface Timeline extends Steps {
  now: Draft;
  keptIn: KeptIn;
  /** The last change loaded another design over work in progress. */
  displaced?: boolean;
  /** A stored draft could not be read, and the user has not yet dismissed the news. */
  unreadable?: boolean;
}

/** The design being edited, by calculator. */
export const useDrafts = create<Record<string, Design | undefined>>(() => ({}));
export const useTimelines = create<Record<string, Timeline | undefined>>(() => ({}));

/** The calculator whose edits are being gathered into one step. */
let running: string | undefined;

/** Makes the next edit a step of its own. */
export function endRun(): void {
  running = undefined;
}

function show(timeline: Timeline): void {
  const { design } = timeline.now;
  useTimelines.setState({ [design.calculator]: timeline });
  useDrafts.setState({ [design.calculator]: design });
}

function commit(before: Partial<Timeline>, change: Partial<Timeline> & { now: Draft }): void {
  endRun();
  const keptIn = storeDraft(change.now);
  const timeline = { past: [], future: [], ...before, displaced: false, ...change, keptIn };
  if (change.past) storeSteps(change.now.design.calculator, timeline);
  show(timeline);
}

const stepTo = ({ past = [], now }: Partial<Timeline>, next: Draft): Steps & { now: Draft } => ({
  past: now ? [...past, now].slice(-MOST_STEPS) : past,
  now: next,
  future: [],
});

const timelineOf = (calculator: string): Partial<Timeline> =>
  useTimelines.getState()[calculator] ?? readDraft(calculator);

/** Makes sure that a calculator has a draft: the stored one, or else the given example. */
export function openDraft(calculator: string, example: Example): void {
  if (useTimelines.getState()[calculator]) return;
  const stored = readDraft(calculator);
  const now = stored.now ?? {
    design: exampleDesign(calculator, example),
    lineageId: newId(),
    untouched: true,
  };
  show({ ...stored, now, keptIn: 'device' });
}

/** Edits the draft as a whole. Edits are one step to undo until `endRun`. */
export function replaceDraft(design: Design): void {
  const before = timelineOf(design.calculator);
  if (before.now && sameDesign(before.now.design, design)) return;
  const now = { design, lineageId: before.now?.lineageId ?? newId(), saved: before.now?.saved };
  commit(before, running === design.calculator ? { now } : stepTo(before, now));
  running = design.calculator;
}

export function editDraft(calculator: string, patch: Patch): void {
  const design = useDrafts.getState()[calculator];
  if (design) replaceDraft(applyPatch(design, patch));
}

/** Opens another design. The draft that it replaces is a step back, and goes among the earlier drafts. */
export function loadDraft(design: Design, origin: Pick<Draft, 'saved' | 'untouched'> = {}): void {
  const before = timelineOf(design.calculator);
  const { now } = before;
  if (now && sameDesign(now.design, design)) {
    commit(before, { now: { ...now, ...(origin.saved && origin) } });
  } else {
    const displaced = now && !now.untouched;
    commit(before, { ...stepTo(before, { design, lineageId: newId(), ...origin }), displaced });
  }
}

export function undo(calculator: string): void {
  const before = useTimelines.getState()[calculator];
  const now = before?.past.at(-1);
  if (before && now)
    commit(before, { past: before.past.slice(0, -1), now, future: [...before.future, before.now] });
}

export function redo(calculator: string): void {
  const before = useTimelines.getState()[calculator];
  const now = before?.future.at(-1);
  if (before && now)
    commit(before, { past: [...before.past, before.now], now, future: before.future.slice(0, -1) });
}

/** The draft has been saved. Its other steps now count as edits of that saved design. */
export function markSaved(calculator: string, saved: SavedVersion): void {
  const before = useTimelines.getState()[calculator];
  if (!before) return;
  const follow = (step: Draft): Draft =>
    step.lineageId === before.now.lineageId ? { ...step, saved, untouched: false } : step;
  const now = { ...before.now, saved, untouched: true };
  commit(before, { past: before.past.map(follow), now, future: before.future.map(follow) });
}

/** The saved design has been changed or deleted elsewhere, so the draft is the only copy of that version. */
export function markUnsaved(calculator: string, { revision }: SavedVersion): void {
  const before = useTimelines.getState()[calculator];
  if (before?.now.saved?.revision !== revision) return;
  commit(before, { now: { ...before.now, untouched: false }, displaced: before.displaced });
}

export function dismiss(calculator: string, news: 'displaced' | 'unreadable'): void {
  const timeline = useTimelines.getState()[calculator];
  if (timeline) show({ ...timeline, [news]: false });
}
