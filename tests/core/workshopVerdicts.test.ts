import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { widthToOrder } from '../../src/core/calculators/families/handling/beltWidth';
import { express } from '../../src/core/quantity/quantity';
import { roundForUse } from '../../src/core/quantity/rounding';
import { voidedBy } from '../../src/core/worksheet/verdict';
import { calculate, calculators, seeded } from '../support/calculate';

/** The verdict, with the codes of failed checks, and `code:field` of unmade checks and the assumed fields. */
function judged(id, inputs, overrides) {
  const { verdict, report } = calculate(id, inputs, overrides);
  return {
    verdict,
    failed: report.checks.filter(({ ok }) => !ok).map(({ code }) => code),
    unchecked: (report.unchecked ?? []).map(({ code, field }) => (field ? `${code}:${field}` : code)),
    assumed: (report.assumptions ?? []).map(({ field }) => field),
    voids: (key) => voidedBy(report, key)?.code,
    report,
  };
}

const example = (id, index = 0) => calculators[id].examples[index].inputs;

/** A quantity as the page shows it, and as it would be typed back in. */
function shown(quantity, system) {
  const { value, unit } = express(quantity, system);
  return `${roundForUse(value, unit, quantity.use)} ${unit}`;
}

describe('belt length', () => {
  const pulleys = { driverDiameter: '140 mm', drivenDiameter: '200 mm' };

  test('names a guessed width until the user gives one', () => {
    const measured = calculators['belt-length'].examples[1].inputs;
    expect(judged('belt-length', measured)).toMatchObject({ verdict: 'passes', assumed: ['section'] });
    expect(judged('belt-length', { ...measured, section: 'A' }).assumed).toEqual([]);
  });

  test.each([
    ['B75', []],
    ['BX75', ['small-pulley']],
    ['8V1000', ['belt-too-short:centreDistance']],
  ])('%s on two pulleys leaves %j unchecked', (marking, unchecked) => {
    expect(judged('belt-length', { ...pulleys, marking }).unchecked).toEqual(unchecked);
  });

  test('orders a metric belt in millimetres in any units', () => {
    const inputs = { ...pulleys, centreDistance: '580 mm', section: 'SPZ' };
    // 1160 + π × 170 + 60² / 2320 = 1695.6 mm.
    expect(shown(judged('belt-length', inputs).report.parts[0].params.datum, 'us')).toBe('1700 mm');
  });
});

describe('a speed train', () => {
  const stage = { driver: '100 mm', driven: '200 mm' };
  const train = (stages, power) => judged('speed-train', { inputSpeed: '1450 rpm', stages, power });

  test('names the first stage without losses, when it gives torques', () => {
    expect(train([{ ...stage, efficiency: '95 %' }, stage], '1 kW').assumed).toEqual(['stages.1.efficiency']);
    expect(train([stage]).assumed).toEqual([]);
  });

  test('voids the torques, but not the speeds, of an impossible efficiency', () => {
    const { voids } = train([{ ...stage, slip: '3 %', efficiency: '99 %' }], '1 kW');
    expect([voids('torques'), voids('outputSpeed')]).toEqual(['efficiency', undefined]);
  });
});

describe('step pulleys', () => {
  const steps = { driverSpeed: '1400 rpm', driverDiameters: ['50 mm'], drivenDiameters: ['350 mm'] };

  // The wrap is 120° where the centre distance equals the difference of the diameters.
  test.each([
    ['301 mm', 'passes'],
    ['299 mm', 'fails'],
    [undefined, 'incomplete'],
  ])('with a centre distance of %s: %s', (centreDistance, verdict) => {
    expect(judged('step-pulleys', { ...steps, centreDistance }).verdict).toBe(verdict);
  });

  test('take one belt when their lengths differ by less than a tape shows', () => {
    const { report } = judged('step-pulleys', {
      ...example('step-pulleys'),
      // 121.13 mm would be exact.
      driverDiameters: ['80 mm', '121.1 mm'],
      drivenDiameters: ['160 mm', '121.1 mm'],
    });
    expect(report.answer.at(-1).key).toBe('answer.belt');
  });
});

