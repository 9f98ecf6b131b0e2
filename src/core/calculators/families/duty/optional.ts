import { q, type Measure, type Quantity } from '../../../quantity/quantity';
import type { Use } from '../../../quantity/rounding';

/** A quantity, if the inputs at hand give it. */
export const known = (si: number | undefined, as: Measure, use?: Use): Quantity | undefined =>
  si === undefined ? undefined : q(si, as, use);
