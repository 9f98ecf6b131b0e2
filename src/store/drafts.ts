import { create } from 'zustand';
import type { Design } from '../core/design/design';
import { applyPatch, exampleDesign, type Patch } from '../core/design/edit';
import { sameDesign } from '../core/design/fingerprint';
import { withLogOf } from '../core/design/log';
import type { Example } from '../core/worksheet/calculator';
import type { Draft, SavedVersion } from './draftRecord';
import {
  calculatorsWithTabDrafts,
  isOnDevice,
  readDraft,
  storeDraft,
  storeSteps,
  type KeptIn,
  type Steps,
} from './draftStorage';
import { discardFromTab, earlierInTab, keepEarlier, retryEarlier } from './earlierDrafts';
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

/** Work that closing the tab would lose. `earlierKey` is set for a draft that has left the screen. */
export interface Unkept {
  design: Design;
  earlierKey?: string;
}

export const useUnkept = create<{ unkept: Unkept[] }>(() => ({ unkept: [] }));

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

const openTimelines = (): Timeline[] => Object.values(useTimelines.getState()) as Timeline[];

function findUnkept(): void {
  const timelines = openTimelines();
  retryEarlier(timelines.map(({ now }) => now.design));
  const unkept: Unkept[] = [
    ...timelines.flatMap(({ now, keptIn }) =>
      keptIn === 'device' || now.untouched ? [] : { design: now.design },
    ),
    ...earlierInTab().flatMap(({ key, draft }) => (draft ? { design: draft.design, earlierKey: key } : [])),
  ];
  if (unkept.length > 0 || useUnkept.getState().unkept.length > 0) useUnkept.setState({ unkept });
}

/** An edit that is on screen and not yet stored, and whether it has changed the steps. */
let pending: { calculator: string; steps: boolean } | undefined;
let scheduleWrite = (write: () => void): unknown => write();

/** Sets when an edit is stored. The caller must also call `secureDrafts` before the page goes away. */
export function deferWrites(schedule: typeof scheduleWrite): void {
  scheduleWrite = schedule;
}

function store(timeline: Timeline): void {
  const keptIn = storeDraft(timeline.now);
  if (keptIn !== timeline.keptIn) show({ ...timeline, keptIn });
}

function writePending(): void {
  if (!pending) return;
  const { calculator, steps } = pending;
  pending = undefined;
  const timeline = useTimelines.getState()[calculator] as Timeline;
  store(timeline);
  if (steps) storeSteps(calculator, timeline);
  findUnkept();
}

/** Stores all work that is not on the device, including what it refused or has dropped. False if some is left. */
export function secureDrafts(): boolean {
  writePending();
  for (const timeline of openTimelines())
    if (!timeline.now.untouched && !isOnDevice(timeline.now)) store(timeline);
  findUnkept();
  return useUnkept.getState().unkept.length === 0;
}

/** After a reload, finds this tab's unkept work, whichever page is open. */
export function resumeDrafts(): void {
  writePending();
  for (const calculator of calculatorsWithTabDrafts()) timelineOf(calculator);
  findUnkept();
}

/** An earlier draft that only this tab held has been downloaded. */
export function releaseUnkept(earlierKey: string): void {
  discardFromTab(earlierKey);
  findUnkept();
}

/** Any change but an edit. It is stored at once, after the edits before it. */
function commit(before: Partial<Timeline>, change: Partial<Timeline> & { now: Draft }): void {
  endRun();
  writePending();
  const keptIn = storeDraft(change.now);
  if (before.now && before.now.lineageId !== change.now.lineageId) keepEarlier(before.now);
  const timeline = { past: [], future: [], ...before, displaced: false, ...change, keptIn };
  if (change.past) storeSteps(change.now.design.calculator, timeline);
  show(timeline);
  findUnkept();
}

const stepTo = ({ past = [], now }: Partial<Timeline>, next: Draft): Steps & { now: Draft } => ({
  past: now ? [...past, now].slice(-MOST_STEPS) : past,
  now: next,
  future: [],
});