test('belt tension names a massless belt, unless the user entered it', () => {
  const inputs = example('belt-tension', 1);
  expect(judged('belt-tension', inputs).assumed).toEqual(['beltMass']);
  expect(judged('belt-tension', { ...inputs, beltMass: '0 kg/m' }).assumed).toEqual([]);
});

describe('a belt path', () => {
  const pulley = (x, y, diameter) => ({ x: `${x} mm`, y: `${y} mm`, diameter: `${diameter} mm` });
  const path = (...pulleys) => judged('belt-path', { pulleys, driverSpeed: '1000 rpm' });

  test('gives the least wrap of a loaded pulley, not the idler’s', () => {
    const { params } = judged('belt-path', example('belt-path')).report.answer[1];
    expect([params.pulley, shown(params.wrap, 'si')]).toEqual([1, '181 deg']);
  });

  test('fails if either of two pulleys has under 120° of wrap', () => {
    expect(path(pulley(0, 0, 350), pulley(299, 0, 50)).failed).toEqual(['small-wrap']);
    expect(path(pulley(0, 0, 350), pulley(301, 0, 50)).verdict).toBe('passes');
  });

  // Equal pulleys on a right-angled triangle have 135°, 135° and 90°.
  test('checks the driver of several loaded pulleys, and cannot judge the others', () => {
    const [corner, right, top] = [pulley(0, 0, 100), pulley(400, 0, 100), pulley(0, 400, 100)];
    expect(path(corner, right, top).failed).toEqual(['small-wrap']);
    expect(path(right, top, corner)).toMatchObject({ verdict: 'incomplete', unchecked: ['grip'] });
  });

  test('asks for the speed', () => {
    const { pulleys } = example('belt-path');
    expect(judged('belt-path', { pulleys }).unchecked).toEqual(['belt-speed:driverSpeed']);
  });
});

describe('a conveyor', () => {
  const sized = { beltWidth: '1000 mm', beltSpeed: '2.5 m/s', lumpSize: undefined, startTime: undefined };
  const start = { ...example('conveyor'), ...sized };
  const conveyor = (inputs) => judged('conveyor', { ...start, ...inputs });
  const rated = { plies: 4, plyRating: '20 N/mm', startTime: '20 s' };
  const downhill = { flights: [{ length: '200 m', lift: '-40 m' }] };

  test('is incomplete until its start is checked', () => {
    expect(conveyor({})).toMatchObject({
      verdict: 'incomplete',
      unchecked: ['start-too-fast:startTime', 'slips-at-start:startTime'],
    });
    expect(conveyor(rated).unchecked).toEqual([]);
    expect(judged('conveyor', example('conveyor')).verdict).toBe('passes');
  });

  test.each([
    [{ beltWidth: '300 mm' }, ['belt-speed']],
    [{ material: undefined }, ['over-capacity:density', 'too-steep:material', 'belt-speed:density']],
    [{ flights: [{ length: '100 m', lift: '60 m' }] }, ['over-capacity']],
    [
      { beltWidth: '2400 mm', beltMass: '40 kg/m', carrySpacing: '1 m', returnSpacing: '3 m' },
      ['over-capacity:centreRoll'],
    ],
    [{ plies: undefined }, ['belt-too-weak:plies', 'start-too-fast:plies']],
    [downhill, ['brake-too-weak:brakeForce']],
    [
      { method: 'iso-5048', carryIdlerMass: '13 kg/m', returnIdlerMass: '4 kg/m', material: 'oats' },
      ['over-capacity:density', 'too-steep', 'belt-speed:density', 'secondary-resistance:density'],
    ],
  ])('with %j leaves %j unchecked', (inputs, unchecked) => {
    expect(conveyor({ ...rated, ...inputs }).unchecked).toEqual(unchecked);
  });

  test('names its unsafe defaults until they are entered, even as zero', () => {
    expect(conveyor({}).assumed).toEqual(['lumpSize', 'rotatingMass', 'scrapers', 'temperature']);
    const entered = { lumpSize: '0 mm', rotatingMass: '0 kg', scrapers: 0, temperature: '20 degC' };
    expect(conveyor(entered).assumed).toEqual([]);
    expect(conveyor(entered).report.groups).toEqual(conveyor({}).report.groups);
    expect(conveyor({ ...entered, carcass: 'steelCord' }).assumed).toEqual(['beltMass']);
  });

  test('puts a runaway before a spill, and voids the stop that the brake cannot make', () => {
    const { failed, voids } = conveyor({ ...downhill, capacity: '3000 t/h', brakeForce: '1 kN' });
    expect(failed).toEqual(['brake-too-weak', 'over-capacity', 'regenerative']);
    expect(voids('stopTime')).toBe('brake-too-weak');
  });

  test('voids the tensions, but not the power, under a take-up that is too heavy', () => {
    const { voids } = conveyor({ takeUpWeight: '500 kN' });
    expect(['maxTension', 'beltRating', 'runningPower'].map(voids)).toEqual([
      'take-up-too-heavy',
      'take-up-too-heavy',
      undefined,
    ]);
  });

  test.each([
    [1, 'us', '1000 mm'],
    [0.9144, 'si', '36 in'],
  ])('a belt %d m wide is ordered in %s units as %s', (width, system, text) => {
    expect(shown(widthToOrder(width), system)).toBe(text);
  });
});

