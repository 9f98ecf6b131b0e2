import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { placesIn, withEntry } from '../../src/core/calculators/speed-train/entries';
import { arrange } from '../../src/features/speed-train/arrange';
import { between } from '../support/arbitraries';
import { calculate, refused, seeded, solved } from '../support/calculate';

const train = (inputs) => solved('speed-train', inputs);
const belt = (driver, driven, more) => ({ driver: `${driver} mm`, driven: `${driven} mm`, ...more });
const gears = (driver, driven, more) => ({ kind: 'gear', driver, driven, ...more });

const teeth = fc.integer({ min: 10, max: 120 });
const diameter = fc.integer({ min: 40, max: 500 }).map((size) => `${size} mm`);
const anyStage = fc.oneof(
  fc.record({
    kind: fc.constantFrom('belt', 'crossed-belt'),
    driver: diameter,
    driven: diameter,
    slip: between(0, 5).map((slip) => `${slip} %`),
  }),
  fc.record({ kind: fc.constant('gear'), driver: teeth, driven: teeth, idlers: fc.nat(3) }),
  fc.record({ kind: fc.constant('chain'), driver: teeth, driven: teeth }),
);
const anyStages = fc.array(anyStage, { minLength: 1, maxLength: 4 });

test('solving a train for any one unknown returns the value removed', () => {
  fc.assert(
    fc.property(anyStages, between(10, 40), (stages, speed) => {
      const { outputSpeed } = train({ inputSpeed: `${speed} rpm`, stages });
      const whole = { inputSpeed: `${speed} rpm`, outputSpeed: `${outputSpeed * 60} rpm`, stages };
      for (const place of placesIn(whole).all.filter(({ path }) => path !== 'outputSpeed')) {
        const found = train(withEntry(whole, place, null));
        const removed = place.wheel && stages[place.stage][place.wheel];
        if (!removed) expect((found.inputSpeed * 60) / speed).toBeCloseTo(1, 9);
        else if (typeof removed === 'number') expect(found.solvedSize).toBe(removed);
        else expect(found.solvedSize * 1000).toBeCloseTo(parseFloat(removed), 7);
        expect(found.outputSpeed / outputSpeed).toBeCloseTo(1, 9);
      }
    }),
    seeded(100),
  );
});

test('with no other loss, torque follows the sizes alone: slip costs speed and power', () => {
  fc.assert(
    fc.property(anyStages, (stages) => {
      const { torques } = train({ inputSpeed: '1000 rpm', power: '1 kW', stages });
      stages.forEach(({ driver, driven }, index) =>
        expect(torques[index + 1] / torques[index]).toBeCloseTo(parseFloat(driven) / parseFloat(driver), 9),
      );
    }),
    seeded(50),
  );
});

test('an efficiency takes its share of the torque', () => {
  // T = 9549.3 P / n: 3 kW at 1500 rpm is 19.099 N·m; three times that, less a tenth, is 51.566.
  const result = train({
    inputSpeed: '1500 rpm',
    power: '3 kW',
    stages: [gears(20, 60, { efficiency: 0.9 })],
  });
  expect(result.torques).toEqual([expect.closeTo(19.099, 3), expect.closeTo(51.566, 3)]);
  expect(result.outputPower).toBeCloseTo(2700);
  expect(result.notes).not.toContain('no-losses');
});

test('a stage cannot be more efficient than its slip allows', () => {
  const withEfficiency = (efficiency) =>
    train({ inputSpeed: '900 rpm', power: '1 kW', stages: [belt(100, 200, { slip: '3 %', efficiency })] });
  expect(withEfficiency('98 %').warnings).toEqual(['efficiency']);
  expect(withEfficiency('97 %').warnings).toEqual([]);
});

test.each([
  [[gears(20, 40)], 'opposite'],
  [[gears(20, 40, { idlers: 1 })], 'same'],
  [[gears(20, 40, { idlers: 2 })], 'opposite'],
  [[belt(100, 200, { kind: 'Crossed-Belt' })], 'opposite'],
  [[{ kind: 'CHAIN', driver: 20, driven: 40 }], 'same'],
  [[belt(100, 200, { kind: 'crossed-belt' }), gears(30, 30)], 'same'],
])('%j halves the speed and turns %s', (stages, direction) => {
  expect(train({ inputSpeed: '600 rpm', stages })).toMatchObject({
    ratio: expect.closeTo(2),
    effect: 'reducing',
    direction,
  });
});

