import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CATALOGUES } from '../../src/core/catalogues';
import { edited } from '../../src/core/search/edit';
import { fixesOf } from '../../src/core/search/fixes';
import { calculate, calculateDesign, refused, seeded, solved } from '../support/calculate';

const ID = 'ribbed-belt';
/** The worked example of JB/T 5983-1992. */
const BLOWER = {
  section: 'PL',
  power: '7.5 kW',
  serviceFactor: 1.1,
  driverSpeed: '720 rpm',
  driverDiameter: '125 mm',
  drivenDiameter: '200 mm',
  length: '2360 mm',
};
const DUTY = { power: '4 kW', driverSpeed: '1440 rpm', drivenSpeed: '480 rpm', centreDistance: '500 mm' };

test('the blower’s speed, widths and setting, by hand', () => {
  const drive = solved(ID, BLOWER);
  // 720 × 131/206; 10 × 4.7; 9 × 4.7 + 2 × 3.3
  expect(drive.drivenSpeed * 60).toBeCloseTo(457.86, 2);
  expect([drive.width, drive.faceWidth]).toEqual([expect.closeTo(0.047, 6), expect.closeTo(0.0489, 6)]);
  // From the printed tensions: (2109 + 439)/2 + 0.41 × 4.94² = 1284 N, and √(1284/0.41)/(2 × 0.923) = 30.3 Hz.
  expect(drive.staticTension / 1284).toBeCloseTo(1, 2);
  expect(drive.spanFrequency).toBeCloseTo(30.3, 1);
});

test('driven from the other end, the same drive has the same rating', () => {
  const reversed = {
    driverDiameter: '200 mm',
    drivenDiameter: '125 mm',
    driverSpeed: `${(720 * 131) / 206} rpm`,
  };
  expect(solved(ID, { ...BLOWER, ...reversed }).ribsNeeded).toBeCloseTo(solved(ID, BLOWER).ribsNeeded, 8);
});

test('a rating never falls with more ribs, and the picked number carries the load', () => {
  const drives = fc.record({
    section: fc.constantFrom('PJ', 'PK', 'PL', 'PM'),
    driverSpeed: fc.integer({ min: 100, max: 2900 }).map((rpm) => `${rpm} rpm`),
    driverDiameter: fc.integer({ min: 180, max: 250 }).map((mm) => `${mm} mm`),
  });
  fc.assert(
    fc.property(drives, fc.integer({ min: 1, max: 30 }), (drive, ribs) => {
      const rated = (count) => solved(ID, { ...BLOWER, ...drive, ribs: count }).ratedPower;
      expect(rated(ribs + 1)).toBeGreaterThan(rated(ribs));
      expect(rated(undefined)).toBeGreaterThanOrEqual(8250);
    }),
    seeded(60),
  );
});

test.each([
  { section: 'PL' },
  { driverDiameter: '0.1 m' },
  { drivenDiameter: '0.3 m' },
  { ribs: 6 },
  { length: '1.6 m' },
])('from a duty, %j is kept', (given) => {
  const [[key, entry]] = Object.entries(given);
  const drive = solved(ID, { ...DUTY, ...given });
  expect([drive[key], drive.warnings]).toEqual([parseFloat(entry) || entry, []]);
});

test('without a power or a rating the geometry stands, and the load is not checked', () => {
  for (const change of [{ power: null }, { section: 'PH', ribs: 8 }]) {
    const { verdict, report, results } = calculate(ID, { ...BLOWER, ...change });
    expect([verdict, report.unchecked[0].code, results.ribsNeeded]).toEqual([
      'incomplete',
      'overloaded',
      undefined,
    ]);
    expect(results.centreDistance.si).toBeCloseTo(0.924, 3);
  }
  // 8.25 kW / (1 kW × 0.984 × 1)
  expect(solved(ID, { ...BLOWER, section: 'PH' }, { basicRating: '1 kW', lengthFactor: 1 }).ribs).toBe(9);
});

test('a belt alone asks for its pulleys', () => {
  expect(refused(ID, { section: 'PJ', ribs: 6, length: '1270 mm' }).field).toBe('driverDiameter');
});

test('PK’s borrowed length factor is an estimate, and a fast belt needs steel pulleys', () => {
  expect(calculate(ID, { ...BLOWER, section: 'PK' }).report.estimates).toContain('lengthFactor');
  // π × 0.131 × 4100/60 = 28.1 m/s
  expect(solved(ID, { ...BLOWER, driverSpeed: '4100 rpm' })).toMatchObject({
    warnings: [],
    notes: expect.arrayContaining(['no-cast-iron']),
  });
});

const fixesFor = (inputs) => {
  const design = { format: 1, calculator: ID, inputs };
  return { design, fixes: fixesOf(CATALOGUES.get(ID), design) };
};

test('too few ribs are cured by the printed number, and by nothing else', () => {
  expect(fixesFor({ ...BLOWER, ribs: 6 }).fixes.overloaded.edit).toEqual({
    inputs: { ribs: 10 },
    overrides: {},
  });
});

test.each([
  ['many-ribs', { power: '30 kW' }],
  ['small-pulley', { power: '1 kW', driverDiameter: '63 mm' }],
  ['belt-speed', { driverSpeed: '5000 rpm' }],
  ['small-wrap', { drivenDiameter: '630 mm', power: '3 kW', length: '2197 mm' }],
  ['speed-error', { drivenSpeed: '360 rpm' }],
  ['centre-moved', { centreDistance: '600 mm' }],
])('%s is cured, and nothing else fails', (code, change) => {
  const { design, fixes } = fixesFor({ ...BLOWER, ...change });
  expect(calculateDesign(design).warnings.map((warning) => warning.code)).toEqual([code]);
  expect(calculateDesign(edited(design, fixes[code].edit)).verdict).toBe('passes');
});
