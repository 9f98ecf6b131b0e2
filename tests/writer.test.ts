import fc from 'fast-check';
import { expect, test } from 'vitest';
import { q } from '../src/core/quantity/quantity';
import { i18n, loadTexts } from '../src/text/i18n';
import { pathLabel } from '../src/text/labels';
import { createWriter } from '../src/text/writer';

const TEXTS = {
  pair: '{{a}} | {{b}} | {{c}}',
  inner: '({{value}})',
  bare: '{{length, number}} to {{length}}',
  belts_one: '{{count}} belt',
  belts_few: '{{count}} belts, few',
  belts_many: '{{count}} belts, many',
  secret: 'nested',
};
function writerIn(language) {
  i18n.addResourceBundle(language, 'test', TEXTS);
  return createWriter({ notation: { language, latinDigits: false }, units: 'si', texts: ['test'] });
}
const inner = (value) => ({ key: 'inner', params: { value } });

test('a user’s text stays as typed, wherever it stands', () => {
  const { t } = writerIn('en');
  const piece = fc.constantFrom(
    '{{a}}',
    '{{c}}',
    '{{- b}}',
    '{{',
    '}}',
    '$t(secret)',
    '$&',
    '$1',
    '<b>',
    'x',
    '',
  );
  const text = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(text, text, text, (a, b, c) => {
      expect(t('pair', { a, b: inner(b), c })).toBe(`${a} | (${b}) | ${c}`);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a placeholder with no value is left, and the next is still filled', () => {
  expect(writerIn('en').t('pair', { a: 0, b: undefined, c: 'z' })).toBe('0 | {{b}} | z');
});

test('Persian isolates names and numbers, but not an inner message', () => {
  expect(writerIn('fa').t('pair', { a: 'A75', b: inner(5), c: [1, 2] })).toBe(
    '\u2068A75\u2069 | (\u2066۵\u2069) | \u2066۱\u2069، \u2066۲\u2069',
  );
});

test('digits pass down to inner messages and lists', () => {
  const message = { key: 'pair', params: { a: 1.23456, b: inner(2.34567), c: [inner(3.45678)] } };
  expect(writerIn('en').show(message, 2)).toBe('1.2 | (2.3) | (3.5)');
});

test('the format "number" leaves the unit off', () => {
  expect(writerIn('en').t('bare', { length: q(0.25, 'length') })).toMatch(/^250 to 250\smm$/);
});

test('each count gets its own plural form', () => {
  const { t } = writerIn('pl');
  expect([1, 2, 5, 1].map((count) => t('belts', { count }))).toEqual([
    '1 belt',
    '2 belts, few',
    '5 belts, many',
    '1 belt',
  ]);
});

test('a cell’s name starts with a Persian letter, which sets its direction in a sentence', async () => {
  await loadTexts('fa', ['belt-path']);
  const writer = createWriter({ notation: { language: 'fa' }, units: 'si', texts: ['belt-path'] });
  expect(pathLabel('pulleys.2.y', writer)).toBe('پولی ۳، y، به بالا');
});
