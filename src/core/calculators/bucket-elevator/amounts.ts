import { q, type Measure, type Quantity } from '../../quantity/quantity';

export const force = (si: number): Quantity => q(si, 'force');

export const known = (si: number | undefined, as: Measure): Quantity | undefined =>
  si === undefined ? undefined : q(si, as);
