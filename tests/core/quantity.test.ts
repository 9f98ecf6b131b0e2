import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatNumber, formatWithUnit, LANGUAGES } from '../../src/core/quantity/notation';
import { readNumber, readRatio } from '../../src/core/quantity/readNumber';
import { ALL_UNITS, convert, kindOf, toSi, unitsOf } from '../../src/core/quantity/units';
import { seeded } from '../support/calculate';
import { NUMBER_TABLE } from '../support/numberTable';

const notations = fc.record({ language: fc.constantFrom(...LANGUAGES), latinDigits: fc.boolean() });
const units = fc.constantFrom(...ALL_UNITS);
const decimals = fc
  .tuple(fc.integer({ min: -999_999, max: 999_999 }), fc.integer({ min: -12, max: 4 }))
  .map(([digits, power]) => Number(`${digits}e${power}`));

test.each(NUMBER_TABLE)('%j in %j, beside %s, reads as %j', (text, languages, unit, wanted) => {
  for (const language of languages) {
    const reading = readNumber(text, language, unit);
    if (Array.isArray(wanted)) expect(reading).toEqual({ error: 'ambiguous', readings: wanted });
    else if (wanted.error) expect(reading).toMatchObject(wanted);
    else expect(reading.unit ? `${reading.value} ${reading.unit}` : reading.value).toBe(wanted);
  }
});

test.each([
  ['3:1', 'en', { value: 3 }],
  ['2,5 : 1', 'pl', { value: 2.5 }],
  ['۱:۴', 'fa', { value: 0.25 }],
  ['2.5/2', 'en', { value: 1.25 }],
  ['3/4', 'en', { value: 0.75 }],
  ['1 1/2', 'en', { value: 1.5 }],
  ['۲٫۳', 'fa', { value: 2.3 }],
  ['۱/۰۵', 'fa', { value: 1.05 }],
  ['۲/۳', 'fa', { error: 'ambiguous', readings: [2 / 3, 2.3] }],
  ['۳/۱', 'en', { error: 'ambiguous', readings: [3, 3.1] }],
  ['3:0', 'en', { error: 'malformed' }],
  ['1:2:3', 'en', { error: 'malformed' }],
])('the ratio %j in %s reads as %j', (text, language, wanted) => {
  expect(readRatio(text, language)).toMatchObject(wanted);
});

test.each(['1 45', '1,45,0', '10²', '1/0', '1e999', '--5', '.', '1 1/0', '5-'])(
  '%j is refused, not guessed at',
  (text) => {
    expect(readNumber(text, 'en', 'mm')).toHaveProperty('error');
  },
);

test('the reader never throws, and never gives a number that is not finite', () => {
  const nearMisses = fc.string({ unit: fc.constantFrom(...'0123۴۵٦.,/٫٬ e-−½"m\u200f') });
  fc.assert(
    fc.property(
      fc.oneof(fc.string({ unit: 'binary' }), nearMisses),
      notations,
      units,
      (text, { language }, unit) => {
        const reading = readNumber(text, language, unit);
        expect('error' in reading || Number.isFinite(reading.value)).toBe(true);
      },
    ),
    seeded(3000),
  );
});

test('whatever is formatted reads back as the same number and unit', () => {
  fc.assert(
    fc.property(decimals, notations, units, (value, notation, unit) => {
      expect(readNumber(formatNumber(value, notation, 6), notation.language).value).toBe(value);
      expect(readNumber(formatWithUnit(value, unit, notation, 6), notation.language, unit)).toMatchObject({
        value,
        unit,
      });
    }),
    seeded(3000),
  );
});

test('a hundred unit switches do not drift', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -99_999, max: 99_999 }),
      units,
      fc.array(fc.nat(), { minLength: 99, maxLength: 99 }),
      (digits, unit, turns) => {
        const kin = unitsOf(kindOf(unit));
        const route = [unit, ...turns.map((turn) => kin[turn % kin.length]), unit];
        expect(
          route.slice(1).reduce((value, to, index) => convert(value, route[index], to), digits / 100),
        ).toBe(digits / 100);
      },
    ),
    seeded(500),
  );
});

// NIST Special Publication 811, appendix B.
test.each([
  ['in', 0.0254],
  ['lbf', 4.448222],
  ['PS', 735.4988],
  ['psi', 6894.757],
  ['lb/ft3', 16.01846],
  ['lbf*in', 0.1129848],
  ['lbf/ft', 14.5939],
  ['lb/ft', 1.488164],
  ['ft/min', 0.00508],
  ['lb/h', 1.259979e-4],
  ['kgf/cm2', 98066.5],
])('1 %s is %d in SI', (unit, si) => {
  expect(toSi(1, unit) / si).toBeCloseTo(1, 6);
});

test('temperatures convert with their offset', () => {
  expect([convert(212, 'degF', 'degC'), convert(-40, 'degC', 'degF')]).toEqual([100, -40]);
});
