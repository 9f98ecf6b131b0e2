import fc from 'fast-check';
import { expect, test } from 'vitest';
import { roundForUse } from '../../src/core/quantity/rounding';

// Rounded by hand.
test.each([
  [9.765, 'mm', 'deflection', 10],
  [6.4, 'mm', 'deflection', 6.5],
  [-0.000649, '%', undefined, 0],
  [3.125, '%', undefined, 3.1],
  [612.437, 'mm', 'tape', 612],
  [612.437, 'mm', 'toothedCentres', 612.4],
  [24.1117, 'in', 'tape', 24.1],
  [3.937008, 'in', undefined, 3.937],
  [0.511811, 'in', 'calliper', 0.512],
  [1031.4, 'N', undefined, 1030],
  [12345.6, 'kg', undefined, 12300],
  [165.349, 'deg', undefined, 165],
  [17.462, 'deg', 'slope', 17.5],
  [22.5, 'deg', undefined, 22.5],
  [15.875, 'mm', 'exact', 15.875],
  [1234.56, 'rpm', undefined, 1235],
])('%f %s for %s is %f', (value, unit, use, shown) => {
  expect(roundForUse(value, unit, use)).toBe(shown);
});

test('a force is rounded by half a percent at most, whatever its size or sign', () => {
  const forces = fc.tuple(fc.double({ min: 1e-3, max: 1e8, noNaN: true }), fc.constantFrom(1, -1));
  fc.assert(
    fc.property(
      forces,
      ([size, sign]) => Math.abs(roundForUse(sign * size, 'N') / (sign * size) - 1) <= 0.005001,
    ),
    { seed: 1 },
  );
});
