import { readInputs } from '../../../core/design/readInputs';
import { symbolOf, type SymbolSource } from '../../../core/courses/symbols';
import { same } from '../../../core/quantity/compare';
import type { Calculator } from '../../../core/worksheet/calculator';
import { isQuantity, type Value } from '../../../core/worksheet/message';
import { withoutBlanks } from '../../../core/design/design';
import type { PartProps } from '../../../ui/view';
import { legendOf } from './legends';

/** A result only repeats what was typed in the field of its name. */
function repeats(result: Value, given: unknown): boolean {
  if (Array.isArray(result)) {
    return Array.isArray(given) && result.every((item, index) => repeats(item, given[index]));
  }
  const plain = typeof result === 'object' ? (isQuantity(result) ? result.si : result.id) : result;
  return typeof plain === 'number' && typeof given === 'number' ? same(plain, given) : plain === given;
}

/** The keys of the results that the problem asks for. One whose symbol is not among those `worked` is left out. */
export function soughtResults(
  source: SymbolSource,
  { inputs, overrides }: Calculator,
  { design, results, goal }: PartProps,
  worked: string[],
): string[] {
  const typed = withoutBlanks({ ...design.inputs, ...design.overrides });
  const given: Record<string, unknown> = readInputs(typed, { ...inputs, ...overrides }).values;
  const keys = legendOf(source).sought.flatMap((entry) => {
    const { result: key, without } = typeof entry === 'string' ? { result: entry, without: '' } : entry;
    const [result, symbol] = [results[key], symbolOf(source, 'result', key)];
    if (result === undefined || key === goal?.result || without in typed) return [];
    if (symbol && !worked.includes(symbol)) return [];
    return key in typed && repeats(result, given[key]) ? [] : key;
  });
  const lacksSymbol = (key: string): number => Number(!symbolOf(source, 'result', key));
  return keys.sort((a, b) => lacksSymbol(a) - lacksSymbol(b));
}
