import { describe, expect, test } from 'vitest';
import { extentOf, flightsFor, layoutOf, LAYOUTS } from '../../src/core/calculators/conveyor/layouts';
import { steps } from '../../src/core/calculators/conveyor/steps/steps';
import { calculate, calculators, refused, solved } from '../support/calculate';

const KGF = 9.80665;
const flights = (...rows) => rows.map(([length, lift]) => ({ length: `${length} m`, lift: `${lift} m` }));

const COAL = {
  flights: flights([200, 25]),
  capacity: '600 t/h',
  beltSpeed: '2.5 m/s',
  beltWidth: '1000 mm',
  material: 'bituminousCoal',
};
/** Level and smooth but for one drag of 10 kN at the head: T_e = 10 kN, T_2 = 5 kN, M = 7000 kg, v = 2 m/s. */
const DRAG = {
  method: 'iso-5048',
  frictionFactor: 0,
  carryIdlerMass: '0 kg/m',
  returnIdlerMass: '0 kg/m',
  otherResistance: '10 kN',
  flights: flights([100, 0]),
  capacity: '100 kg/s',
  beltSpeed: '2 m/s',
  beltWidth: '1000 mm',
  beltMass: '10 kg/m',
};
const coal = (inputs, overrides) => solved('conveyor', { ...COAL, ...inputs }, overrides);
const drag = (inputs, overrides) => solved('conveyor', { ...DRAG, ...inputs }, overrides);
const adviceOn = (code, inputs) =>
  calculate('conveyor', { ...DRAG, ...inputs }).warnings.find((each) => each.code === code).message.params;
const problem = (number) =>
  calculators.conveyor.examples.find(({ name }) => name === `examples.problem${number}`).inputs;

describe('resistances', () => {
  test('the flexure factor is read between slopes, masses and, in the 5th edition, lengths', () => {
    // 79.667 kg/m at 12.599 % gives 0.025611 in the 180 m block and 0.024439 in the 250 m block.
    expect(coal().flexureFactor).toBeCloseTo(0.025611 - (20 / 70) * 0.001172, 5);
    expect(coal({ method: 'cema-classic' }).flexureFactor).toBeCloseTo(0.024439, 5);
    expect(coal().notes).not.toContain('flexure-edge');
  });

  test('a falling flight reads the level column, and a load beyond the table its edge, with a note', () => {
    const heavy = coal({ flights: flights([300, -45]), capacity: '5400 t/h' });
    expect(heavy.flexureFactor).toBe(0.033);
    expect(heavy.notes).toContain('flexure-edge');
  });

  test('cold raises the friction of belt and idlers', () => {
    expect(coal({ temperature: '-10 degC' }).temperatureFactor).toBeCloseTo((1.41 + 1.02) / 2);
    expect(coal({ temperature: '40 degC' }).temperatureFactor).toBe(1);
    expect(coal({ temperature: '-20 degC' }).returnFriction).toBeCloseTo(0.015 * 200 * 1.41 * 13 * KGF);
    expect(coal({ temperature: '-40 degC' }, { temperatureFactor: 2 }).temperatureFactor).toBe(2);
  });

  test.each([
    ['cema-5', 'head', 68],
    ['cema-5', 'tail', 90.7],
    ['cema-5', 'return', 158.7],
    ['cema-classic', 'tail', 40],
  ])('%s with the drive at %s counts %d kgf of pulleys', (method, drivePosition, kgf) => {
    expect(coal({ method, drivePosition, driveDistance: '50 m' }).pulleyResistance).toBeCloseTo(kgf * KGF);
  });

  test('an override that the method has no use for is named', () => {
    expect(drag({}, { flexureFactor: 0.03 }).notes).toContain('unused-overrides');
    expect(coal({}, { flexureFactor: 0.03 }).notes).not.toContain('unused-overrides');
  });

  test('the methods side by side are those that the inputs allow, each as if it were chosen', () => {
    expect(coal().methods).toEqual(['cema-5', 'cema-classic']);
    const masses = { carryIdlerMass: '12 kg/m', returnIdlerMass: '4 kg/m' };
    const { methods, methodEffectiveTensions } = coal(masses);
    expect(methods).toHaveLength(3);
    expect(methodEffectiveTensions).toEqual(
      methods.map((method) => coal({ ...masses, method }).effectiveTension),
    );
  });
});

