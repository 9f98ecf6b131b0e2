import fc from 'fast-check';
import { expect, test } from 'vitest';
import { roundTheLoop } from '../../src/core/calculators/belt-tension/roundTheLoop';
import { between } from '../support/arbitraries';
import { calculate, refused, seeded, solved } from '../support/calculate';

const solve = (inputs, overrides) => solved('belt-tension', inputs, overrides);
const expectSame = (got, wanted) =>
  expect(Math.abs(got - wanted)).toBeLessThanOrEqual(1e-7 * Math.abs(wanted));
const inUnit = (min, max, unit) => between(min, max).map((value) => `${value} ${unit}`);

const anyDrive = fc.record({
  driverDiameter: inUnit(50, 600, 'mm'),
  drivenDiameter: inUnit(50, 600, 'mm'),
  centreDistance: inUnit(610, 4000, 'mm'),
  layout: fc.constantFrom('open', 'crossed'),
  driverSpeed: inUnit(100, 3000, 'rpm'),
  friction: between(0.1, 0.6),
  grooveAngle: fc.option(inUnit(30, 40, 'deg')),
  beltMass: fc.option(inUnit(0.05, 1.5, 'kg/m')),
});
const forAnyDrive = (holds) =>
  fc.assert(
    fc.property(
      anyDrive,
      between(100, 50_000),
      (drive, power) => void holds(drive, power, { ...drive, power: `${power} W` }),
    ),
    seeded(),
  );

/** Half a turn of wrap, at 10 m/s. */
const EQUAL = {
  driverDiameter: '200 mm',
  drivenDiameter: '200 mm',
  centreDistance: '1 m',
  driverSpeed: '100 rad/s',
  friction: Math.log(3) / Math.PI,
  beltMass: '1 kg/m',
};

test('a drive worked by hand: a ratio of 3, and 100 N of centrifugal tension', () => {
  const results = solve({ ...EQUAL, power: '4 kW' });
  const byHand = {
    tightTension: 700,
    slackTension: 300,
    initialTension: 400,
    restTension: 500,
    shaftLoad: 800,
    driverTorque: 40,
  };
  for (const [key, wanted] of Object.entries(byHand)) expectSame(results[key], wanted);
  expectSame(results.bestSpeed, Math.sqrt(700 / 3));
});

test('F₁ − F₂ carries the power, and both shafts see the same power', () => {
  forAnyDrive((drive, power, inputs) => {
    const results = solve(inputs);
    const turns = parseFloat(drive.driverSpeed) / 60;
    const speed = (Math.PI * parseFloat(drive.driverDiameter) * turns) / 1000;
    expectSame((results.tightTension - results.slackTension) * speed, power);
    expectSame(results.driverTorque * 2 * Math.PI * turns, power);
    expectSame(results.drivenTorque * 2 * Math.PI * results.drivenSpeed, power);
  });
});

test('the three ways in agree', () => {
  forAnyDrive((drive, _, inputs) => {
    const wanted = solve(inputs);
    for (const known of ['tightTension', 'initialTension']) {
      const got = solve({ ...drive, [known]: `${wanted[known]} N` });
      for (const key of ['power', 'tightTension', 'slackTension', 'initialTension'])
        expectSame(got[key], wanted[key]);
    }
  });
});

test('at the same tight-side tension, a speed either side of the best carries less', () => {
  const held = { ...EQUAL, tightTension: '1200 N' };
  const at = (speed) => solve({ ...held, driverSpeed: `${speed * 10} rad/s` });
  // √(1200/3) = 20 m/s, where (1200 − 400) × 2/3 × 20 = 10 667 W.
  expectSame(solve(held).greatestPower, 32_000 / 3);
  expectSame(at(20).power, 32_000 / 3);
  expect(Math.max(at(19.9).power, at(20.1).power)).toBeLessThan(32_000 / 3);
  expect(at(21).notes).toContain('past-best-speed');
  expect(at(19).notes).not.toContain('past-best-speed');
});

test('the tension round the loop closes on itself after one belt length, with no jump', () => {
  forAnyDrive((drive, _, inputs) => {
    const { solution, results } = calculate('belt-tension', inputs);
    const stretches = roundTheLoop(solution, solution.loop);
    expectSame(stretches.at(-1).to, results.length.si);
    stretches.forEach(({ points, from }, index) => {
      expectSame(points[0][1], stretches.at(index - 1).points.at(-1)[1]);
      expect(points[0][0]).toBeGreaterThanOrEqual(from - 1e-9);
    });
    const driverIsSmall = parseFloat(drive.driverDiameter) <= parseFloat(drive.drivenDiameter);
    const wrap = results[driverIsSmall ? 'smallWrap' : 'largeWrap'].si;
    expectSame(stretches[1].to - stretches[1].from, (wrap * parseFloat(drive.driverDiameter)) / 2000);
  });
});

test('a stated wrap stands for the layout', () => {
  const inputs = { ...EQUAL, drivenDiameter: null, centreDistance: null, power: '4 kW' };
  expectSame(solve(inputs, { smallWrap: '360 deg' }).tensionRatio, 9);
  expectSame(solve({ ...EQUAL, power: '4 kW' }, { smallWrap: '360 deg' }).tensionRatio, 9);
  expect(solve(inputs).tightTension).toBeUndefined();
});

test('the centrifugal limit names the tension and the speed that work', () => {
  const { code, message } = refused('belt-tension', { ...EQUAL, tightTension: '25 N' });
  expect(code).toBe('centrifugal-limit');
  expectSame(message.params.least.si, 100);
  expectSame(message.params.most.si * 2 * Math.PI, 50);
});
