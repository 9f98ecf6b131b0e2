import { LANGUAGE_RULES, type Language } from './languages';
import { unitNamed } from './unitNames';
import { kindOf, type Unit } from './units';

export type Misreading =
  | { error: 'empty' | 'malformed' | 'whichTon' }
  | { error: 'ambiguous'; readings: [number, number] }
  | { error: 'unknownUnit' | 'wrongUnit'; unit: string };

/** `unit` is there only if one was typed. `plain` is false where the reading is worth echoing. */
export type Reading = { value: number; unit?: Unit; plain: boolean } | Misreading;

type Digits = { value: number; plain: boolean } | Misreading;

const MALFORMED: Misreading = { error: 'malformed' };
const EASTERN_DIGITS = /[۰-۹٠-٩]/;
const LONGEST = 100;

/** Latin digits, one kind of space and minus, and no direction marks. */
export const latinise = (typed: string): string =>
  typed
    .replace(/[\u200b\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069\ufeff]/g, '')
    .replace(/[۰-۹٠-٩]/g, (digit) => String(digit.charCodeAt(0) & 0xf))
    .replace(/[−–‐‑]/g, '-')
    .replaceAll('،', ',')
    .replace(/\s+/g, ' ')
    .trim();

function readSlash(text: string, language: Language, eastern: boolean, unit: Unit | undefined): Digits {
  const [, whole, top = '', slash, bottom = ''] = /^(?:(\d+) )?(\d+) ?([/⁄]) ?(\d+)$/.exec(text) ?? [];
  if (!slash) return MALFORMED;
  const fraction = Number(top) / Number(bottom);
  const decimal = Number(`${top}.${bottom}`);
  const proper = fraction > 0 && fraction < 1 && !bottom.startsWith('0');
  if (whole) return proper ? { value: Number(whole) + fraction, plain: false } : MALFORMED;

  // Persian writes its decimal mark as a slash; inches and horsepower come in real fractions.
  if (slash === '/' && (eastern || LANGUAGE_RULES[language].slashIsDecimalMark)) {
    const couldBeFraction = eastern
      ? proper && (unit === 'in' || unit === 'hp')
      : fraction > 0 && !bottom.startsWith('0');
    return couldBeFraction
      ? { error: 'ambiguous', readings: [fraction, decimal] }
      : { value: decimal, plain: false };
  }
  return fraction > 0 ? { value: fraction, plain: false } : MALFORMED;
}

function readDecimal(text: string, language: Language): Digits {
  const ownMark = LANGUAGE_RULES[language].decimalMark;
  const lone = /^[1-9]\d{0,2}([.,])\d{3}$/.exec(text);
  if (lone) {
    const decimal = Number(text.replace(',', '.'));
    return lone[1] === ownMark
      ? { value: decimal, plain: true }
      : { error: 'ambiguous', readings: [Number(text.replace(/[.,]/, '')), decimal] };
  }

  const simple = /^(\d*)(?:([.,٫])(\d*))?$/.exec(text);
  if (simple) {
    const [, whole, mark = ownMark, part = ''] = simple;
    return whole || part
      ? { value: Number(`${whole}.${part}`), plain: mark !== ',' || mark === ownMark }
      : MALFORMED;
  }

  const [, whole = '', separator, mark, part = ''] =
    /^([1-9]\d{0,2}([ .,٬])\d{3}(?:\2\d{3})*)(?:([.,٫])(\d*))?$/.exec(text) ?? [];
  if (!separator || separator === mark) return MALFORMED;
  return { value: Number(`${whole.replace(/\D/g, '')}.${part}`), plain: false };
}

/**
 * Reads a number as people type it, and never guesses between two readings.
 * `fieldUnit` is the unit beside the field; without one, no unit is accepted.
 */
export function readNumber(typed: string, language: Language, fieldUnit?: Unit): Reading {
  if (typed.length > LONGEST) return MALFORMED;
  const text = latinise(typed)
    .replace(/ ?[¼-¾⅐-⅞]/, (glyph) => ` ${glyph.trim().normalize('NFKD')}`)
    .replace(/ 1\/min$|\/min$/, (end, at: number, all: string) =>
      /\d$/.test(all.slice(0, at)) ? ' rpm' : end,
    )
    .trim();
  if (!text) return { error: 'empty' };
  const [, sign, digits, exponent, unitName] =
    /^([+-]?) ?([\d.,٫٬/⁄ ]+)(?:e([+-]?\d+))?(.*)$/i.exec(text) ?? [];
  if (!digits) return MALFORMED;

  const name = unitName?.trim();
  const unit = name ? unitNamed(name) : undefined;
  if (name && !unit) return /^\p{L}/u.test(name) ? { error: 'unknownUnit', unit: name } : MALFORMED;
  if (name && unit && (!fieldUnit || kindOf(unit) !== kindOf(fieldUnit)))
    return { error: 'wrongUnit', unit: name };
  // Beside US units, tph may as well mean short tons.
  if (name?.toLowerCase() === 'tph' && (fieldUnit === 'lb/h' || fieldUnit === 'stph'))
    return { error: 'whichTon' };

  const number = /[/⁄]/.test(digits)
    ? readSlash(digits.trim(), language, EASTERN_DIGITS.test(typed), unit ?? fieldUnit)
    : readDecimal(digits.trim(), language);
  const scaled = (value: number): number =>
    (sign === '-' && value !== 0 ? -1 : 1) * (exponent ? Number(`${value}e${exponent}`) : value);

  if ('error' in number) {
    if (number.error !== 'ambiguous') return number;
    return { error: 'ambiguous', readings: [scaled(number.readings[0]), scaled(number.readings[1])] };
  }
  const value = scaled(number.value);
  if (!Number.isFinite(value)) return MALFORMED;
  return { value, ...(unit && { unit }), plain: number.plain && !unit && !exponent };
}

/** Reads a ratio: a number, or two with a colon or slash between. Persian's ۲/۳ may be either, so it asks. */
export function readRatio(typed: string, language: Language): Reading {
  const whole = readNumber(typed, language);
  const sides = typed.split(typed.includes(':') ? ':' : '/');
  const [top, bottom] = sides.map((side) => readNumber(side, language));
  if (sides.length !== 2 || !top || !bottom || 'error' in top || 'error' in bottom) return whole;
  const value = top.value / bottom.value;
  if (!(value > 0 && value < Infinity)) return whole;
  if ('error' in whole) return whole.error === 'ambiguous' ? whole : { value, plain: false };
  // ۱/۰۵ is no fraction.
  const couldBeFraction = value !== whole.value && !/\/ ?0/.test(latinise(typed));
  return couldBeFraction ? { error: 'ambiguous', readings: [value, whole.value] } : whole;
}
