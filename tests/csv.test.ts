import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resultsCsv } from '../src/app/share/resultsCsv';
import { writeCsv } from '../src/core/design/csv';
import { newDesign } from '../src/core/design/design';
import { applyPatch, exampleDesign } from '../src/core/design/edit';
import { evaluate } from '../src/core/design/evaluate';
import { LANGUAGES } from '../src/core/quantity/notation';
import { REGISTRY, textsOf } from '../src/core/registry';
import { loadTexts } from '../src/text/i18n';
import { createWriter } from '../src/text/writer';
import { calculators, casesOf, seeded } from './support/calculate';

/** RFC 4180, as a spreadsheet reads it: quotes count only at the start of a cell. */
function parse(text, separator) {
  const cell = new RegExp(`(?:"((?:[^"]|"")*)")?([^${separator}\\r\\n]*)(${separator}|\\r\\n|\\r|\\n)`, 'gy');
  const rows = [[]];
  for (const [, quoted = '', bare, end] of text.slice(1).matchAll(cell)) {
    rows.at(-1).push(quoted.replaceAll('""', '"') + bare);
    if (end !== separator) rows.push([]);
  }
  return rows.slice(0, -1);
}

async function sheetOf(design, language, units = 'si') {
  const texts = [...textsOf(design.calculator), 'designs'];
  await loadTexts(language, texts);
  const calculator = calculators[design.calculator];
  const writer = createWriter({ notation: { language }, units, texts });
  const csv = resultsCsv({ calculator, form: { groups: [] } }, design, evaluate(calculator, design), writer);
  return parse(csv, language === 'pl' ? ';' : ',');
}

test.each([
  ['en', '\ufeff"a;b, ""c""",-1234.5\r\n"فن",\r\n'],
  ['fa', '\ufeff"a;b, ""c""",-1234.5\r\n"فن",\r\n'],
  ['pl', '\ufeff"a;b, ""c""";-1234,5\r\n"فن";\r\n'],
])('%s has its mark, separator and decimal mark', (language, wanted) => {
  expect(writeCsv([['a;b, "c"', -1234.5], ['فن']], language)).toBe(wanted);
});

test('no text becomes a formula, even in a spreadsheet that expects another separator', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'=+-@＝,;"\t\r\n a1') });
  fc.assert(
    fc.property(
      texts,
      fc.constantFrom(...LANGUAGES),
      fc.constantFrom(',', ';', '\t'),
      (text, language, separator) => {
        const cells = parse(writeCsv([['Name', text]], language), separator).flat();
        expect(cells.filter((cell) => /^[=+\-@＝]/.test(cell))).toEqual([]);
      },
    ),
    seeded(3000),
  );
});

test('the course fan drive has its inputs, published results and marks, each in a cell', async () => {
  const design = {
    ...newDesign('metric-v-belt', calculators['metric-v-belt'].examples[1]),
    name: '=1+1',
    overrides: { arcFactor: 0.98 },
  };
  const rows = (await sheetOf(design, 'pl')).map((row) => row.slice(1).join('|'));
  expect(rows).toEqual(
    expect.arrayContaining([
      "Nazwa|'=1+1||",
      'Obroty silnika|2920|obr/min|',
      'Pas|SPZ 1700||',
      'Współczynnik kąta opasania|0,98||wartość własna',
      expect.stringMatching(/^Rozstaw osi\|526,0\d+\|mm\|$/),
    ]),
  );
  // 1700 mm is 66.929 in.
  expect((await sheetOf(design, 'fa', 'us')).map((row) => row.slice(2, 4).join())).toContain(
    '66.92913386,in',
  );
});

describe('a sheet says how far to trust it', () => {
  const caseOf = (id, name) => casesOf(id).find((each) => each.id === name).design;
  const rowsNamed = (rows, item) => rows.filter((row) => row[1] === item).map((row) => row.slice(2));

  test('with the verdict, and the figures that a failed check voids', async () => {
    const sound = await sheetOf(caseOf('metric-v-belt', 'fan'), 'en');
    expect(rowsNamed(sound, 'Verdict')).toEqual([['All checks pass', '', '']]);
    expect(sound.join()).not.toMatch(/Do not use|Assumed|not checked,|example/);

    const failed = await sheetOf(caseOf('metric-v-belt', 'check-existing'), 'en');
    expect(rowsNamed(failed, 'Verdict')).toEqual([
      ['Fails a check', '', expect.stringMatching(/^Overloaded/)],
    ]);
    const voided = failed
      .filter((row) => /^Do not use this figure. Overloaded/.test(row[4]))
      .map((row) => row[1]);
    expect(voided).toContainEqual(expect.stringMatching(/tension/i));
    expect(voided).not.toContain('Centre distance');
  });

  test('with the checks that were not made', async () => {
    const rows = await sheetOf(newDesign('timing-belt', calculators['timing-belt'].examples.at(-1)), 'en');
    expect(rowsNamed(rows, 'Verdict')).toEqual([
      ['Not fully checked', '', expect.stringMatching(/^Not checked: /)],
    ]);
    expect(rows).toContainEqual([
      'Checks',
      expect.any(String),
      'not checked',
      '',
      expect.stringMatching(/power/),
    ]);
  });

  test('with the unsafe defaults, and the inputs that are still an example’s', async () => {
    const { power, driverSpeed, drivenSpeed, centreDistance } = caseOf('metric-v-belt', 'fan').inputs;
    const example = exampleDesign('metric-v-belt', {
      inputs: { power, driverSpeed, drivenSpeed, centreDistance },
    });
    const rows = await sheetOf(applyPatch(example, { inputs: { power: '4 kW', centreDistance } }), 'en');
    expect(rowsNamed(rows, 'Assumed')).toContainEqual([
      expect.stringContaining('light duty'),
      '',
      expect.any(String),
    ]);
    expect(rowsNamed(rows, 'Inputs still from the example')).toEqual([
      [expect.stringMatching(/^Motor speed · [^·]+$/), '', ''],
    ]);
    expect(rowsNamed(rows, 'Motor speed')).toEqual([['2920', 'rpm', 'example’s value']]);
    expect(rowsNamed(rows, 'Motor power')[0]).toEqual(['4', 'kW', '']);
  });
});

describe.each(REGISTRY)('$id', ({ id }) => {
  test.each(LANGUAGES)('has a clean sheet for every example in %s', async (language) => {
    for (const example of calculators[id].examples) {
      const rows = await sheetOf(exampleDesign(id, example), language);
      expect(rows.filter((row) => row.length !== 5)).toEqual([]);
      expect(rows.filter((row) => /^-?\d+([.,]\d+)?$/.test(row[2])).length).toBeGreaterThan(3);
      expect(rows.join('\n')).not.toMatch(/NaN|undefined|\{|[۰-۹\u2066-\u2069]|\b[a-z]+\.[a-z]{3}/);
    }
  });
});
