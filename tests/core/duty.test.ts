import { expect, test } from 'vitest';
import { serviceAssumptions, serviceOf } from '../../src/core/calculators/families/duty/service';

// Read by hand from the tables of GB/T 11362, JB/T 5983 and GB/T 18150.
test.each([
  ['timing', {}, 1, ['serviceFactor']],
  ['timing', { serviceFactor: 1.25, machine: 'crusher' }, 1.25, []],
  ['timing', { hoursPerDay: 5 }, 1.3, ['machine', 'motorStart']],
  ['timing', { machine: 'fan' }, 1.8, ['motorStart', 'hoursPerDay']],
  ['timing', { duty: 'veryHeavy', motorStart: 'high', hoursPerDay: 12 }, 2.4, []],
  ['ribbed', { machine: 'fan', motorStart: 'normal', hoursPerDay: 6 }, 1.1, []],
  ['ribbed', { machine: 'crusher', duty: 'light' }, 1.1, ['motorStart', 'hoursPerDay']],
  ['chain', { hoursPerDay: 24 }, 1, ['serviceFactor']],
  ['chain', { duty: 'heavy' }, 1.4, ['motorStart']],
  ['chain', { machine: 'crusher', motorStart: 'high' }, 1.9, []],
])('%s at 11 kW with %j has the factor %d', (kind, inputs, factor, assumed) => {
  const service = serviceOf(kind, inputs, 11_000);
  expect(service.factor).toBeCloseTo(factor, 9);
  expect(serviceAssumptions(service).map(({ field }) => field)).toEqual(assumed);
});

test('a timing belt that doubles the speed adds 0.2, and 14M at 300 rpm 0.2 more', () => {
  const factor = (drive) => serviceOf('timing', { duty: 'light' }, 1000, drive).factor;
  expect(factor({ speedUp: 0.5 })).toBeCloseTo(1.5, 9);
  expect(factor({ speedUp: 2 })).toBeCloseTo(1.7, 9);
  expect(factor({ speedUp: 2, speedOf14M: 5 })).toBeCloseTo(1.9, 9);
});
