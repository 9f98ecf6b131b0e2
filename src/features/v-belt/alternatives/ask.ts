import type { SearchedDesign } from '../../../core/calculators/families/v-belt/search/limits';
import type { Answer, Task } from './worker';

/** A worker for each task, so that neither waits for the other. `turn` settles when it is free. */
const lines = new Map<Task, { worker: Worker; turn: Promise<unknown> }>();

const nextMessage = <T>(worker: Worker): Promise<T> =>
  new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<T>) => resolve(data);
    worker.onerror = (event) => reject(new Error(event.message || 'The worker did not load'));
  });

function start(): { worker: Worker; turn: Promise<unknown> } {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return { worker, turn: nextMessage(worker) };
}

/** Works out a task off the page's thread. A question that is withdrawn before its turn is never put. */
export function ask<T extends Task>(
  task: T,
  design: SearchedDesign,
  withdrawn: AbortSignal,
): Promise<Answer<T> | undefined> {
  const line = lines.get(task) ?? start();
  lines.set(task, line);
  const { worker } = line;
  const answer = line.turn.then(async () => {
    if (withdrawn.aborted) return undefined;
    const posted = performance.now();
    worker.postMessage({ task, design });
    const reply = await nextMessage<Answer<T>>(worker);
    performance.measure(task, { start: posted });
    return reply;
  });
  line.turn = answer;
  // After a fault the next question starts a new worker.
  answer.catch(() => {
    worker.terminate();
    if (lines.get(task) === line) lines.delete(task);
  });
  return answer;
}