describe('a bucket elevator', () => {
  const fine = { ...example('bucket-elevator'), lumpSize: '5 mm' };
  const elevator = (inputs) => judged('bucket-elevator', { ...fine, ...inputs });

  // √(9.807 × 0.25) = 1.566 m/s on a 500 mm pulley.
  test('needs spaced buckets to throw their load', () => {
    expect(elevator({ beltSpeed: '1.57 m/s' }).verdict).toBe('passes');
    expect(elevator({ beltSpeed: '1.56 m/s' }).failed).toEqual(['discharge']);
    expect(elevator({ beltSpeed: '1.56 m/s', buckets: 'continuous' }).verdict).toBe('passes');
  });

  test.each([
    [{ headDiameter: undefined }, ['discharge:headDiameter']],
    [{ lumpSize: '11 mm' }, ['lump-size']],
    [{ initialTension: '100 kN' }, ['belt-too-weak']],
  ])('with %j leaves %j unchecked', (inputs, unchecked) => {
    expect(elevator(inputs)).toMatchObject({ verdict: 'incomplete', unchecked });
  });

  test('names the default of no lumps', () => {
    expect([elevator({ lumpSize: undefined }).assumed, elevator({}).assumed]).toEqual([['lumpSize'], []]);
  });

  test('stops slipping at the tension that its advice shows, in any units', () => {
    const slipping = { lagged: false, takeUp: 'manual', initialTension: '0 N' };
    fc.assert(
      fc.property(
        fc.integer({ min: 30, max: 300 }),
        fc.constantFrom('si', 'us', 'technical'),
        (size, system) => {
          const inputs = { ...slipping, bucketVolume: `${size / 10} L` };
          const { least } = elevator(inputs).report.checks[0].advice.params;
          expect(elevator({ ...inputs, initialTension: shown(least, system) }).failed).toEqual([]);
        },
      ),
      seeded(50),
    );
  });
});

test.each(['belt-length', 'speed-train', 'step-pulleys', 'belt-tension', 'belt-path', 'bucket-elevator'])(
  'no example of %s fails a check',
  (id) => {
    expect(
      calculators[id].examples.flatMap(({ inputs, overrides }) => judged(id, inputs, overrides).failed),
    ).toEqual([]);
  },
);
