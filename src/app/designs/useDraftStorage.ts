import { useEffect } from 'react';
import { deferWrites, resumeDrafts, secureDrafts } from '../../store/drafts';
import { afterPaint } from '../../ui/schedule';

/**
 * Edits are stored after the paint, and at once when the page is hidden or left, since a phone may then end it
 * without notice. If some work cannot be stored, the browser asks before it closes the tab.
 */
export function useDraftStorage(): void {
  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    function askIfUnkept(event: BeforeUnloadEvent): void {
      if (secureDrafts()) return;
      event.preventDefault();
      // Chrome before 119 asks only if this is set.
      event.returnValue = true;
    }
    addEventListener('beforeunload', askIfUnkept, { signal });
    addEventListener('pagehide', secureDrafts, { signal });
    document.addEventListener('visibilitychange', secureDrafts, { signal });
    deferWrites(afterPaint);
    resumeDrafts();
    return () => stop.abort();
  }, []);
}
