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

const holding = (table: KeySymbols | undefined, solution: unknown): KeySymbols | undefined =>
  (solution ? table?.instead?.(solution as never) : undefined) ?? table;

/** The course, unless it does not teach this drive. */
export const taughtBy = ({ course, solution }: SymbolSource): Course | undefined =>
  solution && course?.covers?.(solution) === false ? undefined : course;

/** From the calculator's symbols to the course's, for this drive. */
export function renamingOf(source: SymbolSource): Record<string, string> {
  const taught = taughtBy(source);
  return { ...taught?.symbols, ...(source.solution ? taught?.symbolsFor?.(source.solution) : undefined) };
}

/** The course's symbols by key, and the calculator's. */
const tablesOf = (source: SymbolSource): (KeySymbols | undefined)[] =>
  [taughtBy(source), tables[`../calculators/${source.calculator}/keySymbols.ts`]].map((table) =>
    holding(table, source.solution),
  );

/** The symbol that the steps use for an input or a result, as a formula writes it: `F_c`. Many have none. */
export function symbolOf(source: SymbolSource, kind: KeyKind, key: string): string | undefined {
  const { solution } = source;
  const read = (entry: KeySymbol | undefined): string | undefined =>
    typeof entry === 'function' ? (solution ? entry(solution as never) : undefined) : entry;
  const [own, standard] = tablesOf(source).map((table) => entryIn(table, kind, key));
  if (own !== undefined) return read(own) || undefined;
  const symbol = read(standard);
  return symbol && (renamingOf(source)[symbol] ?? symbol);
}

/** The results, and then the inputs, that have a symbol. */
export function keysOfSymbol(source: SymbolSource, symbol: string): [KeyKind, string][] {
  const having = (kind: KeyKind, heading: 'keys' | 'fields'): [KeyKind, string][] =>
    tablesOf(source)
      .flatMap((table) => Object.keys(table?.[heading] ?? {}))
      .filter((key) => symbolOf(source, kind, key) === symbol)
      .map((key) => [kind, key]);
  return [...having('result', 'keys'), ...having('field', 'fields')];
}
