import type { Unit } from './units';

export const LANGUAGES = ['en', 'fa', 'pl'] as const;
export type Language = (typeof LANGUAGES)[number];
export const isLanguage = (name: unknown): name is Language => LANGUAGES.some((known) => known === name);

export interface LanguageRules {
  /** In the language itself. */
  name: string;
  direction: 'ltr' | 'rtl';
  /** For dates: it names the calendar. */
  locale: string;
  /** With Latin digits. */
  decimalMark: '.' | ',';
  /** Digits of its own, which the user may turn off. */
  ownDigits?: { zero: string; decimalMark: string; numberingSystem: string; counterStyle: string };
  /** 2/5 may mean 2.5. */
  slashIsDecimalMark?: boolean;
  timesSign: string;
  /** Between the items of a list in a sentence. */
  listSeparator: string;
  /** Between the parts of an answer. */
  partSeparator: string;
  /** Between the cells of a CSV file, whose numbers have Latin digits. */
  csvSeparator: string;
  unitSymbols?: Partial<Record<Unit, string>>;
}

/** All that differs between the languages, short of their words. */
export const LANGUAGE_RULES: Record<Language, LanguageRules> = {
  en: {
    name: 'English',
    direction: 'ltr',
    locale: 'en-GB',
    decimalMark: '.',
    timesSign: '·',
    listSeparator: ', ',
    partSeparator: ' · ',
    csvSeparator: ',',
  },
  fa: {
    name: 'فارسی',
    direction: 'rtl',
    locale: 'fa-IR-u-ca-persian',
    decimalMark: '.',
    ownDigits: { zero: '۰', decimalMark: '٫', numberingSystem: 'arabext', counterStyle: 'persian' },
    slashIsDecimalMark: true,
    // Among Persian digits a dot would be read as a zero.
    timesSign: '×',
    listSeparator: '، ',
    partSeparator: ' | ',
    csvSeparator: ',',
  },
  pl: {
    name: 'Polski',
    direction: 'ltr',
    locale: 'pl-PL',
    decimalMark: ',',
    timesSign: '·',
    // A comma would clash with the decimal mark.
    listSeparator: '; ',
    partSeparator: ' · ',
    csvSeparator: ';',
    unitSymbols: { rpm: 'obr/min', PS: 'KM' },
  },
};
