/** Decides when things are loaded and drawn, and knows when the page has caught up. */
import {
  memo,
  startTransition,
  Suspense,
  use,
  useEffect,
  useLayoutEffect,
  useState,
  type ComponentType,
  type ReactNode,
} from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { Boundary } from './Boundary';

/** Heavy parts are redrawn once no key has been pressed for this long. */
export const TYPING_PAUSE_MS = 250;
/** A hidden tab paints nothing, so a wait for the paint ends after this long. */
const PAINT_TIMEOUT_MS = 500;

/** Runs a task once the browser has painted, and returns a function that cancels it. */
export function afterPaint(task: () => void): () => void {
  const run = (): void => {
    cancel();
    task();
  };
  const cancel = (): void => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
  let timer = setTimeout(run, PAINT_TIMEOUT_MS);
  const frame = requestAnimationFrame(() => {
    clearTimeout(timer);
    timer = setTimeout(run);
  });
  return cancel;
}

let busyParts = 0;
const waitingForReady: (() => void)[] = [];

/** Counts as unfinished work until the returned function is called. The root has `data-busy` meanwhile. */
function markBusy(): () => void {
  busyParts++;
  document.documentElement.toggleAttribute('data-busy', true);
  return () => {
    busyParts--;
    // One part often finishes as the next begins.
    queueMicrotask(() => {
      if (busyParts > 0) return;
      document.documentElement.removeAttribute('data-busy');
      for (const resolve of waitingForReady.splice(0)) resolve();
    });
  };
}

/** Says that this part of the page is still waiting for something. */
export function useBusy(busy: boolean): void {
  useLayoutEffect(() => (busy ? markBusy() : undefined), [busy]);
}

/** Resolves when nothing is loading or out of date. */
export async function whenReady(): Promise<void> {
  if (busyParts > 0) await new Promise<void>((resolve) => waitingForReady.push(resolve));
  await document.fonts.ready;
}

const loads = new WeakMap<() => Promise<unknown>, Promise<unknown>>();

/** Calls `load` once, after the next paint, so that no download holds up what is being drawn. */
export function preload<T>(load: () => Promise<T>): Promise<T> {
  const known = loads.get(load);
  if (known) return known as Promise<T>;
  const done = markBusy();
  const loading = new Promise<void>(afterPaint).then(load);
  // With `status` set, `use` reads it without suspending. Printing needs that, and `lazy` does not offer it.
  void loading
    .then(
      (value) => void Object.assign(loading, { status: 'fulfilled', value }),
      (reason: unknown) => void Object.assign(loading, { status: 'rejected', reason }),
    )
    .then(done);
  loads.set(load, loading);
  return loading;
}

/** What `load` gives; it suspends until then. `load` must be the same function on every render. */
export const useLoaded = <T,>(load: () => Promise<T>): T => use(preload(load));

/** False until `load` has ended. A part that waits for this skips the 300 ms for which React holds a fallback. */
export function usePreloaded(load: () => Promise<unknown>): boolean {
  const [ended, setEnded] = useState(false);
  useBusy(!ended);
  useEffect(() => {
    void Promise.allSettled([preload(load)]).then(() => startTransition(() => setEnded(true)));
  }, [load]);
  return ended;
}

function Loading(): ReactNode {
  useBusy(true);
  return null;
}

/** Holds the place of children that suspend, and keeps their faults from blanking the page. */
export function Loadable({ children }: { children: ReactNode }): ReactNode {
  return (
    <Boundary>
      <Suspense fallback={<Loading />}>{children}</Suspense>
    </Boundary>
  );
}

interface LazyProps<P> {
  /** Must be the same function on every render. */
  load(): Promise<{ default: ComponentType<P> }>;
  /** The part is redrawn when this is another object. */
  props: P;
}

function LoadedPart<P extends object>({ load, props }: LazyProps<P>): ReactNode {
  const Part = useLoaded(load).default;
  return <Part {...props} />;
}

/** A component from a file of its own. */
export const Lazy = memo(function Lazy(part: LazyProps<object>): ReactNode {
  return (
    <Loadable>
      <LoadedPart {...part} />
    </Loadable>
  );
}) as <P extends object>(part: LazyProps<P>) => ReactNode;

/** True while the browser lays the page out for paper. */
export const usePrinting = create<boolean>(() => false);

/** True from when printing starts until the page is next touched, since a phone's print dialog outlives `afterprint`. */
export const usePaperWanted = create<boolean>(() => false);

function startPrinting(): void {
  // The browser lays out the pages straight after the event, hence the flush.
  flushSync(() => {
    usePrinting.setState(true);
    usePaperWanted.setState(true);
  });
}

let lastKeyAt = -Infinity;

if (typeof addEventListener === 'function') {
  const endPrinting = (): void => usePrinting.setState(false);
  addEventListener('beforeprint', startPrinting);
  addEventListener('afterprint', endPrinting);
  // Some ways of making a PDF change the medium and send no event.
  matchMedia('print').addEventListener('change', ({ matches }) =>
    matches ? startPrinting() : endPrinting(),
  );
  for (const event of ['pointerdown', 'keydown', 'beforeinput', 'hashchange']) {
    addEventListener(event, () => usePrinting.getState() || usePaperWanted.setState(false), true);
  }
  addEventListener('beforeinput', () => (lastKeyAt = performance.now()), true);
}

/** A value that catches up after the paint, or when typing pauses. It starts as `first`. On paper it is never behind. */
export function useSettled<T>(value: T, first = value): T {
  const [settled, setSettled] = useState(first);
  const behind = !Object.is(value, settled);
  useBusy(behind);
  useEffect(() => {
    if (!behind) return;
    let cancel = afterPaint(function catchUp(): void {
      const wait = lastKeyAt + TYPING_PAUSE_MS - performance.now();
      if (wait <= 0) return startTransition(() => setSettled(() => value));
      const timer = setTimeout(catchUp, wait);
      cancel = () => clearTimeout(timer);
    });
    return () => cancel();
  }, [value, behind]);
  return usePrinting() ? value : settled;
}
