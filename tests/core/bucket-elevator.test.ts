import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { between } from '../support/arbitraries';
import { calculate, casesOf, refused, seeded, solved } from '../support/calculate';

const ID = 'bucket-elevator';
const G = 9.80665;
const [maize, slipping] = casesOf(ID).map(({ design }) => design);
const elevator = (changes, overrides) => solved(ID, { ...maize.inputs, ...changes }, overrides);

const inUnit = (min, max, unit) => between(min, max).map((value) => `${value} ${unit}`);
const anyElevator = fc.record({
  height: inUnit(2, 80, 'm'),
  beltSpeed: inUnit(0.3, 4, 'm/s'),
  density: inUnit(200, 3000, 'kg/m3'),
  lumpSize: inUnit(0, 30, 'mm'),
  buckets: fc.constantFrom('spaced', 'continuous'),
  bucketVolume: inUnit(0.2, 15, 'L'),
  bucketMass: inUnit(0.1, 6, 'kg'),
  initialTension: inUnit(0, 3000, 'N'),
  wrap: inUnit(180, 240, 'deg'),
  lagged: fc.boolean(),
  takeUp: fc.constantFrom('automatic', 'manual'),
});

describe('any elevator', () => {
  test('grips, keeps its initial tension, and is no tighter than one of the two needs', () => {
    const governing = new Set();
    fc.assert(
      fc.property(anyElevator, (inputs) => {
        const got = elevator(inputs);
        const spareGrip = got.slackTension - got.wrapFactor * got.effectiveTension;
        const spareAtBoot = got.bootTension - parseFloat(inputs.initialTension);
        expect(Math.min(spareGrip, spareAtBoot)).toBeCloseTo(0, 6);
        expect(got.warnings).toEqual(spareAtBoot > 1e-6 ? ['boot-too-slack'] : []);
        expect(got.notes).toContain('backstop');
        governing.add(got.warnings.length);
      }),
      seeded(),
    );
    expect(governing.size).toBe(2);
  });

  test('has tensions that close round the loop', () => {
    fc.assert(
      fc.property(anyElevator, (inputs) => {
        const { load, tensions, inputs: si } = calculate(ID, { ...maize.inputs, ...inputs }).solution;
        const empty = si.beltMass + si.bucketMass / si.bucketPitch;
        expect(tensions.afterDigging + (empty + load.loadMass) * G * si.height).toBeCloseTo(tensions.max, 6);
        expect(tensions.max - tensions.effective - empty * G * si.height).toBeCloseTo(tensions.boot, 6);
      }),
      seeded(),
    );
  });

  test('without digging, takes just the power that lifts its load', () => {
    fc.assert(
      fc.property(anyElevator, (inputs) => {
        const got = elevator(inputs, { diggingHeight: '0 m' });
        expect(got.beltPower).toBeCloseTo(got.capacity * G * parseFloat(inputs.height), 6);
      }),
      seeded(),
    );
  });
});

test.each([
  ['spaced', '10 mm', 0.85, 7.6],
  ['spaced', '10.1 mm', 0.75, 12.2],
  ['continuous', '1 cm', 0.85, 3],
  ['continuous', '40 mm', 0.6, 3],
])('%s buckets with %s lumps fill to %d and dig as for %d m', (buckets, lumpSize, fill, diggingHeight) => {
  expect(elevator({ buckets, lumpSize })).toMatchObject({ fill, diggingHeight });
});

test('each table value can be overridden', () => {
  const got = elevator({}, { fill: 0.5, diggingHeight: '5 m', wrapFactor: 4, safetyFactor: 10 });
  // 1.6 L × 720 kg/m³ × 0.5 / 0.25 m = 2.304 kg/m, over 25 m: 57.6 kgf, and 5 times that at the head.
  expect(got.effectiveTension / G).toBeCloseTo(57.6, 6);
  expect(got.requiredStrength / G).toBeCloseTo((10 * 288) / 0.25, 6);
});

test('a slipping belt is told the initial tension that cures it', () => {
  // 6778.36 N for grip, less 20 m × 7.8 kg/m × g hanging, is 5248.5 N.
  const [{ code, message }] = calculate(ID, slipping.inputs, slipping.overrides).warnings;
  expect([code, message.params.least.si]).toEqual(['boot-too-slack', 5249]);
  expect(solved(ID, { ...slipping.inputs, initialTension: '5249 N' }, slipping.overrides).warnings).toEqual(
    [],
  );
});

