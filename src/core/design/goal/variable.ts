/** A numeric input as something to vary, and a result as something to aim at. */
import { atLeast, atMost } from '../../quantity/compare';
import { q, siOf, unitFor, type Amount } from '../../quantity/quantity';
import { fromSi, kindOf, toSi, type Unit } from '../../quantity/units';
import type { Calculator } from '../../worksheet/calculator';
import { isAmount, type Message } from '../../worksheet/message';
import { entryAt, isBlank, isRecord, withoutBlanks, type Design, type Entries } from '../design';
import { evaluate, type Evaluation } from '../evaluate';
import { resolve, type Field, type NumberShape, type QuantityShape, type Schema } from '../fields';
import { readingOf, readNumeric } from '../readEntry';
import type { Domain } from './search';

export type NumericField = Field & (QuantityShape | NumberShape);

function fieldsAt(path: string, field: Field, entry: unknown): [string, NumericField][] {
  if (field.type === 'quantity' || field.type === 'number') return [[path, field]];
  if (field.type === 'list' && Array.isArray(entry))
    return entry.flatMap((item, index) => fieldsAt(`${path}.${index}`, field.item, item));
  return field.type === 'record' && isRecord(entry)
    ? [...numericFields(field.fields, entry, `${path}.`)]
    : [];
}

/** Every numeric input by its path, the cells of lists included. */
export const numericFields = (schema: Schema, entries: Entries, prefix = ''): Map<string, NumericField> =>
  new Map(
    Object.entries(schema).flatMap(([key, field]) =>
      fieldsAt(prefix + key, resolve(field, entries), entries[key]),
    ),
  );

export function withEntryAt(entries: Entries, path: string, entry: unknown): Entries {
  function set(inner: unknown, [key, ...rest]: string[]): unknown {
    if (key === undefined) return entry;
    if (Array.isArray(inner))
      return inner.map((item, index) => (index === Number(key) ? set(item, rest) : item));
    return { ...(inner as Entries), [key]: set((inner as Entries)[key], rest) };
  }
  return set(entries, path.split('.')) as Entries;
}

/** The field that reads a wanted value of a result like this one. */
export function targetField(result: Amount): NumericField {
  const most = 1e12;
  if (typeof result === 'number') return { type: 'number', min: -most, max: most, whole: false };
  const unit = unitFor(result.as, 'si');
  return { type: 'quantity', measure: result.as, min: `${-most} ${unit}`, max: `${most} ${unit}` };
}

/**
 * The figure at a result's key, or at a path into a list, such as `wraps.0`. Where the result `kinds` names the
 * items, the path names one too, as in `shaftLoads.roller-chain`: a kind's place changes when another drops out.
 */
export const resultOf = (evaluation: Evaluation, path: string): Amount | undefined => {
  const [, key = '', item] = /^(\w+)(?:\.([\w-]+))?$/.exec(path) ?? [];
  if (!evaluation.ok || !Object.hasOwn(evaluation.results, key)) return undefined;
  const { [key]: whole, kinds } = evaluation.results;
  const index = Array.isArray(kinds)
    ? kinds.findIndex((kind) => (kind as Message).id === item)
    : Number(item);
  const value = item === undefined ? whole : Array.isArray(whole) ? whole[index] : undefined;
  return isAmount(value) ? value : undefined;
};

/** An input's limits and starting value, in the unit that it was entered in. */
export interface Variable extends Omit<Domain, 'at'> {
  path: string;
  unit?: Unit;
  /** The start is the input's own value, its default, or what it stands for while empty, within its limits. */
  known: boolean;
}

export const entryOf = ({ unit }: Variable, x: number): unknown => (unit ? `${x} ${unit}` : x);
export const amountOf = ({ unit }: Variable, x: number): Amount => (unit ? q(toSi(x, unit), unit) : x);

/** `present` is the design's evaluation without its goal. An entry that cannot be read counts as empty. */
export function variableOf(
  path: string,
  field: NumericField,
  inputs: Entries,
  present: Evaluation,
): Variable {
  const given = entryAt(inputs, path);
  const entry = isBlank(given) ? field.fallback : given;
  const reading = readingOf(entry, field);
  const typed = 'value' in reading && 'value' in readNumeric(entry, field) ? reading : undefined;
  const unit = field.type === 'quantity' ? (typed?.unit ?? unitFor(field.measure, 'si')) : undefined;
  const inUnit = (si: number): number => (unit ? fromSi(si, unit) : si);
  const read = (value: unknown): number | undefined => {
    const outcome = readNumeric(value, field);
    return 'value' in outcome ? inUnit(outcome.value) : undefined;
  };
  const [min, max] = [read(field.min), read(field.max)] as [number, number];

  const stated = present.ok ? (present.report.assumed?.[path] ?? present.results[path]) : undefined;
  const kind = (amount: Amount): unknown => typeof amount !== 'number' && kindOf(unitFor(amount.as, 'si'));
  const assumed =
    isAmount(stated) && kind(stated) === (!!unit && kindOf(unit)) ? inUnit(siOf(stated)) : undefined;
  const known = (typed && (typed.unit === unit ? typed.value : read(entry))) ?? assumed;
  const whole = field.type === 'number' && field.whole;
  const start = Math.min(max, Math.max(min, known ?? (min > 0 ? Math.sqrt(min * max) : (min + max) / 2)));
  return {
    path,
    unit,
    min,
    max,
    whole,
    start: whole ? Math.round(start) : start,
    known: known !== undefined && atLeast(known, min) && atMost(known, max),
  };
}

/** A result against the variable, with the `held` picks given as inputs. */
export function domainOf(
  calculator: Calculator,
  { format, calculator: id, inputs, overrides }: Design,
  variable: Variable,
  result: string,
  held: Entries = {},
): Domain & { evaluateAt(x: number): Evaluation } {
  const base = { ...held, ...withoutBlanks(inputs) };
  const evaluateAt = (x: number): Evaluation =>
    evaluate(calculator, {
      format,
      calculator: id,
      overrides,
      inputs: withEntryAt(base, variable.path, entryOf(variable, x)),
    });
  return {
    ...variable,
    evaluateAt,
    at(x) {
      const evaluation = evaluateAt(x);
      const fails = evaluation.ok && evaluation.verdict === 'fails';
      return { x, y: siOf(resultOf(evaluation, result) ?? NaN), fails };
    },
  };
}
