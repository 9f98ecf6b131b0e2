import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../support/arbitraries';
import { calculate, refused, seeded, solved } from '../support/calculate';

const all = (unit, values) => values.map((value) => `${value} ${unit}`);
const wanted = {
  driverSpeed: '160 rpm',
  drivenSpeeds: all('rpm', [60, 80, 100]),
  firstDriverDiameter: '80 mm',
  centreDistance: '720 mm',
};
const lathe = {
  driverSpeed: '1400 rpm',
  driverDiameters: all('mm', [80, 120, 160]),
  drivenDiameters: all('mm', [160, 120, 80]),
};

const anyWish = fc
  .record({
    speeds: fc.array(between(200, 5000), { minLength: 1, maxLength: 6 }),
    first: between(50, 200),
    layout: fc.constantFrom('open', 'crossed'),
  })
  .map(({ speeds, first, layout }) => ({
    speeds,
    inputs: {
      driverSpeed: '1400 rpm',
      drivenSpeeds: all('rpm', speeds),
      firstDriverDiameter: `${first} mm`,
      layout,
    },
  }));

test('designed steps all take one belt length, and give the speeds wanted', () => {
  fc.assert(
    fc.property(anyWish, between(1, 3), ({ speeds, inputs }, distance) => {
      const centreDistance = `${distance} m`;
      const designed = solved('step-pulleys', { ...inputs, centreDistance });
      designed.driverDiameters.forEach((driver, index) => {
        const driven = designed.drivenDiameters[index];
        // The belt is measured by the other calculator, which shares no geometry with this one.
        const pulleys = [
          { x: '0 m', y: '0 m', diameter: `${driver} m` },
          { x: centreDistance, y: '0 m', diameter: `${driven} m` },
        ];
        const sum = driver + driven;
        const crossed =
          Math.sqrt(4 * distance ** 2 - sum ** 2) + sum * (Math.PI / 2 + Math.asin(sum / 2 / distance));
        const length = inputs.layout === 'open' ? solved('belt-path', { pulleys }).length : crossed;
        expect(length).toBeCloseTo(designed.length, 9);
        expect((1400 * driver) / driven).toBeCloseTo(speeds[index], 6);
      });
    }),
    seeded(100),
  );
});

test('the least centre distance that a refusal names is just enough', () => {
  fc.assert(
    fc.property(anyWish, ({ inputs }) => {
      const at = (metres) => calculate('step-pulleys', { ...inputs, centreDistance: `${metres} m` });
      const [{ code, message }] = at(0.01).problems;
      expect(code).toBe('pulleys-overlap');
      const least = message.params.least.si;
      expect(at(least * 0.9999).ok).toBe(false);
      const { steps } = at(least * 1.0001).solution;
      const widest = Math.max(...steps.map(({ driver, driven }) => (driver + driven) / 2));
      expect(widest / least).toBeCloseTo(1, 3);
    }),
    seeded(100),
  );
});

test('crossed steps keep the sum of their diameters', () => {
  // 80 + 213.33 = 293.33 mm, shared 1 : 2 and 1 : 1.6.
  const { driverDiameters } = solved('step-pulleys', { ...wanted, layout: 'crossed' });
  expect(driverDiameters).toEqual([0.08, 0.097778, 0.112821].map((metres) => expect.closeTo(metres, 6)));
});

test('steps with equal sums take unequal open belts, and the report says so', () => {
  // 2 × 450 + 120 π = 1276.99 mm, and 80² / (4 × 450) = 3.56 mm more on the outer steps.
  const result = solved('step-pulleys', { ...lathe, centreDistance: '450 mm' });
  expect(result.lengths).toEqual([1.28055, 1.27699, 1.28055].map((metres) => expect.closeTo(metres, 5)));
  expect(result.lengthDifference).toBeCloseTo(0.00356, 5);
  expect(result.length).toBeUndefined();
  expect(result.notes).toContain('lengths-differ');
});

test('the belt speed is checked on the largest driver step', () => {
  expect(solved('step-pulleys', { ...lathe, driverSpeed: '3600 rpm' }).warnings).toEqual(['belt-speed']);
  expect(solved('step-pulleys', { ...lathe, driverSpeed: '3500 rpm' }).warnings).toEqual([]);
});

test.each([
  ['drivenDiameters', 'unequalSteps', { ...lathe, drivenDiameters: ['160 mm'] }],
  ['centreDistance', 'pulleysOverlap', { ...lathe, centreDistance: '120 mm' }],
  ['driverDiameters', 'bothWays', { ...wanted, ...lathe }],
  ['drivenSpeeds', 'bothWays', { ...wanted, find: 'speeds' }],
  ['drivenSpeeds.1', 'tinyPulley', { ...wanted, drivenSpeeds: all('rpm', [60, 90000]) }],
])('a refusal names %s: %s', (field, key, inputs) => {
  expect(refused('step-pulleys', inputs)).toMatchObject({ field, message: { key: `problems.${key}` } });
});

test.each([
  ['driverSpeed', {}],
  ['driverDiameters', { driverSpeed: '900 rpm' }],
  ['centreDistance', { ...wanted, centreDistance: null }],
  ['firstDriverDiameter', { ...wanted, firstDriverDiameter: null }],
])('what is missing is asked for, from %s on', (field, inputs) => {
  expect(refused('step-pulleys', inputs)).toMatchObject({ field, message: { key: 'page.enter' } });
});

const cone = {
  driverSpeed: '1400 rpm',
  centreDistance: '450 mm',
  driverDiameters: all('mm', [80, 120, 160]),
  firstDrivenDiameter: '160 mm',
};

test('the mates of a cone take its first belt: a mirrored step on an open one, the same sum on a crossed one', () => {
  const open = solved('step-pulleys', cone);
  expect(open.drivenDiameters[2]).toBeCloseTo(0.08, 9);
  const measured = { ...cone, firstDrivenDiameter: null, drivenDiameters: all('m', open.drivenDiameters) };
  expect(solved('step-pulleys', measured).length).toBeCloseTo(open.length, 9);
  expect(solved('step-pulleys', { ...cone, layout: 'crossed' }).drivenDiameters[1]).toBeCloseTo(0.12, 9);
});

test('a step that can have no mate is refused, with the largest that can', () => {
  const { field, message } = refused('step-pulleys', {
    ...cone,
    layout: 'crossed',
    driverDiameters: all('mm', [80, 300]),
  });
  expect(field).toBe('driverDiameters.1');
  expect(message.params.most.si).toBeCloseTo(0.239, 6);
});

test('rim diameters lose twice the datum line’s depth, and found ones regain it', () => {
  const results = solved('step-pulleys', { ...cone, pitchOffset: '10 mm' });
  expect(results.drivenSpeeds[0] * 60).toBeCloseTo((1400 * 60) / 140, 9);
  expect(results.drivenDiameters[2]).toBeCloseTo(0.08, 9);
  expect(results.drivenDatumDiameters[2]).toBeCloseTo(0.06, 9);
});
