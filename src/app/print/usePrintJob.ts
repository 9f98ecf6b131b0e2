import { useEffect, useState } from 'react';
import { whenReady } from '../../ui/schedule';

type Sheet = 'summary' | 'hand-in' | 'card';

interface Job {
  sheet: Sheet;
  waiting: boolean;
}

const IDLE: Job = { sheet: 'summary', waiting: false };

/** Prints once every part of the page has caught up. Closing the print options before then calls it off. */
export function usePrintJob(
  optionsOpen: boolean,
  closeOptions: () => void,
): Job & { start(sheet: Sheet): void } {
  const [job, setJob] = useState(IDLE);
  if (job.waiting && !optionsOpen) setJob(IDLE);

  useEffect(() => {
    if (!job.waiting) return;
    let cancelled = false;
    void whenReady().then(() => {
      if (cancelled) return;
      setJob({ ...job, waiting: false });
      closeOptions();
      print();
    });
    return () => void (cancelled = true);
  }, [job, closeOptions]);

  // A phone's print dialog outlives `print()` and `afterprint`, so the sheet stays until the page is next touched.
  useEffect(() => {
    if (job.waiting || job.sheet === 'summary') return;
    const listening = new AbortController();
    for (const event of ['pointerdown', 'keydown']) {
      addEventListener(event, () => setJob(IDLE), { signal: listening.signal });
    }
    return () => listening.abort();
  }, [job]);

  return { ...job, start: (sheet) => setJob({ sheet, waiting: true }) };
}