test('a tooth count that is not whole comes with both neighbours and their speeds', () => {
  // 18 × 1450 / 400 = 65.25; 26 100 / 65 = 401.54 and 26 100 / 66 = 395.45.
  const driven = train({ inputSpeed: '1450 rpm', outputSpeed: '400 rpm', stages: [gears(18)] });
  expect(driven).toMatchObject({ solvedSize: expect.closeTo(65.25), fewerTeeth: 65, moreTeeth: 66 });
  expect([driven.speedWithFewer * 60, driven.speedWithMore * 60]).toEqual([
    expect.closeTo(401.54),
    expect.closeTo(395.45),
  ]);
  expect(driven.notes).toContain('teeth-not-whole');
  // 50 × 410 / 1000 = 20.5; 20 teeth give 400 rpm and 21 give 420.
  const driver = train({ inputSpeed: '1000 rpm', outputSpeed: '410 rpm', stages: [gears(null, 50)] });
  expect([driver.speedWithFewer * 60, driver.speedWithMore * 60]).toEqual([
    expect.closeTo(400),
    expect.closeTo(420),
  ]);
});

test('the fastest belt is checked, wherever it is in the train', () => {
  // The second belt: π × 0.2 m × 3000 rpm = 31.4 m/s.
  const stages = [belt(200, 100), belt(200, 400)];
  expect(train({ inputSpeed: '1500 rpm', stages }).warnings).toEqual(['belt-speed']);
  expect(train({ inputSpeed: '1400 rpm', stages }).warnings).toEqual([]);
});

test('a train may have 100 stages, and no more', () => {
  const stages = Array.from({ length: 100 }, (_, index) => (index % 2 ? gears(40, 20) : gears(20, 40)));
  const result = train({ inputSpeed: '700 rpm', outputSpeed: '700 rpm', stages: stages.with(50, gears(20)) });
  expect(result).toMatchObject({ solvedSize: 40, direction: 'same', effect: 'unchanged' });
  expect(refused('speed-train', { inputSpeed: '700 rpm', stages: [...stages, gears(1, 1)] }).code).toBe(
    'too-large',
  );
});

describe('refusals name the field', () => {
  const inputSpeed = '900 rpm';
  test.each([
    ['outputSpeed', 'noUnknown', { inputSpeed, outputSpeed: '450 rpm', stages: [belt(100, 200)] }],
    ['outputSpeed', 'speedContradicts', { inputSpeed, outputSpeed: '400 rpm', stages: [belt(100, 200)] }],
    ['stages.0.ratio', 'ratioContradicts', { inputSpeed, stages: [belt(100, 200, { ratio: 3 })] }],
    ['stages.0.ratio', 'ratioOutOfRange', { inputSpeed, stages: [{ kind: 'gear', driven: 20, ratio: 50 }] }],
    [
      'stages.0.pitchOffset',
      'offsetTooLarge',
      { inputSpeed, stages: [belt(10, 90, { pitchOffset: '5 mm' })] },
    ],
    ['stages.0.thickness', 'beltsOnly', { inputSpeed, stages: [gears(15, 30, { thickness: '5 mm' })] }],
    ['stages.0.slip', 'teethCannotSlip', { inputSpeed, stages: [gears(15, 30, { slip: '2 %' })] }],
    ['stages.0.idlers', 'idlersAreGears', { inputSpeed, stages: [belt(90, 90, { idlers: 1 })] }],
    ['stages.0.driver', 'notWhole', { inputSpeed, stages: [gears(15.5, 30)] }],
    ['stages.0.driver', 'needsUnit', { inputSpeed, stages: [{ driver: 100, driven: '200 mm' }] }],
    ['stages.33.driven', 'wildRatio', { inputSpeed, stages: Array(100).fill(gears(1, 1000)) }],
  ])('%s: %s', (field, key, inputs) => {
    expect(refused('speed-train', inputs)).toMatchObject({ field, message: { key: `problems.${key}` } });
  });

  test('a speed that needs less than one tooth, with the speeds that can be had', () => {
    const { code, message } = refused('speed-train', {
      inputSpeed,
      outputSpeed: '20000 rpm',
      stages: [gears(15)],
    });
    expect(code).toBe('size-out-of-range');
    expect(message.params.max.si * 60).toBeCloseTo(900 * 15);
  });
});