describe('load cases', () => {
  test('only those that differ are listed', () => {
    expect(coal().loadCases).toEqual(['full', 'empty']);
    expect(coal({ flights: flights([200, -9]) }).loadCases).toEqual(['full', 'empty', 'fullLowFriction']);
    expect(coal({ flights: flights([90, 0], [90, 9]) }).loadCases).toEqual(['full', 'empty', 'rising']);
  });

  test('over a hill, the rise alone sizes the motor and the fall alone drives the belt', () => {
    const hill = drag({ flights: flights([100, 20], [100, -20]) });
    const lifting = 50 * 20 * KGF;
    [10_000, 10_000, 10_000 + lifting, 10_000 - lifting, 6000, 6000 - lifting].forEach((force, index) =>
      expect(hill.caseEffectiveTensions[index]).toBeCloseTo(force),
    );
    // 19.807 kN × 2 m/s × 1.05 = 41.6 kW.
    expect(hill).toMatchObject({
      motorCase: 'rising',
      motorRating: 45_000,
      governingCase: 'falling',
      governingCondition: 'sag',
    });
    // With only the fall loaded, the belt reaches the head that much slacker than the take-up.
    expect(hill.takeUpTension).toBeCloseTo(lifting + (60 * KGF) / (8 * 0.02));
    expect(hill.warnings).toContain('regenerative');
    expect(hill.notes).toContain('backstop');
  });

  test('a belt that its load drives gives power back, less the losses, and needs a brake that holds it', () => {
    const inputs = { flights: flights([100, -30]), otherResistance: '0 N', efficiency: '90 %' };
    const falling = drag(inputs);
    expect(falling.runningPower).toBeCloseTo(-0.9 * 100 * KGF * 30);
    expect(falling.motorRating).toBe(30_000);
    expect(falling.coastTime).toBeUndefined();
    expect(falling.notes).toContain('does-not-stop');
    expect(falling.notes).not.toContain('backstop');
    expect(drag({ ...inputs, brakeForce: '14 kN' }).warnings).toContain('brake-too-weak');
    expect(drag({ ...inputs, brakeForce: '15 kN' }).warnings).not.toContain('brake-too-weak');
  });

  test('sag governs a light pull', () => {
    const light = drag({ otherResistance: '1 kN' });
    expect(light.governingCondition).toBe('sag');
    expect(light.takeUpTension).toBeCloseTo((1 * 60 * KGF) / (8 * 0.02));
  });

  test('the tension at a point follows the weight lifted up to it, on each run', () => {
    const rising = drag({ flights: flights([100, 10]), pointDistance: '40 m' });
    expect(rising.carryPointTension - rising.tailTension).toBeCloseTo(4 * 60 * KGF);
    expect(rising.returnPointTension - rising.tailTension).toBeCloseTo(4 * 10 * KGF);
  });

  test('a hundred equal flights are one, and add no formula to the working', () => {
    const cut = (count) => ({ ...COAL, flights: flights(...Array(count).fill([200 / count, 25 / count])) });
    const lineCount = (count) =>
      steps(calculate('conveyor', cut(count)).solution).flatMap(({ lines = [] }) => lines).length;
    expect(solved('conveyor', cut(100)).maxTension).toBeCloseTo(coal().maxTension);
    expect(lineCount(100)).toBe(lineCount(2));
    expect(refused('conveyor', cut(101)).code).toBe('too-large');
  });
});

