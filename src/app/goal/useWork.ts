import { useEffect, useState } from 'react';
import type { Work } from '../../core/design/goal/search';
import { afterPaint, useBusy } from '../../ui/schedule';

/** Work goes on for this long between two paints, so that a key never waits for more. */
const SLICE_MS = 12;

/** What the work gives, once it has ended. Another `start` calls off the work before it; undefined starts none. */
export function useWork<T>(start: (() => Work<T>) | undefined): T | undefined {
  const [ended, setEnded] = useState<{ start: unknown; value?: T; error?: unknown }>();
  const current = ended?.start === start ? ended : undefined;
  useBusy(!!start && !current);
  useEffect(() => {
    if (!start) return;
    const work = start();
    let cancel = afterPaint(function slice(): void {
      const until = performance.now() + SLICE_MS;
      try {
        let step = work.next();
        while (!step.done && performance.now() < until) step = work.next();
        if (step.done) setEnded({ start, value: step.value });
        else cancel = afterPaint(slice);
      } catch (error) {
        setEnded({ start, error });
      }
    });
    return () => cancel();
  }, [start]);
  if (current?.error) throw current.error;
  return current?.value;
}
