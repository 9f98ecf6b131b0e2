import { useCallback, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useWideScreen } from '../../ui/useWideScreen';
import type { ViewFile } from '../../ui/view';
import { currentRoute } from '../route';

const VIEW_NAMES = ['inputs', 'overview', 'working', 'results', 'alternatives'] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

const viewInAddress = (): string | undefined => currentRoute().params.get('view')?.toLowerCase();

/** Replaces the address, so that Back leaves the calculator in one step. */
function putInAddress(name: ViewName): void {
  const { params } = currentRoute();
  params.set('view', name);
  history.replaceState(history.state, '', `${location.hash.replace(/\?.*/s, '')}?${params}`);
}

export interface OpenView {
  names: ViewName[];
  current: ViewName;
  open(name: ViewName): void;
}

/** The views that this screen offers, and the open one, which is kept in the address. */
export function useOpenView(id: string, view: ViewFile): OpenView {
  const wide = useWideScreen();
  const [wanted, setWanted] = useState(viewInAddress);
  useEffect(() => {
    const follow = (): void => void (currentRoute().page === id && setWanted(viewInAddress()));
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, [id]);

  const names = VIEW_NAMES.filter(
    (name) => (name !== 'inputs' || !wide) && (name !== 'alternatives' || view.alternatives),
  );
  const current = names.find((name) => name === wanted) ?? (wide ? 'overview' : 'inputs');

  // Each view is found again where it was left. One that is new starts at its top.
  const scroll = useRef<{ shown: ViewName; left: Partial<Record<ViewName, number>> }>({
    shown: current,
    left: {},
  });
  useLayoutEffect(() => {
    if (scroll.current.shown === current) return;
    scroll.current.shown = current;
    const top = document.querySelector<HTMLElement>('.workbench')?.offsetTop ?? 0;
    scrollTo(0, scroll.current.left[current] ?? Math.min(scrollY, top));
  }, [current]);

  const open = useCallback((name: ViewName) => {
    scroll.current.left[scroll.current.shown] = scrollY;
    putInAddress(name);
    setWanted(name);
  }, []);
  return { names, current, open };
}
