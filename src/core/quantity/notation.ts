import { LANGUAGE_RULES, type Language, type LanguageRules } from './languages';
import type { Unit } from './units';

export { isLanguage, LANGUAGES, type Language } from './languages';

/** How numbers are written. */
export interface Notation {
  language: Language;
  /** Persian only: 1.5 in place of ۱٫۵. */
  latinDigits?: boolean;
}

/** Groups thousands in every language: the Persian sign for that is too like the decimal mark. */
const NARROW_SPACE = '\u202f';

/** The digits that numbers are written in, unless they are Latin. */
export const ownDigits = ({ language, latinDigits }: Notation): LanguageRules['ownDigits'] =>
  latinDigits ? undefined : LANGUAGE_RULES[language].ownDigits;

/** The CSS counter style of numbered lists and pages. */
export const counterStyle = (notation: Notation): string => ownDigits(notation)?.counterStyle ?? 'decimal';

/** The locale of dates, with their calendar and digits. */
export const dateLocale = (notation: Notation): Intl.Locale =>
  new Intl.Locale(LANGUAGE_RULES[notation.language].locale, {
    numberingSystem: ownDigits(notation)?.numberingSystem ?? 'latn',
  });

/** Puts a number's Latin digits and decimal point into the notation. */
export function localDigits(latin: string, notation: Notation): string {
  const own = ownDigits(notation);
  if (!own) return latin.replace('.', LANGUAGE_RULES[notation.language].decimalMark);
  const zero = own.zero.charCodeAt(0);
  return latin
    .replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)))
    .replace('.', own.decimalMark);
}

export const withLatinDigits = (words: string): string =>
  words.replace(/[۰-۹]/g, (digit) => String(digit.charCodeAt(0) - 0x6f0)).replaceAll('٫', '.');

/** Rounds to significant digits, but never the whole part. */
export const roundedTo = (value: number, digits: number): number =>
  Math.abs(value) >= 10 ** digits
    ? Math.sign(value) * Math.round(Math.abs(value))
    : Number(value.toPrecision(digits));

/** `readNumber` reads every result back. */
export function formatNumber(value: number, notation: Notation, digits = 4): string {
  const rounded = roundedTo(Math.abs(value), digits);
  const text = String(rounded).replace(/^\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, NARROW_SPACE));
  return (value < 0 && rounded > 0 ? '−' : '') + localDigits(text, notation);
}

const SYMBOLS: Partial<Record<Unit, string>> = { deg: '°', degC: '°C', degF: '°F' };

export function unitSymbol(unit: Unit, language: Language): string {
  const special = LANGUAGE_RULES[language].unitSymbols?.[unit] ?? SYMBOLS[unit];
  return special ?? unit.replace('2', '²').replace('3', '³').replace('*', '·');
}

/** A number with its unit, held together by a no-break space. */
export function formatWithUnit(value: number, unit: Unit, notation: Notation, digits?: number): string {
  const gap = unit === 'deg' ? '' : '\u00a0';
  return formatNumber(value, notation, digits) + gap + unitSymbol(unit, notation.language);
}
