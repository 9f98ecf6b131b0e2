import { strFromU8, unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { writeWorkbook } from '../src/app/share/workbook';

const bytesOf = async (rows, direction = 'ltr') =>
  Buffer.from(await (await writeWorkbook(rows, 'Wyniki', direction)).arrayBuffer());
const readBack = async (rows) => readSheet(await bytesOf(rows), 'Wyniki', { trim: false });
const partOf = (bytes, name) => strFromU8(unzipSync(bytes)[`xl/${name}.xml`]);

test('numbers come back as numbers, with every digit, and text as text', async () => {
  const rows = [
    ['Name', 'Value'],
    ['فن + Żuraw', 7.5],
    ['7.5', Math.PI * 1e-9],
    ['1/2', -1234.5],
    ['0012', 0],
    ['=1+1', '@SUM(A1)'],
    ['</t><f>1</f> & "x"', ' two\nlines '],
    ['constructor', '__proto__'],
  ];
  expect(await readBack(rows)).toEqual(rows);
  expect(partOf(await bytesOf(rows), 'worksheets/sheet1')).not.toContain('<f>');
});

test('an empty cell stays empty, and control characters do not spoil the file', async () => {
  expect(await readBack([['a', undefined, '', 'b\u0001']])).toEqual([['a', null, null, 'b']]);
});

test('text that looks like a workbook’s own escape is escaped', async () => {
  expect(partOf(await bytesOf([['_x0041_']]), 'sharedStrings')).toContain('>_x005F_x0041_<');
});

test('a number after a unit and a Persian comma is kept apart from the unit', async () => {
  expect(await readBack([['80 mm، 1 شیار']])).toEqual([['80 mm، \u200f1 شیار']]);
});

test('a text too long for one cell of Excel goes on below, whole', async () => {
  const notes = 'a😀'.repeat(30_000);
  const texts = (await readBack([['Notes', notes]])).map(([, text]) => text);
  expect(Math.max(...texts.map(({ length }) => length))).toBeLessThanOrEqual(32_767);
  expect(texts.join('')).toBe(notes);
});

test('the sheet and its sentences run in the direction of its language', async () => {
  const [rtl, ltr] = await Promise.all(
    ['rtl', 'ltr'].map((direction) => bytesOf([['توان 7.5 kW']], direction)),
  );
  expect(partOf(rtl, 'worksheets/sheet1')).toMatch(/<sheetView [^>]*rightToLeft="1"/);
  expect(partOf(rtl, 'styles')).toContain('readingOrder="2"');
  expect(partOf(ltr, 'worksheets/sheet1') + partOf(ltr, 'styles')).not.toMatch(
    /rightToLeft="1"|readingOrder/,
  );
});