describe('take-up and belt', () => {
  test('the counterweight allows for friction, the moving parts and the ropes', () => {
    const rigged = drag({ takeUpFriction: '500 N', takeUpWeight: '2500 N', takeUpAdvantage: 2 });
    expect(rigged.counterweight).toBeCloseTo(4000 / KGF);
    const heavy = drag({ takeUpWeight: '11 kN' });
    expect(heavy.counterweight).toBeUndefined();
    expect(heavy.warnings).toContain('take-up-too-heavy');
  });

  test.each([
    [165, {}, 0.021],
    [165, { plies: 3, plyRating: '20 kgf/cm' }, 0.016],
    [165, { wetOrHot: true }, 0.028],
    [20, {}, 0.03],
  ])('an automatic take-up on %d m with %j travels %d of the length', (length, inputs, share) => {
    expect(drag({ flights: flights([length, 0]), ...inputs }).takeUpTravel).toBeCloseTo(share * length);
  });

  test('a manual take-up gets a tension to set at rest, and suits only a short conveyor', () => {
    // The slack side has 0.8 × 10 kN, and so has the whole loop up to the drag.
    const screw = drag({ takeUp: 'manual', flights: flights([30, 0]) });
    expect(screw.restTension).toBeCloseTo(8000);
    expect([screw.counterweight, screw.takeUpTravel, screw.leastTakeUpTravel]).toEqual([
      undefined,
      0.9,
      0.45,
    ]);
    expect(screw.warnings).toEqual([]);
    expect(drag({ takeUp: 'manual' }).warnings).toEqual(['manual-take-up']);
  });

  test('a manual take-up is set no tighter than full load, or the needs of another case, call for', () => {
    // Tail drive, 6 m up. T_e = 10000 + 50 × 6 g = 12942 N and the slack side has 0.8 of that, 10353.6 N.
    // The carry run rises to 13884 N and the return run falls from 23884 N to 23295.6 N: 17854.3 N on average.
    // Empty, the belt needs only 13294 N on average.
    const tail = { takeUp: 'manual', drivePosition: 'tail', takeUpDistance: '0 m' };
    const rising = drag({ ...tail, flights: flights([30, 6]) });
    expect(rising.restTension).toBeCloseTo(17854.3, 0);
    expect(rising.maxTension).toBeCloseTo(23884, 0);
    // Head drive, 6 m down. The empty belt pulls hardest: 8000 N at the head and 10 × 6 g more at the tail.
    expect(drag({ takeUp: 'manual', flights: flights([30, -6]) }).restTension).toBeCloseTo(8294.2, 0);
  });

  test('two equal drives share the pull as their grips allow', () => {
    expect(drag({ wrap: '210 deg', secondWrap: '210 deg' }).secondDriveShare).toBeCloseTo(0.38 / 1.76);
  });

  test.each([
    [{ abrasive: false }, 10, 200e3],
    [{ abrasive: false, lumpSize: '31 mm' }, 11, 200e3],
    [{ carcass: 'singlePly', lumpSize: '31 mm' }, 14, 250e3],
    [{ carcass: 'steelCord' }, 8, 500e3],
    [{ mechanicalFasteners: true }, 12, 200e3],
    [{ mechanicalFasteners: true, heatResistant: true }, 20, 315e3],
  ])('a 100 s loop at 15 kN with %j takes a safety factor of %d', (inputs, safetyFactor, beltRating) => {
    expect(drag(inputs)).toMatchObject({ safetyFactor, beltRating });
  });

  test('a belt is too weak above its working tension, and then bears no start', () => {
    expect(drag({ plies: 3, plyRating: '5 N/mm' }).warnings).toEqual([]);
    const weak = drag({ plies: 1, plyRating: '5 N/mm', startTime: '60 s' });
    expect(weak.warnings).toEqual(['belt-too-weak', 'start-too-fast']);
    expect(weak.minStartTime).toBeUndefined();
  });
});

describe('starting and stopping', () => {
  test('the shortest start uses what the belt has to spare', () => {
    const belt = { plies: 3, plyRating: '5 N/mm' };
    expect(drag(belt).minStartTime).toBeCloseTo(14_000 / (1.8 * 15_000 - 15_000));
    expect(drag({ ...belt, startTime: '1.1 s' }).warnings).toContain('start-too-fast');
    expect(drag({ ...belt, startTime: '1.2 s' }).warnings).not.toContain('start-too-fast');
  });

  test('a quick start slips, and the warning names the time and the tension that cure it', () => {
    const { time, tension } = adviceOn('slips-at-start', { startTime: '5 s' });
    expect(time.si).toBeCloseTo(14_000 / (6000 / 0.5 - 10_000));
    expect(tension.si).toBeCloseTo((0.5 * 12_800) / 1.2);
    expect(drag({ startTime: '7 s' }).warnings).toEqual([]);
  });

  test('braking at the head slackens the carry run, since the weight holds the other side', () => {
    const gentle = drag({ brakeForce: '3.5 kN' });
    expect(gentle.warnings).toEqual([]);
    expect([gentle.coastTime, gentle.coastDistance]).toEqual([1.4, 1.4]);
    expect(gentle.stopTime).toBeCloseTo(14 / 13.5);
    expect(adviceOn('slips-at-stop', { brakeForce: '4 kN' }).force.si).toBeCloseTo(5000 / (1 + 0.5 / 1.2));
  });
});

