import fc from 'fast-check';
import { expect, test } from 'vitest';
import { edited } from '../../src/core/search/edit';
import { CATALOGUES } from '../../src/core/catalogues';
import { fixesOf } from '../../src/core/search/fixes';
import { searchDrives } from '../../src/core/search/search';
import { calculateDesign, seeded } from '../support/calculate';

const [METRIC, INCH] = ['metric-v-belt', 'inch-v-belt'];
/** The course's fan drive, which passes every check: 2 × SPZ 1700 on 160 and 250 mm. */
const FAN = {
  power: '10 kW',
  driverSpeed: '2920 rpm',
  drivenSpeed: '1950 rpm',
  centreDistance: '540 mm',
  machine: 'fan',
  hoursPerDay: 12,
  section: 'SPZ',
  smallDiameter: '160 mm',
  largeDiameter: '250 mm',
  length: '1700 mm',
  beltCount: 2,
};
const designOf = (calculator, inputs, overrides) => ({ format: 1, calculator, inputs, overrides });
const fixesFor = (design) => fixesOf(CATALOGUES.get(design.calculator), design);
const failedIn = (design) => calculateDesign(design).warnings?.map(({ code }) => code);
const cautionsOf = (fix) => fix.cautions.map(({ key }) => key);

test('a drive that passes needs no fix', () => {
  expect(fixesFor(designOf(METRIC, FAN))).toEqual({});
});

test.each([
  // The course needs 1.56 belts.
  ['overloaded', { beltCount: 1 }, { beltCount: 2 }],
  ['many-belts', { beltCount: 14 }, { beltCount: 10 }],
  // 160 × 2920/1950 = 239.6 mm; 224 mm is 7 % off and 250 mm is 4.2 %.
  ['speed-error', { largeDiameter: '280 mm' }, { largeDiameter: '250 mm' }],
])('%s is cured by changing just the one field at fault', (code, fault, inputs) => {
  expect(fixesFor(designOf(METRIC, { ...FAN, ...fault }))[code].edit).toEqual({ inputs, overrides: {} });
});

test('a fix does not grow in order to cure another check as well', () => {
  const design = designOf(METRIC, { ...FAN, drivenSpeed: '2900 rpm', power: '30 kW' });
  expect(failedIn(design)).toEqual(['overloaded', 'speed-error']);
  expect(Object.keys(fixesFor(design).overloaded.edit.inputs)).toEqual(['beltCount']);
});

test('moved centres are cured by another belt, and not by moving the goal', () => {
  const { edit } = fixesFor(designOf(METRIC, { ...FAN, length: '2240 mm' }))['centre-moved'];
  expect(Object.keys(edit.inputs)).toEqual(['length']);
});

const SHORT = { power: '2 kW', driverSpeed: '1450 rpm', drivenSpeed: '290 rpm', centreDistance: '330 mm' };
test.each([
  [
    'belt-speed',
    METRIC,
    { ...FAN, smallDiameter: '280 mm', largeDiameter: '400 mm', length: '2120 mm' },
    { basicRating: '9 kW' },
  ],
  [
    'flex-rate',
    INCH,
    {
      power: '2 hp',
      driverSpeed: '6000 rpm',
      drivenSpeed: '6000 rpm',
      section: 'A',
      smallDiameter: '3.4 in',
      designation: 26,
    },
  ],
  ['small-pulley', INCH, { ...SHORT, centreDistance: '600 mm', section: 'B', smallDiameter: '4 in' }],
  ['small-wrap', METRIC, { ...SHORT, section: 'SPZ', smallDiameter: '100 mm', largeDiameter: '500 mm' }],
])('%s is cured, and nothing else fails', (code, id, inputs, overrides) => {
  const design = designOf(id, inputs, overrides);
  expect(failedIn(design)).toContain(code);
  expect(failedIn(edited(design, fixesFor(design)[code].edit))).toEqual([]);
});

test('a rating of the user’s stays with its pulleys, and goes with them', () => {
  // 12 kW / (3 kW × 0.976 × 1.005) = 4.08 belts.
  const kept = fixesFor(designOf(METRIC, FAN, { basicRating: '3 kW', lengthFactor: 1.005 })).overloaded;
  expect(kept.edit).toEqual({ inputs: { beltCount: 5 }, overrides: {} });

  const own = { basicRating: '30 kW', serviceFactor: 1.3 };
  const dropped = fixesFor(designOf(METRIC, { ...FAN, largeDiameter: '280 mm' }, own))['speed-error'];
  expect(dropped.edit.overrides).toEqual({ basicRating: null });
  expect(cautionsOf(dropped)).toEqual(['fixes.drops']);
});

test('a ratio that no pair of standard pulleys gives has no fix', () => {
  const design = designOf(METRIC, { ...SHORT, drivenSpeed: '50 rpm', centreDistance: '900 mm' });
  expect(failedIn(design)).toContain('speed-error');
  expect(fixesFor(design)['speed-error']).toBeUndefined();
});

const PARTS = {
  [METRIC]: {
    section: fc.constantFrom('SPZ', 'SPA', 'SPB', 'A', 'B'),
    smallDiameter: fc.constantFrom('100 mm', '140 mm', '163 mm', '280 mm'),
    largeDiameter: fc.constantFrom('280 mm', '410 mm', '630 mm'),
    length: fc.constantFrom('1600 mm', '2013 mm', '3150 mm'),
  },
  [INCH]: {
    section: fc.constantFrom('A', 'AX', 'B', 'C'),
    smallDiameter: fc.constantFrom('2.6 in', '4 in', '5.5 in', '11 in'),
    largeDiameter: fc.constantFrom('11 in', '16.3 in', '24 in'),
    designation: fc.constantFrom(60, 77, 120),
  },
};

test.each([METRIC, INCH])(
  '%s: a fix cures its check, and breaks none wherever a sound drive exists',
  (id) => {
    const cured = new Set();
    const given = fc.record({ ...PARTS[id], beltCount: fc.constantFrom(1, 3, 12) }, { requiredKeys: [] });
    const duty = fc.record({
      power: fc.constantFrom('1.5 kW', '11 kW', '55 kW', '400 kW'),
      driverSpeed: fc.constantFrom('960 rpm', '1450 rpm', '2900 rpm'),
      drivenSpeed: fc.constantFrom('300 rpm', '700 rpm', '1800 rpm'),
      centreDistance: fc.constantFrom('400 mm', '700 mm', '2500 mm'),
    });
    const own = fc.constantFrom({}, {}, { basicRating: '4 kW' }, { arcFactor: 0.8, length: '2100 mm' });
    fc.assert(
      fc.property(duty, given, own, (inputs, parts, overrides) => {
        const design = designOf(id, { ...inputs, ...parts }, overrides);
        const before = failedIn(design);
        fc.pre(before?.length > 0);
        const anywhere = { minCentreDistance: '10 mm', maxCentreDistance: '50 m' };
        const fixes = fixesFor(design);
        let imperfect = false;
        for (const code of before) {
          const fix = fixes[code];
          const after = fix && failedIn(edited(design, fix.edit));
          const broken = after?.filter((each) => !before.includes(each));
          if (fix) {
            cured.add(code);
            expect(after).not.toContain(code);
            expect(cautionsOf(fix).includes('fixes.breaks')).toBe(broken.length > 0);
          }
          imperfect ||= !fix || broken.length > 0;
        }
        if (imperfect)
          expect(searchDrives(CATALOGUES.get(id), { ...design, search: anywhere }).rows).toEqual([]);
      }),
      seeded(36),
    );
    expect(cured.size).toBeGreaterThanOrEqual(6);
  },
);
