import { startTransition, useEffect, useState } from 'react';
import type { SearchedDesign } from '../../../core/calculators/families/v-belt/search/limits';
import { ask } from './ask';
import type { Answer, Task } from './worker';

/** The parts of a design that an answer depends on, as text, so that two questions compare by value. */
export const questionOf = (design: SearchedDesign, search?: unknown): string => {
  const { format, calculator, inputs, overrides, picked } = design;
  return JSON.stringify({ format, calculator, inputs, overrides, picked, search });
};

export interface Answered<T extends Task> {
  question: string;
  answer: Answer<T>;
}

/** The latest answer, with the question that it belongs to. Replies to earlier questions are dropped. */
export function useAnswer<T extends Task>(task: T, question: string | undefined): Answered<T> | undefined {
  const [state, setState] = useState<{ answered?: Answered<T>; error?: unknown }>({});
  useEffect(() => {
    if (question === undefined) return;
    const asking = new AbortController();
    const settle = (next: typeof state): void => {
      if (!asking.signal.aborted) startTransition(() => setState(next));
    };
    ask(task, JSON.parse(question) as SearchedDesign, asking.signal).then(
      (answer) => answer && settle({ answered: { question, answer } }),
      (error: unknown) => settle({ error }),
    );
    return () => asking.abort();
  }, [task, question]);
  if (state.error) throw state.error;
  return state.answered;
}