test('the drawing keeps every wheel on the page, with gears in mesh and pulleys apart', () => {
  fc.assert(
    fc.property(anyStages, fc.integer({ min: 280, max: 640 }), (stages, width) => {
      const { solution } = calculate('speed-train', { inputSpeed: '100 rpm', stages });
      for (const row of arrange(solution.stages, width).rows) {
        const { stage, driverX, drivenX, driverRadius, drivenRadius, idlerRadius } = row;
        expect(Math.min(driverX - driverRadius, drivenX - drivenRadius)).toBeGreaterThanOrEqual(0);
        expect(Math.max(driverX + driverRadius, drivenX + drivenRadius)).toBeLessThanOrEqual(width);
        expect(drivenRadius / driverRadius).toBeCloseTo(stage.driven / stage.driver);
        const gap = Math.abs(drivenX - driverX) - driverRadius - drivenRadius;
        if (stage.kind === 'gear') expect(gap).toBeCloseTo(2 * stage.idlers * idlerRadius);
        else expect(gap).toBeGreaterThan(0);
      }
    }),
    seeded(500),
  );
});

describe('from what is known', () => {
  const inputSpeed = '1200 rpm';

  test('a ratio stands for one size or both, in several stages at once', () => {
    const stages = [{ driver: '100 mm', ratio: 2 }, { ratio: 3 }, { kind: 'gear', driven: 60 }];
    const results = solved('speed-train', { inputSpeed, outputSpeed: '50 rpm', stages });
    expect(results.stageRatios).toEqual([2, 3, expect.closeTo(4, 9)]);
    expect(results.solvedSizes).toEqual([15, expect.closeTo(0.2, 9)]);
  });

  test('the ratio needs no speed: the woodworking text’s i = d₂ d₄ / (d₁ d₃)', () => {
    const results = solved('speed-train', { stages: [belt(100, 200), belt(80, 240)] });
    expect(results.ratio).toBeCloseTo(6, 9);
    expect(results.outputSpeed).toBeUndefined();
  });

  test('a thickness is added to both diameters, and a rim loses twice the datum line’s depth', () => {
    const speedWith = (stage) => solved('speed-train', { inputSpeed, stages: [stage] }).outputSpeed * 60;
    expect(speedWith(belt(95, 295, { thickness: '5 mm' }))).toBeCloseTo(400, 9);
    expect(speedWith(belt(160, 80, { pitchOffset: '10 mm' }))).toBeCloseTo(2800, 9);
    const stages = [{ driver: '160 mm', pitchOffset: '10 mm' }];
    expect(solved('speed-train', { inputSpeed, outputSpeed: '2800 rpm', stages }).solvedSize).toBeCloseTo(
      0.08,
      9,
    );
  });

  test('too little is asked for by name', () => {
    expect(refused('speed-train', {})).toMatchObject({ field: 'stages', message: { key: 'page.enter' } });
    const { names } = refused('speed-train', { inputSpeed, stages: [gears(15)] }).message.params.fields
      .params;
    expect(names.map(({ key }) => key)).toEqual(['results.outputSpeed', 'places.driven']);
  });

  test('a slip with no unit is refused with both its readings, unless it is zero', () => {
    const train = (slip) => ({ inputSpeed, stages: [belt(100, 200, { slip })] });
    const { key, params } = refused('speed-train', train(0.03)).message;
    expect([key, params.first.si, params.second.si]).toEqual([
      'problems.ambiguous',
      0.03,
      expect.closeTo(0.0003, 12),
    ]);
    expect(solved('speed-train', train(0)).ratio).toBe(2);
  });
});
