import type { Course, KeySymbol, KeySymbols } from './course';

const tables = import.meta.glob<KeySymbols>('../calculators/*/keySymbols.ts', {
  import: 'default',
  eager: true,
});

/** `field`: an input or an override. */
export type KeyKind = 'field' | 'result';

export interface SymbolSource {
  calculator: string;
  course?: Course;
  /** Without it, a symbol that depends on the drive is not known. */
  solution?: unknown;
}

const entryIn = (table: KeySymbols | undefined, kind: KeyKind, key: string): KeySymbol | undefined =>
  (kind === 'field' ? table?.fields?.[key] : undefined) ?? table?.keys?.[key];

/** The symbol that the steps use for an input or a result, as a formula writes it: `F_c`. Many have none. */
export function symbolOf(
  { calculator, course, solution }: SymbolSource,
  kind: KeyKind,
  key: string,
): string | undefined {
  const read = (entry: KeySymbol | undefined): string | undefined =>
    typeof entry === 'function' ? (solution ? entry(solution as never) : undefined) : entry;
  const holding = (table: KeySymbols | undefined): KeySymbols | undefined =>
    (solution ? table?.instead?.(solution as never) : undefined) ?? table;
  const taught = solution && course?.covers?.(solution) === false ? undefined : course;
  const own = entryIn(holding(taught), kind, key);
  if (own !== undefined) return read(own) || undefined;
  const standard = read(entryIn(holding(tables[`../calculators/${calculator}/keySymbols.ts`]), kind, key));
  const names = { ...taught?.symbols, ...(solution ? taught?.symbolsFor?.(solution) : undefined) };
  return standard && (names[standard] ?? standard);
}
