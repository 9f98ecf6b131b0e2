import type { SearchedDesign } from '../../core/search/limits';
import type { Answer, Task } from './worker';

interface Queue {
  worker: Worker;
  /** Settles when the worker is free. */
  idle: Promise<unknown>;
}

/** A worker for each task, so that neither waits for the other. */
const queues = new Map<Task, Queue>();

const nextMessage = <T>(worker: Worker): Promise<T> =>
  new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<T>) => resolve(data);
    worker.onerror = (event) => reject(new Error(event.message || 'The worker did not load'));
  });

function startWorker(): Queue {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return { worker, idle: nextMessage(worker) };
}

/** Runs a task in its worker. Drops queued requests that were cancelled. */
export function runInWorker<T extends Task>(
  task: T,
  design: SearchedDesign,
  signal: AbortSignal,
): Promise<Answer<T> | undefined> {
  const queue = queues.get(task) ?? startWorker();
  queues.set(task, queue);
  const { worker } = queue;
  const answer = queue.idle.then(async () => {
    if (signal.aborted) return undefined;
    const posted = performance.now();
    worker.postMessage({ task, design });
    const reply = await nextMessage<Answer<T>>(worker);
    performance.measure(task, { start: posted });
    return reply;
  });
  queue.idle = answer;
  // After an error the next request starts a new worker.
  answer.catch(() => {
    worker.terminate();
    if (queues.get(task) === queue) queues.delete(task);
  });
  return answer;
}
