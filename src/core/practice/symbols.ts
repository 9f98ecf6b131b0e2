import type { Course } from '../courses/course';
import { symbolOf } from '../courses/symbols';
import { SYMBOL } from './compute';
import type { Data, ProblemKind } from './kind';

/** What each of a problem's symbols is called in a course. One that the course needs for something else gets a prime. */
export function symbolsInCourse(
  kind: ProblemKind,
  symbols: string[],
  data: Data,
  course: Course | undefined,
  solution: unknown,
): Record<string, string> {
  if (!course) return {};
  const renamed = { ...course.symbols, ...course.symbolsFor?.(solution) };
  const names: Record<string, string> = {};
  const used = new Set<string>();
  function claim(symbol: string, wanted: string, reserved: string[] = []): void {
    let name = wanted;
    while (used.has(name) || reserved.includes(name)) name += '′';
    used.add((names[symbol] = name));
  }
  for (const symbol of symbols) {
    const key = kind.keys[symbol];
    // The symbols hold even where the course's own steps do not cover the problem's method.
    const source = { calculator: kind.calculator, course: { ...course, covers: undefined }, solution };
    const name = (key && symbolOf(source, symbol in data ? 'field' : 'result', key)) || renamed[symbol];
    if (name) claim(symbol, name);
  }
  for (const symbol of symbols) {
    if (!names[symbol]) claim(symbol, symbol, Object.values(renamed));
  }
  return names;
}

/** A symbol or a formula under those names. */
export const inSymbols = (source: string, names: Record<string, string>): string =>
  source.replace(SYMBOL, (symbol) => names[symbol] ?? symbol);
