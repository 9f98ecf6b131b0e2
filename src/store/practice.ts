import { create } from 'zustand';
import { isRecord, isUnread } from '../core/design/design';
import type { StepWork, Work } from '../core/practice/progress';
import { readStored, writeStored } from './storage';

export interface ProblemId {
  kind: string;
  seed: number;
  course?: string;
}

export interface Attempt extends ProblemId {
  steps: Work;
  finished?: boolean;
}

/** A teacher's last choices. */
export interface SheetChoices {
  kinds: string[];
  variants: number;
  set?: number;
  heading: string;
}

export interface Practice {
  course?: string;
  /** The latest last. */
  attempts: Attempt[];
  /** The seeds that were solved with no answer shown, by kind. */
  solved: Record<string, number[]>;
  sheets: SheetChoices;
}

const KEY = 'beltwright.practice';
const MOST_ATTEMPTS = 100;
const USUAL_VARIANTS = 30;

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) > 0;
const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const recordOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
const mapped = <T>(value: unknown, restore: (each: unknown) => T): Record<string, T> =>
  Object.fromEntries(Object.entries(recordOf(value)).map(([key, each]) => [key, restore(each)]));

function restoreStep(data: unknown): StepWork {
  const { answer, checked, hints, shown } = recordOf(data);
  return {
    answer: isUnread(answer) ? answer : undefined,
    checked: checked === true,
    hints: isCount(hints) ? hints : 0,
    shown: shown === true,
  };
}

function restoreAttempt(data: unknown): Attempt[] {
  const { kind, seed, course, steps, finished } = recordOf(data);
  if (typeof kind !== 'string' || !isCount(seed)) return [];
  return [
    { kind, seed, course: textOf(course), steps: mapped(steps, restoreStep), finished: finished === true },
  ];
}

/** Keeps whatever of the stored record can be read. */
export function restorePractice(data: unknown): Practice {
  const { course, attempts, solved, sheets } = recordOf(data);
  const { kinds, variants, set, heading } = recordOf(sheets);
  return {
    course: textOf(course),
    attempts: listOf(attempts).flatMap(restoreAttempt),
    solved: mapped(solved, (seeds) => listOf(seeds).filter(isCount)),
    sheets: {
      kinds: listOf(kinds).filter((kind) => typeof kind === 'string'),
      variants: isCount(variants) ? variants : USUAL_VARIANTS,
      set: isCount(set) ? set : undefined,
      heading: textOf(heading) ?? '',
    },
  };
}

const stored = (): Practice => restorePractice(readStored('localStorage', KEY));

/** `unkept`: the last change could not be stored, and lasts only as long as the page. */
export const usePractice = create<Practice & { unkept?: boolean }>(stored);

function change(update: (before: Practice) => Partial<Practice>): void {
  const { unkept, ...held } = usePractice.getState();
  // Another tab may have stored its own progress since this one last looked.
  const before = unkept ? held : stored();
  const after = { ...before, ...update(before) };
  usePractice.setState({ ...after, unkept: !writeStored('localStorage', KEY, after) });
}

const isSame = (a: ProblemId, b: ProblemId): boolean =>
  a.kind === b.kind && a.seed === b.seed && a.course === b.course;

export const attemptAt = ({ attempts }: Practice, id: ProblemId): Attempt | undefined =>
  attempts.find((attempt) => isSame(attempt, id));

export function keepAttempt(attempt: Attempt): void {
  const { kind, seed, steps, finished } = attempt;
  const isSolved = finished && !Object.values(steps).some((step) => step?.shown);
  change(({ attempts, solved }) => ({
    attempts: [...attempts.filter((each) => !isSame(each, attempt)), attempt].slice(-MOST_ATTEMPTS),
    solved: isSolved ? { ...solved, [kind]: [...new Set([...(solved[kind] ?? []), seed])] } : solved,
  }));
}

/** The first seed after this one that has not been solved. */
export function nextSeed({ solved }: Practice, kind: string, after: number): number {
  let seed = after + 1;
  while (solved[kind]?.includes(seed)) seed++;
  return seed;
}

export const chooseCourse = (course: string | undefined): void => change(() => ({ course }));

export const chooseSheets = (choices: Partial<SheetChoices>): void =>
  change(({ sheets }) => ({ sheets: { ...sheets, ...choices } }));
