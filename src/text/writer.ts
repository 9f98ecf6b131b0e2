import { LANGUAGE_RULES, type LanguageRules } from '../core/quantity/languages';
import { formatNumber, formatWithUnit, withLatinDigits, type Notation } from '../core/quantity/notation';
import { express, type Amount, type UnitSystem } from '../core/quantity/quantity';
import { EXACT_DIGITS, roundForUse } from '../core/quantity/rounding';
import { isQuantity, type Params, type TextKey, type Value } from '../core/worksheet/message';
import { interpolate, lookUp } from './i18n';

export interface WriterOptions {
  notation: Notation;
  units: UnitSystem;
  /** Locale files to look in, in order, before common. They must be loaded. */
  texts: readonly string[];
  /** Leaves out the direction marks and the rounding for use, for text that a program will read. */
  plain?: boolean;
}

/** Turns keys and values into words in one language, notation and unit system. */
export interface Writer extends WriterOptions {
  t(key: TextKey, params?: Params): string;
  /** For a key put together at run time; undefined if there is no such text. */
  find(key: string): string | undefined;
  /** Stands between the parts of an answer or a list of results. */
  separator: string;
  direction: LanguageRules['direction'];
  /** A number, quantity, name, message or list: rounded for its use, or else to `digits` significant digits. */
  show(value: Value, digits?: number): string;
}

/** For plain numbers, and for words that must not be rounded for use: a step's text, a limit to be typed in. */
export const PLAIN_DIGITS = 4;

/** What goes in a placeholder: an amount, a name, or words that are already written. */
type Part = Amount | string | { words: string };

export function createWriter(options: WriterOptions): Writer {
  const { notation, units, texts, plain } = options;
  const lng = notation.language;
  const ns = [...texts, 'common'];
  const { direction, listSeparator, partSeparator: separator } = LANGUAGE_RULES[lng];
  const rightToLeft = direction === 'rtl' && !plain;
  const known = new Map<string, string>();

  /** Right-to-left text would show −5 as 5− and 2 × A75 backwards, so each value is isolated. */
  function inSentence(value: Part, digits?: number, bare?: boolean): string {
    if (typeof value === 'object' && 'words' in value) return value.words;
    const words = show(value, digits, bare);
    if (!rightToLeft) return words;
    return `${typeof value === 'string' ? '\u2068' : '\u2066'}${words}\u2069`;
  }

  /** Lists and inner messages are written first, since one interpolation cannot run inside another. */
  function toPart(value: Value, digits?: number): Part {
    if (Array.isArray(value)) {
      return { words: value.map((item) => inSentence(toPart(item, digits), digits)).join(listSeparator) };
    }
    return typeof value === 'object' && !isQuantity(value) ? { words: show(value, digits) } : value;
  }

  /** A key's text with its placeholders still in it. */
  function template(key: string, count?: number): string {
    const id = count === undefined ? key : `${key} ${count}`;
    let words = known.get(id);
    if (words === undefined) {
      words = lookUp(key, lng, ns, count);
      if (notation.latinDigits) words = withLatinDigits(words);
      known.set(id, words);
    }
    return words;
  }

  function t(key: string, params?: Params, digits?: number): string {
    if (!params) return template(key);
    const parts: Record<string, Part> = {};
    for (const [name, value] of Object.entries(params)) parts[name] = toPart(value, digits);
    const words = template(key, typeof params.count === 'number' ? params.count : undefined);
    return interpolate(words, parts, lng, (part, format) => inSentence(part, digits, format === 'number'));
  }

  function show(value: Value, digits = plain ? PLAIN_DIGITS : undefined, bare?: boolean): string {
    if (typeof value === 'string') return value;
    if (typeof value === 'number') return formatNumber(value, notation, digits);
    if (Array.isArray(value)) return value.map((item) => show(item, digits)).join(separator);
    if (!isQuantity(value)) return t(value.key, value.params, digits);
    const { value: number, unit } = express(value, units);
    const shown = digits ? number : roundForUse(number, unit, value.use);
    const most = digits && value.use !== 'exact' ? digits : Math.max(digits ?? 0, EXACT_DIGITS);
    const words = bare ? formatNumber(shown, notation, most) : formatWithUnit(shown, unit, notation, most);
    return value.use === 'moreThan' ? `>\u00a0${words}` : words;
  }

  const find = (key: string): string | undefined => (t(key) === key ? undefined : t(key));
  return { ...options, t, show: (value, digits) => show(value, digits), find, separator, direction };
}
