import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import inch from '../src/core/tables/inch-v-belts.json';
import metric from '../src/core/tables/metric-v-belts.json';
import { smoothArcFactor } from '../src/features/v-belt/arcCurve';
import { roundLogRange, scaleOf } from '../src/ui/figure/axis';

describe('the curve of the arc factor', () => {
  // The printed tables have two decimals, so rounding moves a value by up to 0.005.
  test.each([
    ['metric', metric.arcFactor.x, metric.arcFactor.factor, 0.005],
    ['inch', inch.arcFactor.x, inch.arcFactor.vv, 0.005],
    ['inch, with a flat pulley', inch.arcFactor.x, inch.arcFactor.vFlat, 0.01],
  ])('passes through the table’s points: %s', (_, ratios, factors, tolerance) => {
    const misses = ratios
      .map((ratio, row) => [ratio, smoothArcFactor(ratio, factors[0]) - factors[row]])
      .filter(([, miss]) => !(Math.abs(miss) <= tolerance));
    expect(misses).toEqual([]);
  });
});

describe('an axis', () => {
  const domain = (values, range) => scaleOf({ title: '', range }, values, 'si').domain;

  test('stays as it is while a value moves within a round step', () => {
    for (const top of [810, 900, 1000]) expect(domain([0, top])).toEqual([0, 1000]);
    for (const low of [210, 499]) expect(roundLogRange([low, 10 * low])).toEqual([200, 5000]);
  });

  test('keeps a given range, unless a point lies outside it', () => {
    expect(domain([-1e-14, 123], [0, 123])).toEqual([0, 123]);
    expect(domain([0.52], [0.6, 1])).toEqual([0.5, 1]);
  });

  test('holds every value, and has two to six ticks', () => {
    const value = fc.integer({ min: -1e7, max: 1e7 }).map((whole) => whole / 100);
    fc.assert(
      fc.property(fc.array(value, { maxLength: 4 }), (values) => {
        const { domain, ticks } = scaleOf({ title: '' }, values, 'si');
        expect(values.filter((each) => each < domain[0] || each > domain[1])).toEqual([]);
        expect(ticks.length).toBeGreaterThanOrEqual(2);
        expect(ticks.length).toBeLessThanOrEqual(6);
      }),
      { seed: 1 },
    );
  });
});
