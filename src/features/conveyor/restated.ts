import { inputs } from '../../core/calculators/conveyor/inputs';
import { liftOf } from '../../core/calculators/conveyor/flightRow';
import { isBlank, type Entries } from '../../core/design/design';
import { readInputs } from '../../core/design/readInputs';
import { unitNamed } from '../../core/quantity/unitNames';
import { fromSi } from '../../core/quantity/units';

/** A section's entries with its slope given the other way. One that cannot be read stays as typed. */
export function restated(row: Entries, as: 'lift' | 'angle'): Entries {
  const { values, problems } = readInputs({ flights: [row] }, { flights: inputs.flights });
  const flight = problems.length === 0 ? values.flights[0] : undefined;
  if (!flight || !isBlank(row[as]) || Math.abs(liftOf(flight)) >= flight.length) return row;
  const unit = as === 'angle' ? 'deg' : (unitNamed(String(row.length).split(' ').at(-1) ?? '') ?? 'm');
  const si = as === 'angle' ? Math.asin(liftOf(flight) / flight.length) : liftOf(flight);
  return { length: row.length, [as]: `${Number(fromSi(si, unit).toPrecision(5))} ${unit}` };
}
