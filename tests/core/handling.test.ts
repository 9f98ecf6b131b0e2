import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { motorRatingFor, runningPowerOf } from '../../src/core/calculators/families/handling/motor';
import { wrapFactorFor } from '../../src/core/calculators/families/handling/wrapFactor';
import { toSi } from '../../src/core/quantity/units';
import { between } from '../support/arbitraries';
import { seeded } from '../support/calculate';

const lookUp = (degrees, takeUp, lagged, own) =>
  wrapFactorFor({ wrap: toSi(degrees, 'deg'), takeUp, lagged }, own);

describe('the wrap factor', () => {
  test.each([
    [180, 'automatic', true, 0.5],
    [210, 'automatic', false, 0.66],
    [420, 'automatic', true, 0.08],
    [180, 'manual', false, 1.2],
    [219, 'manual', true, 0.7],
    [379, 'manual', false, 0.8],
    [420, 'manual', true, 0.3],
    [540, 'manual', false, 0.5],
  ])('at %d°, %s take-up, lagged %s, is the table’s %d', (degrees, takeUp, lagged, factor) => {
    expect(lookUp(degrees, takeUp, lagged).factor).toBe(factor);
  });

  test('off the table, with an automatic take-up, leaves the belt just at the point of slip', () => {
    fc.assert(
      fc.property(between(90.001, 539.999), fc.boolean(), (degrees, lagged) => {
        const { factor, source } = lookUp(degrees, 'automatic', lagged);
        fc.pre(source === 'formula');
        const tightOverSlack = (factor + 1) / factor;
        expect(Math.log(tightOverSlack) / toSi(degrees, 'deg')).toBeCloseTo(lagged ? 0.35 : 0.25, 9);
      }),
      seeded(),
    );
  });

  test('is asked for with a manual take-up under 180°', () => {
    expect(lookUp(179, 'manual', true)).toMatchObject({ code: 'invalid-input', field: 'wrap' });
    expect(lookUp(179, 'manual', true, 0.9).factor).toBe(0.9);
  });
});

describe('the motor', () => {
  test('gives more than the belt takes, and takes less than the belt gives', () => {
    expect(runningPowerOf(9000, 0.9)).toBeCloseTo(10_000);
    expect(runningPowerOf(-10_000, 0.9)).toBeCloseTo(-9000);
  });

  test('is the next standard size, driving or braking, while one is known', () => {
    const sizes = [7500, 7501, -7501, 1_000_000, 1_000_001].map(motorRatingFor);
    expect(sizes).toEqual([7500, 11_000, 11_000, 1_000_000, undefined]);
  });
});