/** Reads the stored draft the first time. With none, there is no `now`. */
function timelineOf(calculator: string): Omit<Timeline, 'now'> & { now?: Draft } {
  const open = useTimelines.getState()[calculator];
  if (open) return open;
  const stored = readDraft(calculator);
  if (stored.now) show({ ...stored, now: stored.now });
  return stored;
}

export const currentDraft = (calculator: string): Draft | undefined => timelineOf(calculator).now;

/** Makes sure that a calculator has a draft: the stored one, or else the given example. */
export function openDraft(calculator: string, example: Example): void {
  const stored = timelineOf(calculator);
  if (stored.now) return;
  show({
    ...stored,
    now: { design: exampleDesign(calculator, example), lineageId: newId(), untouched: true },
  });
}

/** Edits the draft as a whole. Edits are one step to undo until `endRun`. */
export function replaceDraft(design: Design): void {
  const { calculator } = design;
  if (pending?.calculator !== calculator) writePending();
  const before = timelineOf(calculator);
  if (before.now && sameDesign(before.now.design, design)) return;
  const now = { design, lineageId: before.now?.lineageId ?? newId(), saved: before.now?.saved };
  const newStep = running !== calculator;
  const scheduled = pending;
  running = calculator;
  pending = { calculator, steps: newStep || !!scheduled?.steps };
  show({ ...before, displaced: false, ...(newStep ? stepTo(before, now) : { now }) });
  if (!scheduled) scheduleWrite(writePending);
}

export function editDraft(calculator: string, patch: Patch): void {
  const design = useDrafts.getState()[calculator];
  if (design) replaceDraft(applyPatch(design, patch));
}

/** Opens another design. The draft that it replaces is a step back, and goes among the earlier drafts. */
export function loadDraft(
  design: Design,
  origin: Pick<Draft, 'saved' | 'untouched' | 'fromLink'> = {},
): void {
  const before = timelineOf(design.calculator);
  const { now } = before;
  if (now && sameDesign(now.design, design)) {
    commit(before, { now: { ...now, ...(origin.saved && { fromLink: false, ...origin }) } });
  } else {
    const displaced = now && !now.untouched;
    const next = { design, lineageId: newId(), ...origin };
    commit(before, { ...stepTo(before, next), displaced });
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

/**
 * The draft `from` has been saved as `design`. Its other steps now count as edits of that saved design, except
 * those of another one, from which this was saved under a new name.
 */
export function markSaved(from: Draft, saved: SavedVersion, design: Design): void {
  const before = useTimelines.getState()[design.calculator];
  if (!before) return;
  const follow = (step: Draft): Draft =>
    step.lineageId === from.lineageId && (step.saved?.id ?? saved.id) === saved.id
      ? { ...step, saved, untouched: false, fromLink: false }
      : step;
  // What was typed while the save was under way is not saved.
  const now =
    before.now.design === from.design
      ? { design, lineageId: from.lineageId, saved, untouched: true }
      : follow(before.now);
  commit(before, { past: before.past.map(follow), now, future: before.future.map(follow) });
}

/** Brings the draft up to date with its saved design. This is no step to undo. */
export function amendDraft(calculator: string, change: Partial<Draft>): void {
  const before = useTimelines.getState()[calculator];
  if (before) commit(before, { now: { ...before.now, ...change }, displaced: before.displaced });
}

/**
 * Gives the draft, and every step of the same machine, the log entries of `source`, so that no undo takes them back.
 * `inSaved` says that the saved design has them too.
 */
export function amendLog(source: Design, inSaved: boolean): void {
  const before = useTimelines.getState()[source.calculator];
  if (!before) return;
  const { lineageId, saved } = before.now;
  const amend = (step: Draft): Draft => {
    const sameMachine = step.saved?.id === saved?.id && (saved || step.lineageId === lineageId);
    const design = sameMachine ? withLogOf(step.design, source) : step.design;
    if (design === step.design) return step;
    return { ...step, design, untouched: inSaved && step.untouched, fromLink: false };
  };
  const { past, now, future, displaced } = before;
  commit(before, { past: past.map(amend), now: amend(now), future: future.map(amend), displaced });
}

export function dismiss(calculator: string, news: 'displaced' | 'unreadable'): void {
  const timeline = useTimelines.getState()[calculator];
  if (timeline) show({ ...timeline, [news]: false });
}
