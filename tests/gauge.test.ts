import { expect, test } from 'vitest';
import { targetsOf } from '../src/features/listen/targets';
import { calculate, calculators } from './support/calculate';

const course = calculators['metric-v-belt'].examples.find(({ name }) => name === 'examples.course');
const solve = (change) => calculate('metric-v-belt', { ...course.inputs, ...change }, course.overrides);

test('the gauge aims at the page’s frequencies, and allows the maker’s table', () => {
  const solved = solve({});
  // By hand, f = √(T/m)/2s, with T = 179 N, m = 0.08 kg/m and s = 0.524 m; √1.3 more when new.
  const byTable = Math.sqrt(solved.results.tableNewBeltTension.si / 0.08) / (2 * 0.524);
  expect(byTable).toBeGreaterThan(55);
  expect(targetsOf(solved)).toEqual({
    used: expect.closeTo(45.1, 0),
    fresh: expect.closeTo(51.5, 0),
    highest: expect.closeTo(byTable, 0),
  });
});

test('an overloaded belt gets no gauge', () => {
  const solved = solve({ power: '60 kW', beltCount: 1 });
  expect(solved.results.spanFrequency).toBeDefined();
  expect(targetsOf(solved)).toBeUndefined();
});
