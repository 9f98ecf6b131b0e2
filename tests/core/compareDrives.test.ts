import { expect, test } from 'vitest';
import { decodeDesign, encodeDesign } from '../../src/core/design/link';
import { calculate, calculateDesign, solved } from '../support/calculate';

const ID = 'compare-drives';
const duty = (kW, rpm, ratio, mm) => ({
  power: `${kW} kW`,
  driverSpeed: `${rpm} rpm`,
  drivenSpeed: `${rpm / ratio} rpm`,
  centreDistance: `${mm} mm`,
});
const KINDS = ['v-belt', 'cogged-v-belt', 'ribbed-belt', 'timing-belt', 'roller-chain', 'flat-belt'];

test('every kind can drive 4 kW from 1440 to 480 rpm over 500 mm', () => {
  expect(solved(ID, duty(4, 1440, 3, 500))).toMatchObject({ kinds: KINDS, warnings: [] });
});

test('over ordinary duties each kind, opened, passes its checks with the figures shown, or says why it cannot', () => {
  const grid = [
    [0.1, 250],
    [1.5, 400],
    [11, 700],
    [75, 1200],
  ].flatMap(([kW, mm]) => [700, 2900].flatMap((rpm) => [1, 2.4, 5].map((ratio) => duty(kW, rpm, ratio, mm))));
  const found = Object.fromEntries(KINDS.map((kind) => [kind, 0]));
  for (const inputs of [...grid, { ...duty(4, 960, 0.5, 500), machine: 'crusher', series: 'iso-b' }]) {
    const { solution, report } = calculate(ID, inputs);
    for (const { kind, design, drive, reason } of solution.entries) {
      const opened = calculateDesign(decodeDesign(encodeDesign(design)).design);
      expect(opened.verdict === 'passes', kind).toBe(!!drive);
      if (!drive) {
        expect(report.notes.map(({ message }) => message.params?.reason)).toContain(reason);
        continue;
      }
      found[kind]++;
      const {
        centreDistance,
        drivenSpeed,
        width,
        faceWidth,
        widthOverTeeth,
        [drive.loadKey]: load,
      } = opened.results;
      const across = kind.endsWith('v-belt') ? faceWidth : (width ?? widthOverTeeth);
      expect([centreDistance.si, drivenSpeed.si, across.si, load.si]).toEqual([
        drive.centreDistance,
        drive.drivenSpeed,
        drive.width,
        drive.shaftLoad,
      ]);
      expect(Math.abs((drivenSpeed.si * 60) / parseFloat(inputs.drivenSpeed) - 1)).toBeLessThan(0.0501);
      expect(Math.min(drive.driver, drive.driven)).toBeGreaterThan(0);
    }
  }
  expect(Object.entries(found).filter(([, count]) => count < grid.length / 2)).toEqual([]);
});

test('the flat belt runs on the R20 pulley nearest to 20 m/s, with the V-belts’ service factor', () => {
  // π × 0.25 × 1450/60 = 19.0 m/s; 280 mm gives 21.3.
  const { entries } = calculate(ID, duty(11, 1450, 2, 1500)).solution;
  expect(entries.at(-1).drive).toMatchObject({
    driver: 0.25,
    driven: 0.5,
    serviceFactor: entries[0].drive.serviceFactor,
  });
});

test('a given service factor holds for every kind', () => {
  expect(solved(ID, { ...duty(4, 1440, 3, 500), serviceFactor: 1.7 }).serviceFactors).toEqual(
    KINDS.map(() => expect.closeTo(1.7, 9)),
  );
});

test('it warns only if no kind can do the job', () => {
  const none = solved(ID, duty(500, 1450, 3, 100));
  expect([none.kinds, none.warnings]).toEqual([[], ['no-drive']]);
  expect(none.notes.filter((code) => code === 'cannot')).toHaveLength(6);
});

test('a flat belt that would be wider than its small pulley moves to a larger one', () => {
  // 125 mm is nearest to 20 m/s, and would need a belt of over 150 mm.
  const { drive } = calculate(ID, duty(30, 2940, 1.6, 800)).solution.entries.at(-1);
  expect(drive.driver).toBeGreaterThan(0.125);
  expect(drive.width).toBeLessThanOrEqual(drive.driver);
});

test('no pick puts a wheel on a standard motor that its shaft would not go into', () => {
  // IEC frames 71, 90S and 160M have shafts of 14, 24 and 42 mm.
  for (const [kW, rpm, shaft] of [
    [0.37, 1400, 0.014],
    [1.5, 2850, 0.024],
    [15, 2900, 0.042],
  ])
    for (const { kind, drive } of calculate(ID, duty(kW, rpm, 2, 600)).solution.entries)
      expect(drive.driver / shaft, `${kind} for ${kW} kW`).toBeGreaterThan(1.75);
});

test('a pick spares the motor’s bearings if it can, and a note names those that cannot', () => {
  // Frame 180L permits 2740 N at mid-shaft.
  const got = solved(ID, duty(22, 1470, 2, 900));
  expect(Math.max(...got.shaftLoads)).toBeLessThanOrEqual(2740);
  expect(got.notes).not.toContain('motor-load');
  const { notes } = calculate(ID, duty(22, 1470, 5, 700)).report;
  const { params } = notes.find(({ code }) => code === 'motor-load').message;
  expect([params.frame, params.load.si]).toEqual(['180L', 2740]);
});
