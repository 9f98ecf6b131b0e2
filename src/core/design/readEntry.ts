import { atLeast, atMost, isWhole } from '../quantity/compare';
import type { Language } from '../quantity/languages';
import { q, unitFor, type Amount } from '../quantity/quantity';
import { latinise, readNumber, readRatio, type Misreading, type Reading } from '../quantity/readNumber';
import { kindOf, toSi, unitsOf, type Unit } from '../quantity/units';
import { say, type Message } from '../worksheet/message';
import { isUnread } from './design';
import type { ChoiceShape, NumberShape, QuantityShape } from './fields';

/** A single entry's value, or why it has none. */
export type Outcome<T> = { value: T } | { refused: Message };

type Numeric = QuantityShape | NumberShape;

const fieldUnit = (field: Numeric): Unit | undefined =>
  field.type === 'quantity' ? unitFor(field.measure, 'si') : undefined;

/** Reads what is typed in a field, beside which stands `unit`. */
export const readTyped = (typed: string, field: Numeric, language: Language, unit?: Unit): Reading =>
  field.type === 'number' && field.ratio ? readRatio(typed, language) : readNumber(typed, language, unit);

/** The number and unit that an entry spells. Files are read as English is. */
export function readingOf(entry: unknown, field: Numeric): Reading {
  if (isUnread(entry)) {
    const own = fieldUnit(field);
    const unit = own && entry.unit && kindOf(entry.unit) === kindOf(own) ? entry.unit : undefined;
    const reading = readTyped(entry.typed, field, entry.language, unit ?? own);
    return 'error' in reading ? reading : { ...reading, unit: reading.unit ?? unit };
  }
  if (typeof entry === 'number' && Number.isFinite(entry)) return { value: entry, plain: true };
  return typeof entry === 'string' ? readNumber(entry, 'en', fieldUnit(field)) : { error: 'malformed' };
}

function explain(misreading: Misreading, unit: Unit | undefined): Message {
  if (misreading.error === 'ambiguous') {
    const [first, second] = misreading.readings;
    return say('problems.ambiguous', { first, second });
  }
  if (misreading.error === 'whichTon') return say('problems.whichTon');
  if (!('unit' in misreading)) return say('problems.malformed', { example: 12.5 });
  if (!unit) return say('problems.noUnitWanted', { unit: misreading.unit });
  const params = { unit: misreading.unit, units: unitsOf(kindOf(unit)) };
  return say(misreading.error === 'wrongUnit' ? 'problems.wrongUnit' : 'problems.unknownUnit', params);
}

function limitInSi(limit: string | number): number {
  if (typeof limit === 'number') return limit;
  const [value, unit] = limit.split(' ');
  return toSi(Number(value), unit as Unit);
}

export function readNumeric(entry: unknown, field: Numeric): Outcome<number> {
  const reading = readingOf(entry, field);
  const own = fieldUnit(field);
  if ('error' in reading) return { refused: explain(reading, own) };
  const { unit } = reading;
  if (own && !unit && !(field.type === 'quantity' && field.bare)) {
    const { value: bare } = reading;
    // Told only to add the unit, someone who wrote 0.03 for 3 % would make it 0.03 %.
    if (own === '%' && bare > 0 && bare < 1) {
      return { refused: say('problems.ambiguous', { first: q(bare, own), second: q(toSi(bare, own), own) }) };
    }
    if (own !== '%' || bare !== 0)
      return { refused: say('problems.needsUnit', { units: unitsOf(kindOf(own)) }) };
  }

  const value = unit ? toSi(reading.value, unit) : reading.value;
  const [min, max] = [limitInSi(field.min), limitInSi(field.max)];
  const amount = (si: number): Amount => (unit ? q(si, unit) : si);
  if (!atLeast(value, min) || !atMost(value, max)) {
    return { refused: say('problems.outOfRange', { min: amount(min), max: amount(max) }) };
  }
  if (field.type === 'number' && field.whole) {
    return isWhole(value) ? { value: Math.round(value) } : { refused: say('problems.notWhole') };
  }
  return { value };
}

const nameOf = (entry: unknown): string | undefined =>
  ['string', 'number', 'boolean'].includes(typeof entry) ? latinise(String(entry)).toLowerCase() : undefined;

export function readChoice(entry: unknown, { options, aliases = {} }: ChoiceShape): Outcome<string> {
  const name = nameOf(entry);
  const value =
    options.find((option) => option.toLowerCase() === name) ??
    Object.entries(aliases).find(([alias]) => alias.toLowerCase() === name)?.[1];
  return value === undefined
    ? { refused: say('problems.notAnOption', { options: [...options] }) }
    : { value };
}

export function readFlag(entry: unknown): Outcome<boolean> {
  const name = nameOf(entry);
  if (name === 'true' || name === 'false') return { value: name === 'true' };
  return { refused: say('problems.notAnOption', { options: ['true', 'false'] }) };
}

export function readText(entry: unknown): Outcome<string> {
  const readable = typeof entry === 'string' || typeof entry === 'number';
  return readable ? { value: latinise(String(entry)) } : { refused: say('problems.notText') };
}
