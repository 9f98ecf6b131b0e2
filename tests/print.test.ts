import { expect, test } from 'vitest';
import { inputRows } from '../src/app/print/inputRows';
import { longDate } from '../src/app/print/longDate';
import calculator from '../src/core/calculators/metric-v-belt';
import { newDesign } from '../src/core/design/design';
import { evaluate } from '../src/core/design/evaluate';
import view from '../src/features/metric-v-belt/view';

// The last day of 1403, a leap year of the Persian calendar.
test.each([
  [{ language: 'en' }, '20 March 2025'],
  [{ language: 'pl' }, '20 marca 2025'],
  [{ language: 'fa' }, '۳۰ اسفند ۱۴۰۳'],
  [{ language: 'fa', latinDigits: true }, '30 اسفند 1403'],
])('the date in %j is %s', (notation, words) => {
  expect(longDate(new Date(2025, 2, 20, 12), notation)).toBe(words);
});

test('an input is listed once, marked by where its value came from', () => {
  const design = newDesign('metric-v-belt', {
    inputs: { power: '10 kW', driverSpeed: '2920 rpm', drivenSpeed: '1950 rpm', section: 'SPZ' },
    overrides: { length: '1700 mm' },
  });
  const rows = inputRows(view, design, evaluate(calculator, design).report);
  expect(rows.map(({ key, mark }) => [key, mark ?? 'typed'].join(' ')).sort()).toEqual([
    'arcReading assumed',
    'beltCount picked',
    'deflectionTest assumed',
    'drivenSpeed typed',
    'driverSpeed typed',
    'duty assumed',
    'hoursPerDay assumed',
    'largeDiameter picked',
    'length yours',
    'power typed',
    'ratings assumed',
    'section typed',
    'smallDiameter picked',
    'startingTorque assumed',
  ]);
});
