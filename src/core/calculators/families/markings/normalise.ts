import { latinise } from '../../../quantity/readNumber';
import { INCH_WIDTHS } from './forms';

/** In GOST's double lettering the bracket holds the letter used before 1989. Each leads to a prefix with one meaning. */
const IN_BRACKETS: Partial<Record<string, string>> = {
  О: 'О',
  O: 'О',
  0: 'О',
  А: 'А',
  A: 'А',
  Б: 'Б',
  В: 'С',
  B: 'С',
  Г: 'Г',
  Д: 'Д',
  Е: 'ЕО',
  E: 'ЕО',
};

const FRACTIONS: Partial<Record<string, string>> = { '1/4': '.25', '1/2': '.5', '3/4': '.75' };

/** Upper case, with one sign each for times, dash and decimal point, and without the numbers of standards. */
export const normalise = (marking: string): string =>
  latinise(marking.replace(/[¼½¾⅜⅝]/g, (sign) => ` ${sign.normalize('NFKD').replace('⁄', '/')}`))
    .toUpperCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/[×*Х]/g, 'X')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/[”“″]|''|′′/g, '"')
    .replace(/(\d)[,٫](?=\d)/g, '$1.')
    .replace(/(^|\P{L})(ГОСТ|ТУ|GOST|DIN|ISO|JIS|BS|PN)[ -]?(Р |R |K )?(ISO |ИСО )?\d[\d./-]*/gu, '$1')
    .replace(/(\d)(?! X(?:1[037]|[23]2|40) ?X) ?X ?(?=\d)/g, '$1X')
    .trim();

/** Rewrites the rarer ways of printing a V-belt's size as the usual ones. */
export const inUsualForms = (text: string): string =>
  text
    .replace(
      /(^| )(\d+\/\d+) ?(?:"|IN)? ?X ?(\d+(?:\.\d+)?) ?(?:"|INCH|IN)?/g,
      (all, space, width, length) =>
        INCH_WIDTHS[width] ? `${space}${INCH_WIDTHS[width]}${Math.round(10 * length)}` : all,
    )
    .replace(/(\d) (\d\/\d)(?!\d)/g, (all, digit, part) => (FRACTIONS[part] ? digit + FRACTIONS[part] : all))
    // Shops also write Б(В) the other way round, so it keeps both meanings of В.
    .replace(/Б ?\([ВB]\)/g, 'В')
    .replace(/(?:ЕО|EO|\p{L}) ?\((.)\)/gu, (all, letter) => IN_BRACKETS[letter] ?? all)
    .replace(/\b(AV[XP]?)[ -](?=1[037]\D)/g, '$1')
    .replace(/\b(Z[ /-]?10|A[ /-]?13|B[ /-]?17|C[ /-]?22|D[ /-]?32)[ -](?=\d{3})/g, '$1X')
    // A set, as in 3 x B75.
    .replace(/(^| )\d ?X ?(?=[A-Z]{1,3} ?\d)/g, '$1');