test('motor and belt are the next standard sizes, or are said not to be known', () => {
  // 2.728 kW × 1.05 = 2.865 kW, and 2.728 kW / 0.9 = 3.03 kW.
  expect(elevator({})).toMatchObject({ motorRating: 3000, beltRating: 250_000 });
  expect(elevator({}).runningPower).toBeCloseTo(2864.7, 0);
  expect(elevator({ efficiency: '90 %' }).motorRating).toBe(4000);
  const huge = elevator({ bucketVolume: '600 L' });
  expect([huge.motorRating, huge.beltRating]).toEqual([undefined, undefined]);
  expect(huge.notes).toEqual(expect.arrayContaining(['no-standard-motor', 'no-fabric-belt']));
});

test('the load is thrown once the belt is faster than √(g r)', () => {
  // 1.566 m/s on a 500 mm pulley.
  const at = (beltSpeed, buckets) => elevator({ headDiameter: '500 mm', beltSpeed, buckets });
  expect([at('1.56 m/s').discharge, at('1.57 m/s').discharge]).toEqual(['gravity', 'centrifugal']);
  expect(at('1.57 m/s', 'continuous').notes).toContain('continuous-too-fast');
  expect(at('1.56 m/s', 'continuous').notes).not.toContain('continuous-too-fast');
  expect(elevator({}).discharge).toBeUndefined();
});

test('what cannot be worked out is refused on its field', () => {
  expect(refused(ID, { ...maize.inputs, takeUp: 'manual', wrap: '170 deg' }).field).toBe('wrap');
  expect(refused(ID, { ...maize.inputs, height: '2 m', headDiameter: '2 m' }).field).toBe('headDiameter');
});

describe('from its height and capacity', () => {
  const duty = { height: '20 m', capacity: '36 t/h', material: 'grain' };
  const uncheckedIn = (inputs) =>
    calculate(ID, inputs).report.unchecked.map(({ code, field }) => [code, field]);

  test('it gets a motor, and says what the other checks need', () => {
    // 10 kg/s × g × (20 + 7.6) m × 1.05 = 2842 W.
    const got = solved(ID, duty);
    expect([got.runningPower, got.motorRating, got.maxTension]).toEqual([
      expect.closeTo(2842, 0),
      3000,
      undefined,
    ]);
    expect(uncheckedIn(duty)).toEqual([
      ['boot-too-slack', 'beltSpeed'],
      ['belt-too-weak', 'beltSpeed'],
      ['discharge', 'headDiameter'],
    ]);
    expect(refused(ID, { height: '20 m', material: 'grain' }).field).toBe('capacity');
  });

  test('a head pulley gives the least speed that throws the load, and a pitch the bucket', () => {
    // √(g × 0.25 m) = 1.566 m/s. 10 kg/s / 1.57 m/s / (720 kg/m³ × 0.85) × 0.25 m = 2.602 L.
    const got = solved(ID, { ...duty, headDiameter: '500 mm', bucketPitch: '250 mm' });
    expect(got).toMatchObject({
      beltSpeed: 1.57,
      discharge: 'centrifugal',
      bucketVolume: expect.closeTo(2.602e-3, 6),
    });
    expect(solved(ID, { ...duty, headDiameter: '500 mm', buckets: 'continuous' }).beltSpeed).toBeUndefined();
  });

  test('any one of speed, bucket volume and pitch comes back from the capacity that they give', () => {
    fc.assert(
      fc.property(anyElevator, fc.constantFrom('beltSpeed', 'bucketVolume', 'bucketPitch'), (inputs, key) => {
        const whole = elevator(inputs);
        const got = elevator({ ...inputs, capacity: `${whole.capacity} kg/s`, [key]: undefined });
        for (const result of [key, 'runningPower', 'maxTension'])
          expect(got[result] / whole[result]).toBeCloseTo(1, 9);
      }),
      seeded(60),
    );
  });

  test('buckets that carry less than is wanted fail, and impossible ones are refused', () => {
    // The example's buckets carry 31.1 t/h.
    expect([elevator({ capacity: '31 t/h' }).warnings, elevator({ capacity: '32 t/h' }).warnings]).toEqual([
      [],
      ['buckets-too-small'],
    ]);
    expect(refused(ID, { ...duty, bucketVolume: '0.1 L', bucketPitch: '250 mm' }).field).toBe('bucketVolume');
  });

  test('with no initial tension, the belt is as tight as its grip needs, and that is named', () => {
    const inputs = { ...slipping.inputs, initialTension: undefined };
    const { results, report } = calculate(ID, inputs, slipping.overrides);
    expect(results.bootTension.si).toBeCloseTo(5248.5, 0);
    expect(report.assumptions.map(({ field }) => field)).toContain('initialTension');
  });
});

test('the list counts the buckets round both runs and both pulleys', () => {
  // (2 × 20 m + π × 0.5 m) / 0.25 m = 166.3
  const given = { height: '20 m', bucketPitch: '250 mm', headDiameter: '500 mm' };
  const { parts } = calculate(ID, { ...maize.inputs, ...given }).report;
  expect(parts.find(({ key }) => key === 'parts.buckets').params.number).toBe(167);
});
