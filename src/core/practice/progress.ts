import type { Unread } from '../design/design';
import { readAnswer } from './answer';
import type { Exercise } from './exercise';
import type { Numbers } from './kind';
import { mark, type Mark } from './mark';

/** What a student has done at one step. */
export interface StepWork {
  answer?: Unread;
  /** The answer has been submitted since it was last edited. */
  checked?: boolean;
  /** How many of the step's hints are open. */
  hints?: number;
  shown?: boolean;
}

/** By the step's symbol. */
export type Work = Partial<Record<string, StepWork>>;

export interface Progress {
  /** Only for answers that were submitted. */
  marks: Partial<Record<string, Mark>>;
  /** The steps that are right, or whose answer was shown. */
  done: number;
  finished: boolean;
}

export function progressOf(exercise: Exercise, work: Work): Progress {
  const symbols = exercise.kind.questions.map(({ symbol }) => symbol);
  const entered: Partial<Numbers> = {};
  for (const symbol of symbols) {
    const { answer, shown } = work[symbol] ?? {};
    const read = answer && readAnswer(exercise, symbol, answer);
    entered[symbol] = shown ? exercise.numbers[symbol] : read && 'value' in read ? read.value : undefined;
  }
  const submitted = Object.entries(mark(exercise, entered)).filter(
    ([symbol]) => work[symbol]?.checked && !work[symbol].shown,
  );
  const marks = Object.fromEntries(submitted);
  const done = symbols.filter((symbol) => work[symbol]?.shown || marks[symbol]?.is === 'right').length;
  return { marks, done, finished: done === symbols.length };
}
