import { symbolsIn } from '../../../core/courses/steps';
import { keysOfSymbol, renamingOf, taughtBy, type SymbolSource } from '../../../core/courses/symbols';
import { unitSymbol } from '../../../core/quantity/notation';
import { unitFor, type Amount } from '../../../core/quantity/quantity';
import type { Unit } from '../../../core/quantity/units';
import type { Meaning, SymbolMeanings } from '../../../core/worksheet/legend';
import type { Step } from '../../../core/worksheet/step';
import { fieldLabel } from '../../../text/labels';
import type { Writer } from '../../../text/writer';
import { legendOf } from './legends';

interface Explanation {
  name: string;
  /** For where a formula takes it as a plain number. */
  unit?: Unit | 'varies';
}

/** A step with such a name is named after one quantity. */
const NAMES_A_QUANTITY = /^(results|fields|resistances)\./;

/** A column's heading may end in its symbol: "Groove spacing, e". */
const TRAILING_SYMBOL = /[,،] [a-zμ][₀-₉]?$/i;

function worded(meaning: Meaning | undefined, writer: Writer, number?: number): Explanation | undefined {
  if (!meaning) return undefined;
  const [key, unit] = typeof meaning === 'string' ? [meaning] : meaning;
  const name = writer.find(key) && writer.t(key, number === undefined ? undefined : { number });
  return name ? { name: name.replace(TRAILING_SYMBOL, ''), unit } : undefined;
}

function numbered(meanings: SymbolMeanings, symbol: string, writer: Writer): Explanation | undefined {
  const [, stem, number] = /^(.+_)(\d+)$/.exec(symbol) ?? [];
  return stem ? worded(meanings[`${stem}#`], writer, Number(number)) : undefined;
}

/** The name of the input or result that has this symbol. */
function byKey(source: SymbolSource, symbol: string, writer: Writer): Explanation | undefined {
  const [found] = keysOfSymbol(source, symbol);
  if (!found) return undefined;
  const [kind, key] = found;
  return { name: (kind === 'result' && writer.find(`results.${key}`)) || fieldLabel(key, writer) };
}

function byStep({ name, lines = [] }: Step, symbol: string, writer: Writer): Explanation | undefined {
  const alone = lines.every((line) => line.symbol === symbol);
  return alone && NAMES_A_QUANTITY.test(name.key) ? { name: writer.show(name) } : undefined;
}

/** What a symbol means in one of the steps, as the course writes it. */
export function explain(
  source: SymbolSource,
  steps: Step[],
  step: Step,
  symbol: string,
  writer: Writer,
): Explanation | undefined {
  const { meanings, inStep } = legendOf(source);
  const given = taughtBy(source)?.meanings ?? {};
  const taught = typeof given === 'function' ? given(source.solution) : given;
  const names = renamingOf(source);
  const own = Object.keys(names).find((name) => names[name] === symbol) ?? (names[symbol] ? '' : symbol);
  const here = inStep?.[step.name.key] ?? {};
  const finding = steps.find(({ lines }) => lines?.some((line) => line.symbol === symbol));
  return (
    worded(taught[symbol], writer) ??
    numbered(taught, symbol, writer) ??
    worded(here[own], writer) ??
    numbered(here, own, writer) ??
    worded(meanings[own], writer) ??
    byKey(source, symbol, writer) ??
    numbered(meanings, own, writer) ??
    (finding && byStep(finding, symbol, writer))
  );
}

export interface ListedSymbol {
  symbol: string;
  /** Undefined if nothing explains it. */
  meaning?: string;
  /** Empty for a pure number; undefined where it differs from step to step. */
  units?: string[];
  /** The numbers of the steps that use it in this meaning, from 1. */
  steps: number[];
}

/** Latin letters before Greek, a capital before its small letter, and subscripts in the order of counting. */
function bySymbol(a: ListedSymbol, b: ListedSymbol): number {
  const { compare } = COLLATOR;
  const [[baseA = ''], [baseB = '']] = [a.symbol.split('_'), b.symbol.split('_')];
  return compare(baseA, baseB) || compare(a.symbol, b.symbol);
}
const COLLATOR = new Intl.Collator('en', { numeric: true, caseFirst: 'upper' });

/** Every symbol of the steps, once for each of its meanings. */
export function symbolList(source: SymbolSource, steps: Step[], writer: Writer): ListedSymbol[] {
  const listed = new Map<string, ListedSymbol>();
  function add(symbol: string, amount: Amount | undefined, step: Step, number: number): void {
    const { name, unit: plainUnit } = explain(source, steps, step, symbol, writer) ?? {};
    const id = `${symbol} ${name}`;
    const entry = listed.get(id) ?? { symbol, meaning: name, units: [], steps: [] };
    listed.set(id, entry);
    if (!entry.steps.includes(number)) entry.steps.push(number);
    const unit = typeof amount === 'object' ? unitFor(amount.as, writer.units) : plainUnit;
    if (unit === 'varies') entry.units = undefined;
    else if (unit && entry.units) {
      entry.units = [...new Set([...entry.units, unitSymbol(unit, writer.notation.language)])];
    }
  }
  steps.forEach((step, index) => {
    for (const line of step.lines ?? []) {
      for (const symbol of symbolsIn(line)) add(symbol, line.values[symbol], step, index + 1);
    }
  });
  return [...listed.values()].sort(bySymbol);
}
