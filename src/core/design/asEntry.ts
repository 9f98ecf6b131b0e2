import { express, type Amount, type UnitSystem } from '../quantity/quantity';

/** A result as an input: a quantity to six digits, or a count as a whole number. */
export function asEntry(value: Amount, units: UnitSystem): unknown {
  if (typeof value === 'number') return Math.round(value);
  const shown = express(value, units);
  return `${Number(shown.value.toPrecision(6))} ${shown.unit}`;
}