describe('the load and the limits of the method', () => {
  test('the handbook’s belt holds about 2000 t/h', () => {
    // b = 850 mm, r = 380 mm, λ = 20° and 25° of surcharge give 48 291 + 52 469 mm².
    const { loadArea, maxCapacity } = solved('conveyor', problem(1));
    expect(loadArea).toBeCloseTo(0.10076, 5);
    expect(maxCapacity * 3.6).toBeCloseTo(1995, 0);
  });

  test('the steepest flight, even a falling one, sets the incline factor and may be too steep', () => {
    const steep = coal({ flights: flights([100, 5], [100, -100 * Math.sin(Math.PI / 9)]) });
    expect(steep.inclineFactor).toBeCloseTo(0.81);
    expect(steep.warnings).toContain('too-steep');
  });

  test.each([
    [{ material: 'granite' }, 'incline-unknown'],
    [{ material: 'oats' }, 'no-density'],
    [{ flights: flights([100, 60]) }, 'no-incline-factor'],
    [{ flights: flights([400, 0]) }, 'ask-for-travel'],
    [{ flights: flights([100, 0], [100, 9]) }, 'one-slope'],
    [{ flights: flights([5000, 900]) }, 'no-standard-belt'],
    [{ flights: flights([5000, 900]) }, 'no-standard-motor'],
  ])('%j gets the note %s', (inputs, code) => {
    expect(coal(inputs).notes).toContain(code);
    expect(coal().notes).not.toContain(code);
  });

  test.each([{ flights: flights([1001, 0]) }, { sag: '3.1 %' }, { flights: flights([100, 32]) }])(
    '%j is outside CEMA, but not ISO',
    (inputs) => {
      expect(coal(inputs).warnings).toContain('outside-method');
      expect(drag(inputs).warnings).not.toContain('outside-method');
    },
  );

  test.each([
    [{ flights: flights([50, 0], [10, -12]) }, 'flights.1.lift'],
    [{ drivePosition: 'return' }, 'driveDistance'],
    [{ drivePosition: 'return', driveDistance: '201 m' }, 'driveDistance'],
    [{ takeUpDistance: '201 m' }, 'takeUpDistance'],
    [{ pointDistance: '201 m' }, 'pointDistance'],
    [{ feedSpeed: '3 m/s' }, 'feedSpeed'],
    [{ beltWidth: '2200 mm' }, 'beltMass'],
    [{ beltWidth: '1600 mm', tripper: true }, 'tripperResistance'],
    [{ temperature: '-30 degC' }, 'temperatureFactor'],
    [{ method: 'iso-5048' }, 'carryIdlerMass'],
    [{ ...DRAG, flights: flights([2, 0]) }, 'lengthCoefficient'],
    [{ material: 'granite', skirtLength: '2 m', skirtDepth: '5 cm' }, 'skirtFactor'],
    [{ takeUp: 'manual', wrap: '170 deg' }, 'wrap'],
  ])('%j is refused on %s', (inputs, field) => {
    expect(refused('conveyor', { ...COAL, ...inputs })).toMatchObject({ code: 'invalid-input', field });
  });
});

describe('the handbook', () => {
  const remarksOn = (inputs) =>
    steps(calculate('conveyor', inputs).solution).flatMap(({ course }) => course?.key.split('.')[1] ?? []);

  test.each([
    [1, 'effectiveTension', 6479.1 * KGF, 'safetyFactor'],
    [2, 'counterweight', 4821.6, 'takeUpTension'],
    [3, 'startForce', 7453.2 * KGF, 'startTime'],
    [4, 'totalPower', 181_174, 'motor'],
  ])('problem %d gives its printed %s, and says where it differs', (number, key, printed, remark) => {
    expect(Math.abs(solved('conveyor', problem(number))[key] / printed - 1)).toBeLessThan(0.01);
    expect(remarksOn(problem(number))).toContain(remark);
  });

  test('its problems’ figures are not quoted at other designs', () => {
    expect(remarksOn(COAL)).toEqual([]);
    expect(remarksOn({ ...COAL, method: 'cema-classic' })).toContain('returnFriction');
    expect(remarksOn({ ...COAL, method: 'cema-classic' })).not.toContain('safetyFactor');
  });

  test.each(LAYOUTS)('the preset $trend, $curve keeps the length and has that shape', (layout) => {
    const preset = flightsFor(layout, 200, 20);
    const [first, last] = [preset[0].lift, preset.at(-1).lift];
    expect(extentOf(preset)).toEqual({ length: 200, height: 20 });
    expect(Math.sign(first + last)).toBe({ level: 0, rising: 1, falling: -1 }[layout.trend]);
    expect(Math.sign(last - first)).toBe({ straight: 0, concave: 1, convex: -1 }[layout.curve]);
    expect(layoutOf(preset)).toBe(layout);
  });
});
