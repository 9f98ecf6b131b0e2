import { useSyncExternalStore } from 'react';

/** From this width the form stands beside the view. The style sheets use the same figure. */
const wideScreen = matchMedia('(min-width: 46rem)');

function watchWidth(onChange: () => void): () => void {
  wideScreen.addEventListener('change', onChange);
  return () => wideScreen.removeEventListener('change', onChange);
}

export const useWideScreen = (): boolean => useSyncExternalStore(watchWidth, () => wideScreen.matches);
