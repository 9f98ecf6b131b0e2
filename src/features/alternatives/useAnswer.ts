import { startTransition, useEffect, useState } from 'react';
import type { SearchedDesign } from '../../core/search/limits';
import { runInWorker } from './runInWorker';
import type { Answer, Task } from './worker';

/** The parts of a design that an answer depends on, as text, so that two requests compare by value. */
export const requestOf = (design: SearchedDesign, search?: unknown): string => {
  const { format, calculator, inputs, overrides, picked } = design;
  return JSON.stringify({ format, calculator, inputs, overrides, picked, search });
};

export interface Answered<T extends Task> {
  request: string;
  answer: Answer<T>;
}

/** The latest answer, with the request that it belongs to. Replies to earlier requests are dropped. */
export function useAnswer<T extends Task>(task: T, request: string | undefined): Answered<T> | undefined {
  const [state, setState] = useState<{ answered?: Answered<T>; error?: unknown }>({});
  useEffect(() => {
    if (request === undefined) return;
    const controller = new AbortController();
    const settle = (next: typeof state): void => {
      if (!controller.signal.aborted) startTransition(() => setState(next));
    };
    runInWorker(task, JSON.parse(request) as SearchedDesign, controller.signal).then(
      (answer) => answer && settle({ answered: { request, answer } }),
      (error: unknown) => settle({ error }),
    );
    return () => controller.abort();
  }, [task, request]);
  if (state.error) throw state.error;
  return state.answered;
}
