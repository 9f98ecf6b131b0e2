import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FORMS } from '../../src/core/calculators/families/markings/forms';
import { parseMarking } from '../../src/core/calculators/families/markings/parseMarking';
import { readSizes } from '../../src/core/calculators/families/markings/readMarking';
import { SECTION_NAMES, sectionNamed } from '../../src/core/calculators/families/markings/sections';
import { equivalentOf, otherNames, stockOf } from '../../src/core/calculators/families/markings/stock';
import { readInputs } from '../../src/core/design/readInputs';
import { calculate, calculators, refused, seeded, solved } from '../support/calculate';

/** Markings from catalogues and shops, with lengths worked by hand from the makers' conversions. */
const MARKINGS = JSON.parse(readFileSync('tests/fixtures/markings.json', 'utf8'));

function read(marking) {
  const parsed = parseMarking(marking);
  return parsed.sizes ? readSizes(parsed.sizes) : parsed;
}
const names = (marking) => read(marking).map?.(({ name }) => name);
const near = (got, wanted, share) => Math.abs(got / wanted - 1) <= share;

test.each(Object.entries(MARKINGS))('%s', (marking, wanted) => {
  const results = solved('replace-belt', { marking });
  expect([results.section, results.ribs, results.warnings]).toEqual([wanted.section, wanted.ribs, []]);
  for (const length of ['inside', 'datum', 'outside', 'effective']) {
    const [got, mm] = [results[`${length}Length`], wanted[`${length}Mm`]];
    expect(mm ? near(1000 * got, mm, 0.005) : got === undefined, `${length}: ${got}`).toBe(true);
  }
  const [first, second] = read(marking);
  if (wanted.alsoSection) expect(second.section.name).toBe(wanted.alsoSection);
  else if (!wanted.unconfirmed) expect(second).toBeUndefined();
  for (const other of wanted.sameAs ?? [])
    expect(near(read(other)[0].datum, first.datum, 0.006), other).toBe(true);
  expect(solved('belt-length', { marking }).readings.length).toBeGreaterThan(0);
});

