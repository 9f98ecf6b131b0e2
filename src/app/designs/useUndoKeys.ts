import { useEffect } from 'react';
import { endRun, redo, undo } from '../../store/drafts';

/** A rest this long between two keys starts a new step, ms. */
const PAUSE = 3000;

/** None of these comes within a run of keys in one field, or within a drag. */
const BREAKS = ['pointerdown', 'focusin', 'click', 'change'] as const;

function commandOf(event: KeyboardEvent): typeof undo | undefined {
  // Ctrl with Alt is AltGr, which types ż on a Polish keyboard.
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  // A Persian keyboard has no Z: there, the key's place decides.
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace('Key', '');
  if (letter === 'Z') return event.shiftKey ? redo : undo;
  return letter === 'Y' && event.ctrlKey ? redo : undefined;
}

/** Text that is not part of the design keeps the browser's own undo. */
const editsOtherText = (target: EventTarget | null): boolean =>
  target instanceof Element &&
  (!!target.closest('dialog, .popover') || (target.matches('input, textarea') && !target.closest('.form')));

/** Divides edits into steps, and undoes and redoes them by the usual keys. */
export function useUndoKeys(calculator: string): void {
  useEffect(() => {
    const stop = new AbortController();
    const options = { capture: true, signal: stop.signal };
    let lastKey = 0;
    function onKey(event: KeyboardEvent): void {
      if (!event.repeat && event.timeStamp - lastKey > PAUSE) endRun();
      lastKey = event.timeStamp;
      const command = commandOf(event);
      if (!command || editsOtherText(event.target)) return;
      event.preventDefault();
      command(calculator);
    }
    for (const type of BREAKS) addEventListener(type, endRun, options);
    addEventListener('keydown', onKey, options);
    return () => stop.abort();
  }, [calculator]);
}
