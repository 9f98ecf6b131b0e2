import { LANGUAGE_RULES, type LanguageRules } from '../core/quantity/languages';
import { formatNumber, formatWithUnit, withLatinDigits, type Notation } from '../core/quantity/notation';
import { express, type UnitSystem } from '../core/quantity/quantity';
import { EXACT_DIGITS, roundForUse } from '../core/quantity/rounding';
import { isQuantity, type Params, type TextKey, type Value } from '../core/worksheet/message';
import { i18n } from './i18n';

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

export function createWriter(options: WriterOptions): Writer {
  const { notation, units, texts, plain } = options;
  const lng = notation.language;
  const ns = [...texts, 'common'];
  const { direction, listSeparator, partSeparator: separator } = LANGUAGE_RULES[lng];
  const rightToLeft = direction === 'rtl' && !plain;
  const known = new Map<string, string>();

  /** Right-to-left text would show −5 as 5− and 2 × A75 backwards, so each value is isolated. */
  function inSentence(value: Value, digits?: number, bare?: boolean): string {
    if (Array.isArray(value)) return value.map((item) => inSentence(item, digits)).join(listSeparator);
    const words = show(value, digits, bare);
    if (!rightToLeft || (typeof value === 'object' && !isQuantity(value))) return words;
    return `${typeof value === 'string' ? '\u2068' : '\u2066'}${words}\u2069`;
  }

  function template(key: string, count?: number): string {
    const words: string = i18n.t(key, { lng, ns, count, skipInterpolation: true });
    return notation.latinDigits ? withLatinDigits(words) : words;
  }

  function t(key: string, params?: Params, digits?: number): string {
    if (!params) {
      if (!known.has(key)) known.set(key, template(key));
      return known.get(key) ?? key;
    }
    const words = typeof params.count === 'number' ? template(key, params.count) : t(key);
    // One pass, so that a user's own text is never searched for placeholders.
    return words.replace(/\{\{(\w+)(, number)?\}\}/g, (whole, name: string, noUnit?: string) => {
      const value = params[name];
      if (value === undefined) return whole;
      return inSentence(value, digits, !!noUnit);
    });
  }

  function show(value: Value, digits = plain ? PLAIN_DIGITS : undefined, bare?: boolean): string {
    if (typeof value === 'string') return value;
    if (typeof value === 'number') return formatNumber(value, notation, digits);
    if (Array.isArray(value)) return value.map((item) => show(item, digits)).join(separator);
    if (!isQuantity(value)) return t(value.key, value.params, digits);
    const { value: number, unit } = express(value, units);
    const shown = digits ? number : roundForUse(number, unit, value.use);
    const most = digits && value.use !== 'exact' ? digits : Math.max(digits ?? 0, EXACT_DIGITS);
    return bare ? formatNumber(shown, notation, most) : formatWithUnit(shown, unit, notation, most);
  }

  const find = (key: string): string | undefined => (t(key) === key ? undefined : t(key));
  return { ...options, t, show: (value, digits) => show(value, digits), find, separator, direction };
}