describe('every stock size reads back as itself', () => {
  const prefixesOf = (form, section) =>
    Object.keys(FORMS[form].prefixes).filter((prefix) => FORMS[form].prefixes[prefix] === section);
  const persian = (text) => text.replace(/\d/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'[digit]);

  /** The ways to print a belt with its own number, written out here apart from the code that names belts. */
  function writings({ name, form, section, system, number }) {
    const own = [name, name.toLowerCase(), persian(name), `Optibelt ${name} DIN 2215`];
    if (form === 'letter' && system === 'metric') {
      const prefixes = [
        section.name,
        ...prefixesOf('polish', section.name),
        ...prefixesOf('gost', section.name),
      ];
      return [
        ...own,
        ...prefixes.filter((prefix) => !/[ВЕ]/.test(prefix)).map((prefix) => `${prefix}-${number} Lp`),
      ];
    }
    if (form === 'letter') return [...own, `${section.name} ${number} in`, `${section.name}-${number}" Li`];
    if (form === 'wedge') return [...own, `${section.name}${number}`, `${section.name}-${number} Lw`];
    if (form === 'automotive')
      return [...own, ...prefixesOf(form, section.name).map((prefix) => `${prefix} × ${number} La`)];
    return [...own, `${section.name} ${Math.round(10 * number)}`];
  }

  test.each(SECTION_NAMES.filter((name) => stockOf(sectionNamed(name)).length > 0))('%s', (name) => {
    const wrong = stockOf(sectionNamed(name)).flatMap((belt) => [
      ...writings(belt).filter((marking) => String(names(marking)) !== belt.name),
      ...otherNames(belt).filter((marking) => {
        const [{ section, basis, stated }, second] = read(marking);
        return second || section !== belt.section || Math.abs(stated - belt[basis]) > 0.00051;
      }),
    ]);
    expect(wrong).toEqual([]);
  });
});

test.each([
  ['1/2" x 41"', '4L410'],
  ['4L41', '4L410'],
  ['13R1040', '13R 1040'],
  ['O-710', 'Z 710 Ld'],
  ['A47½', 'A47.5'],
  ['A47 1/2Li', 'A47.5'],
  ['AX49 X13x1250', 'AX49'],
  ['A 13 1250', '13x1250 Li'],
  ['AVX 13x1250', 'AVX13x1250'],
  ['13x1250 La', 'AVX13x1250'],
  ['X13x1250', 'X13x1250 Li'],
  ['Gates Super HC 3V500', '3V500'],
  ['3 x SPB 2000', 'SPB 2000'],
  ['SPZ 1262 Lw / 3V500', 'SPZ 1262'],
  ['A49 13x1250', 'A49'],
  ['A 1280 13x1250', 'A 1280 Ld'],
  ['А-1250 вн', 'A 1250 Li'],
  ['تسمه B ۷۵', 'B75'],
])('%s is %s', (marking, name) => expect(names(marking)).toEqual([name]));

test('a printed datum length is believed', () => {
  for (const marking of ['C125 22x3175 3224 Ld', 'C125 Ld=3224']) {
    expect(read(marking)).toMatchObject([{ name: 'C125', datum: 3.224, inside: expect.closeTo(3.175) }]);
  }
});

test.each([
  ['В-2240', ['C 2240 Ld', 'B 2240 Ld']],
  ['Е-6300', ['E 6300 Ld', 'ЕО 6300 Ld']],
  ['13x1250', ['13x1250 Li', 'AVX13x1250']],
  ['B 540', ['B 540 Ld', 'B540 in']],
  ['HA 1250', ['A 1250 Ld', 'A 1250 Li']],
  ['HB-2000', ['B 2000 Ld', 'B 2000 La', 'B 2000 Li']],
  ['B75 13x1250 Li', ['B75', '13x1250 Li']],
])('%s is a question, and each answer settles it', (marking, readings) => {
  expect(solved('replace-belt', { marking })).toMatchObject({ readings, belt: readings[0], warnings: [] });
  for (const reading of readings) expect(names(reading)).toEqual([reading]);
});

test.each([
  ['22x3175', 'C125'],
  ['4L460', 'A44'],
  ['4L180', 'A16'],
  ['5L400', 'B37'],
  ['SPZ 1262', '3V500'],
  ['XPZ 1262', '3VX500'],
  ['X17x1905', 'BX75'],
  ['3/17x1905', '3/B75'],
  ['SPA 1250', undefined],
])('the equivalent of %s is %s', (marking, equivalent) =>
  expect(equivalentOf(read(marking)[0])?.name).toBe(equivalent),
);

test('no equivalent is of a weaker kind', () => {
  const offered = (name) => stockOf(sectionNamed(name)).map((belt) => equivalentOf(belt)?.section.name);
  expect(['Z', 'A', 'AX', 'SPZ', '3VX'].map((name) => [...new Set(offered(name))].join())).toEqual([
    'Z',
    'A',
    'AX',
    '3V',
    'XPZ',
  ]);
});

test.each([
  ['240XL037', 'timing-belt', { profile: 'XL', length: '24 in', width: '9.5 mm' }],
  ['HTD 800-8M-30', 'timing-belt', { profile: '8M', length: '800 mm', width: '30 mm' }],
  ['GT2 232', 'timing-belt', { profile: 'GT2-2', length: '232 mm' }],
  ['T5-455', 'timing-belt', { profile: 'T5', length: '455 mm' }],
  ['16 T10/1010', 'timing-belt', { profile: 'T10', length: '1010 mm', width: '16 mm' }],
  ['HTD 5M690', 'timing-belt', { profile: '5M', length: '690 mm' }],
  ['6PK1200', 'ribbed-belt', { section: 'PK', ribs: 6, length: '1200 mm' }],
  ['PJ356', 'ribbed-belt', { section: 'PJ', length: '356 mm' }],
  ['500J6', 'ribbed-belt', { section: 'PJ', ribs: 6, length: '50 in' }],
  ['08B-1', 'roller-chain', { chain: '08B', strands: 1 }],
  ['ANSI 60-2', 'roller-chain', { chain: '60', strands: 2 }],
])('%s leads to %s', (marking, calculator, inputs) => {
  expect(calculate('replace-belt', { marking }).solution).toEqual({
    calculator,
    inputs,
    name: expect.any(String),
  });
  const { problems, unknown } = readInputs(inputs, calculators[calculator].inputs);
  expect([problems, unknown]).toEqual([[], []]);
});

test.each([
  ['5M690', 'sixtyDegrees'],
  ['Optibelt', 'unreadableMarking'],
  ['1250', 'unreadableMarking'],
  ['B 13x1250', 'unreadableMarking'],
  ['B75 '.repeat(50), 'unreadableMarking'],
  ['12x1250', 'unknownWidth'],
  ['SPZ 17000', 'oddLength'],
  ['SPZ 1 700', 'oddLength'],
])('%s is refused with %s', (marking, key) => {
  expect(refused('replace-belt', { marking })).toMatchObject({
    field: 'marking',
    message: { key: `problems.${key}` },
  });
});

test('any text gives a reading, a question or a refusal, and a reading’s name reads back', () => {
  const prefixes = Object.values(FORMS).flatMap((form) => Object.keys(form.prefixes));
  const signs = fc.constantFrom(
    ...' -/x×,.("',
    ' ',
    '',
    'Li',
    ' Lw',
    'La',
    ' in',
    'mm',
    '(Б)',
    'PK',
    'T5',
    'ГОСТ',
    '½',
  );
  const number = fc.oneof(fc.nat(12), fc.nat(300), fc.nat(6000)).map(String);
  const gap = fc.oneof(fc.constantFrom('', ' ', '-', 'x'), signs);
  const size = fc
    .tuple(fc.constantFrom(...prefixes), gap, number, fc.oneof(fc.constant(''), signs))
    .map((parts) => parts.join(''));
  const text = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.array(fc.oneof(size, size, signs, number), { maxLength: 3 }).map((parts) => parts.join('')),
    fc.oneof(signs, number, size).map((part) => part.repeat(40).slice(0, 160)),
    size,
  );
  let readCount = 0;
  for (const marking of fc.sample(text, seeded(1200))) {
    for (const id of ['replace-belt', 'belt-length']) {
      const problem = calculate(id, { marking }).problems?.[0];
      if (problem && marking.trim()) expect(problem.field, marking).toMatch(/^(marking|driverDiameter)$/);
    }
    const [belt] = Array.isArray(read(marking)) ? read(marking) : [];
    if (!belt) continue;
    readCount++;
    expect(read(belt.name), `${marking} as ${belt.name}`).toMatchObject([
      { section: belt.section, basis: belt.basis, stated: expect.closeTo(belt.stated, 6) },
    ]);
  }
  expect(readCount).toBeGreaterThan(60);
});
