import { atLeast, atMost } from '../../../quantity/compare';
import { at, interpolate } from '../../../tables/lookup';
import type { LengthFactor } from '../v-belt/method';

/**
 * The length factor of a belt of `size`, in the table's unit. Beyond the table, and as far as the `stocked` sizes
 * reach, it follows the line through the table's ends along the logarithm of length.
 */
export function lengthFactorOf(
  sizes: number[],
  factors: number[],
  size: number,
  stocked: number[],
): LengthFactor | undefined {
  const found = interpolate(sizes, factors, size);
  if (found || !atLeast(size, Math.min(...stocked)) || !atMost(size, Math.max(...stocked))) return found;
  const [x1, x2, y1, y2] = [at(sizes, 0), at(sizes, -1), at(factors, 0), at(factors, -1)];
  return {
    x: size,
    y: y1 + (Math.log(size / x1) / Math.log(x2 / x1)) * (y2 - y1),
    x1,
    y1,
    x2,
    y2,
    extended: true,
  };
}
