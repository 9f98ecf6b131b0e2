import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { SHEETS } from '../src/app/pages/tables/catalogue';
import { SheetView } from '../src/app/pages/tables/SheetView';
import { LANGUAGES } from '../src/core/quantity/notation';
import { loadTexts } from '../src/text/i18n';
import { createWriter } from '../src/text/writer';
import { WriterContext } from '../src/ui/useWriter';

const IDS = readdirSync('src/core/tables').flatMap((file) => /^(.*)\.json$/.exec(file)?.[1] ?? []);
const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);
/** A table, with the ratings that are kept in a file of their own. */
const fileOf = (id) => ({
  ...read(`src/core/tables/${id}.json`),
  ratings: read(`src/core/tables/ratings/${id}.json`) ?? {},
});

async function render(id, language) {
  const sheet = (await SHEETS[id]()).default;
  const texts = ['tables', 'sources', ...(sheet.texts ?? []).toReversed()];
  await loadTexts(language, texts);
  const writer = createWriter({ notation: { language }, units: 'us', texts });
  const html = renderToStaticMarkup(
    createElement(WriterContext, { value: writer }, createElement(SheetView, { id, sheet })),
  );
  return { sheet, writer, html };
}

const numbersIn = (text, language = 'en') =>
  (
    text
      .replace(/<.*?>/g, ' ')
      .replace(/[۰-۹]/g, (digit) => String(digit.charCodeAt(0) - 0x6f0))
      .replace(/(?<=\d)[\u202f٬]/g, '')
      .replace(language === 'pl' ? /(?<=\d),(?=\d)/g : /٫/g, '.')
      .replaceAll('−', '-')
      .match(/-?\d+(\.\d+)?/g) ?? []
  ).map(Number);

function figuresIn(data) {
  if (typeof data === 'number') return [data];
  if (!data || typeof data !== 'object') return [];
  // A range whose ends are equal is shown as one figure.
  const flatRange = Array.isArray(data) && data.length === 2 && data[0] === data[1];
  return Object.values(flatRange ? [data[0]] : data).flatMap(figuresIn);
}

/** Each figure must be shown as often as the file has it, so that a lost column cannot hide behind another. */
function missingFrom(shown, figures) {
  const left = new Map();
  for (const number of shown) left.set(number, (left.get(number) ?? 0) + 1);
  return figures.filter((figure) => left.set(figure, (left.get(figure) ?? 0) - 1).get(figure) < 0);
}

test('the page lists every table file', () => {
  expect(Object.keys(SHEETS).sort()).toEqual(IDS.sort());
});

test('the search for missing figures counts repeats', () => {
  expect(missingFrom(numbersIn('<td>۰٫۵</td><td>−۲</td>', 'fa'), [0.5, 0.5, -2, 3])).toEqual([0.5, 3]);
});

describe.each(IDS)('%s', (id) => {
  const file = fileOf(id);

  test('names its source and units', () => {
    const sources = file.source ?? Object.values(file).flatMap((part) => part.source ?? []);
    expect(sources.length).toBeGreaterThan(0);
    expect(file.units).toMatch(/\w/);
  });

  test('has a heading over every cell', async () => {
    const { sheet } = await render(id, 'en');
    const grids = sheet.parts.flatMap(({ blocks }) => blocks).filter((block) => block.rows);
    expect(grids.filter(({ head, rows }) => rows.some((row) => row.length !== head.length))).toEqual([]);
  });

  test.each(LANGUAGES)('shows every figure, and no bare key, in %s', async (language) => {
    const { html } = await render(id, language);
    const tables = html.split('class="card remarks"')[0];
    expect(missingFrom(numbersIn(tables, language), figuresIn(file))).toEqual([]);
    expect(html).not.toMatch(/>[a-zA-Z]+\.[a-z][\w.-]*<|\{\{|undefined|NaN/);
  });

  test.each(LANGUAGES)('words each note and correction in %s, with the same figures', async (language) => {
    const { html, writer } = await render(id, language);
    const remarks = [
      ...(file.notes ?? []).map((note, index) => [`caveats.${id}.${index}`, note]),
      ...(file.corrections ?? []).map((note, index) => [`corrections.${id}.${index}`, note]),
      ...Object.entries(file).flatMap(([key, { note }]) => (note ? [[`about.${key}`, note]] : [])),
    ];
    for (const [key, original] of remarks) {
      const words = writer.find(key) ?? `no text for ${key}`;
      expect(html.includes(words), key).toBe(true);
      expect(new Set(numbersIn(words, language)), key).toEqual(new Set(numbersIn(original)));
    }
  });
});

describe('a cell stands under its own headings, with its mark', () => {
  async function cellAt(id, part, rowName, columnName) {
    const { sheet, writer } = await render(id, 'en');
    const nameOf = (cell) => writer.show(cell.label ?? cell, 10);
    const { blocks } = sheet.parts.find(({ title }) => writer.show(title) === part);
    const { head, rows } = blocks.find((block) => block.head?.some((cell) => nameOf(cell) === columnName));
    return rows.find(([name]) => nameOf(name) === rowName)[head.map(nameOf).indexOf(columnName)];
  }

  test.each([
    ['metric-v-belts', 'Section SPZ', '100', '1450', 2.36],
    ['metric-v-belts', 'Section SPZ', '160', '2800', { figure: 7.27, mark: 'corrected' }],
    ['metric-v-belts', 'Section A', '100', '2800', 2.05],
    ['metric-v-belts', 'Section A', '100', '3200', { figure: 2.19, mark: 'estimate' }],
    ['metric-v-belts', 'Section SPA', '1.05', 'Addition per 1000 rpm', { figure: 0.1154, mark: 'estimate' }],
    ['inch-v-belts', 'Lengths of section A', 'A75', 'Datum length', { figure: 76.3, mark: 'corrected' }],
    ['inch-v-belts', 'Lengths of section B', 'B75', 'Datum length', 76.8],
    ['flat-belts', 'Leather, cotton and balata', 'Leather', 'Coefficient of friction', 0.28],
    [
      'flat-belts',
      'Leather, cotton and balata',
      'Cotton',
      'Allowable stress',
      { figure: 20, mark: 'estimate' },
    ],
    ['conveyors', 'Flexure factor (CEMA)', '30', '33', { figure: 0.031, mark: 'corrected' }],
    ['conveyors', 'Length coefficient (ISO 5048)', '63', 'Factor', { figure: 2, mark: 'estimate' }],
    ['conveyors', 'Length coefficient (ISO 5048)', '80', 'Factor', 1.92],
  ])('%s, %s: %s by %s', async (id, part, row, column, cell) => {
    expect(await cellAt(id, part, row, column)).toEqual(cell);
  });
});
