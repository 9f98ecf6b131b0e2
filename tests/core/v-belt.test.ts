import { describe, expect, test } from 'vitest';
import inch from '../../src/core/tables/inch-v-belts.json';
import metric from '../../src/core/tables/metric-v-belts.json';
import printed from '../fixtures/spz-ratings.json';
import { calculate, calculateDesign, refused, solved } from '../support/calculate';

const FAN = { power: '10 kW', driverSpeed: '2920 rpm', drivenSpeed: '1950 rpm', centreDistance: '540 mm' };
const SPZ = { ...FAN, section: 'SPZ', smallDiameter: '160 mm' };

test('all 800 printed SPZ ratings are met within 0.02 kW, the listed misprints aside', () => {
  const misses = [];
  let cells = 0;
  for (const { diameter, ratio, power } of printed.rows) {
    printed.speeds.forEach((speed, column) => {
      const { basicRating } = solved('metric-v-belt', {
        ...SPZ,
        driverSpeed: `${speed} rpm`,
        drivenSpeed: `${speed / ratio} rpm`,
        smallDiameter: `${diameter} mm`,
        largeDiameter: `${diameter * ratio} mm`,
      });
      cells++;
      if (Math.abs(basicRating / 1000 - power[column]) > 0.02) misses.push(`${diameter} ${ratio} ${speed}`);
    });
  }
  expect(cells).toBe(800);
  expect(misses).toEqual([
    '71 1.05 1200',
    '90 1.2 950',
    '112 1 2400',
    ...[1, 1.05, 1.2, 1.5, 3].map((ratio) => `160 ${ratio} 2800`),
  ]);
});

test('the family is not blamed for a section, belt, count or rating that the user fixed', () => {
  // No SPZ belt is rated at 15 kW, so 200 kW takes over ten of them; a few SPB or SPC belts carry it.
  const heavy = { power: '200 kW', driverSpeed: '1450 rpm', drivenSpeed: '725 rpm', centreDistance: '1.2 m' };
  expect(solved('metric-v-belt', heavy).warnings).toEqual([]);
  for (const [inputs, overrides] of [
    [{ section: 'SPZ' }],
    [{ beltCount: 1 }],
    [{ length: '8000 mm' }],
    [{}, { basicRating: '1 kW' }],
  ]) {
    const { warnings, notes } = solved('metric-v-belt', { ...heavy, ...inputs }, overrides);
    expect(warnings).not.toEqual([]);
    expect(notes).not.toContain('no-standard-drive');
  }
});

describe('the automatic pick', () => {
  const metricPulleys = (family) =>
    Object.entries(metric.sections)
      .filter(([, table]) => table.family === family)
      .flatMap(([section, { diameters }]) =>
        diameters.map((diameter) => ({ section, smallDiameter: `${diameter} mm` })),
      );
  const inchPulleys = Object.entries(inch.sections).flatMap(([section, { minDatumDiameter: least }]) =>
    Array.from({ length: Math.round(least * 10) + 1 }, (_, step) => ({
      section,
      smallDiameter: `${least + 0.2 * step} in`,
    })),
  );
  const passes = (outcome) => outcome.ok && outcome.warnings.length === 0;

  test.each([
    ['metric-v-belt', { family: 'narrow' }, metricPulleys('narrow')],
    ['metric-v-belt', { family: 'classical' }, metricPulleys('classical')],
    ['inch-v-belt', {}, inchPulleys],
  ])('passes every check wherever some standard drive does: %s %o', (id, family, pulleys) => {
    const duties = [0.37, 1.5, 4, 11, 30, 75, 200].flatMap((kW) =>
      [720, 960, 1450, 2900].flatMap((rpm) =>
        [1, 1.4, 2, 3.15, 6].flatMap((ratio) =>
          [400, 900, 1800].map((mm) => ({
            ...family,
            power: `${kW} kW`,
            driverSpeed: `${rpm} rpm`,
            drivenSpeed: `${rpm / ratio} rpm`,
            centreDistance: `${mm} mm`,
          })),
        ),
      ),
    );
    const failing = duties.filter((duty) => !passes(calculate(id, duty)));
    expect(failing.length).toBeLessThan(duties.length / 2);
    expect(
      failing.filter((duty) => pulleys.some((given) => passes(calculate(id, { ...duty, ...given })))),
    ).toEqual([]);
  });

  test('advises two stages when no pulleys reach the ratio, and narrow belts when classical ones fall short', () => {
    expect(
      solved('metric-v-belt', { ...FAN, drivenSpeed: '100 rpm', centreDistance: '900 mm' }).notes,
    ).toContain('two-stages');
    expect(solved('metric-v-belt', { ...FAN, power: '200 kW', family: 'classical' }).notes).toContain(
      'no-standard-drive',
    );
  });

  test('takes the standard small pulley nearest the ratio when only the large one is given', () => {
    // 250 mm × 1950/2920 = 167 mm, between SPZ's 160 and 180.
    expect(
      solved('metric-v-belt', { ...FAN, section: 'SPZ', largeDiameter: '250 mm' }).smallDiameter,
    ).toBeCloseTo(0.16, 9);
  });

  test("is not swayed by a user's own rating", () => {
    expect(solved('metric-v-belt', FAN, { basicRating: '20 kW' }).smallDiameter).toBe(
      solved('metric-v-belt', FAN).smallDiameter,
    );
  });

  test('yields to the picks that a saved design recorded', () => {
    const picked = {
      section: 'SPA',
      smallDiameter: '140 mm',
      largeDiameter: '212 mm',
      length: '1600 mm',
      beltCount: 4,
    };
    const { results, report } = calculateDesign({
      format: 1,
      calculator: 'metric-v-belt',
      inputs: FAN,
      picked,
    });
    expect(results).toMatchObject({ belt: 'SPA 1600', beltCount: 4 });
    expect(report.notes[0].code).toBe('kept-picks');
  });
});

describe('everything in the tables can be used', () => {
  const slow = { power: '1 kW', driverSpeed: '400 rpm', drivenSpeed: '400 rpm' };

  test.each(Object.entries(metric.sections))('metric %s', (section, { diameters, lengths }) => {
    for (const length of lengths) {
      const drive = solved('metric-v-belt', {
        ...slow,
        section,
        smallDiameter: `${diameters[0]} mm`,
        length: `${length} mm`,
      });
      expect(drive.belt).toBe(`${section} ${length}`);
    }
    for (const diameter of diameters) {
      // The longest stock Z belt does not go round Z's two largest pulleys; they need a belt made to order.
      const toOrder = section === 'Z' && diameter >= 560 ? { length: '2500 mm', lengthFactor: 1.18 } : {};
      const given = {
        smallDiameter: `${diameters[0]} mm`,
        largeDiameter: `${diameter} mm`,
        length: `${lengths.at(-1)} mm`,
      };
      expect(solved('metric-v-belt', { ...slow, section, ...given }, toOrder).ratio).toBeCloseTo(
        diameter / diameters[0],
        9,
      );
    }
  });

  test.each(Object.entries(inch.sections))('inch %s', (section, { profile, minDatumDiameter }) => {
    const { designations, datumLengths } = inch.profiles[profile];
    for (const groove of ['standard', 'deep', ...('AB'.includes(profile) ? ['combination'] : [])]) {
      designations.forEach((designation, index) => {
        const drive = solved('inch-v-belt', {
          ...slow,
          section,
          groove,
          designation,
          smallDiameter: `${minDatumDiameter} in`,
        });
        expect(drive.belt).toBe(`${section}${designation}`);
        expect(drive.length).toBeCloseTo(datumLengths[index] * 0.0254, 9);
      });
    }
  });
});

test.each([
  [{ machine: 'fan', power: '7.5 kW' }, 1],
  [{ machine: 'fan', power: '7.6 kW' }, 1.1],
  [{ machine: 'crusher', startingTorque: 'high', hoursPerDay: 16 }, 1.6],
  [{ machine: 'crusher', duty: 'LIGHT', hoursPerDay: 10.5 }, 1.1],
])('the service factor of %o is %d', (inputs, factor) => {
  expect(solved('metric-v-belt', { ...FAN, ...inputs }).serviceFactor).toBe(factor);
});

test('an exact fit needs no extra belt', () => {
  expect(solved('metric-v-belt', SPZ, { basicRating: '5 kW', arcFactor: 1, lengthFactor: 1 }).beltCount).toBe(
    2,
  );
});

test('a rating runs toward zero below the table, and is an estimate past the printed speeds', () => {
  // SPZ on 160 mm has 0.80 kW at 200 rpm.
  expect(
    solved('metric-v-belt', { ...SPZ, driverSpeed: '50 rpm', drivenSpeed: '50 rpm' }).basicRating,
  ).toBeCloseTo(200, 6);
  const classical = { ...FAN, section: 'A', smallDiameter: '100 mm' };
  expect(solved('metric-v-belt', classical).notes).toContain('estimated-rating');
  expect(solved('metric-v-belt', { ...classical, driverSpeed: '2800 rpm' }).notes).not.toContain(
    'estimated-rating',
  );
});

test.each([
  ['belt-speed', { smallDiameter: '180 mm', driverSpeed: '4500 rpm', drivenSpeed: '4500 rpm' }],
  [
    'flex-rate',
    { smallDiameter: '180 mm', driverSpeed: '5000 rpm', drivenSpeed: '5000 rpm', length: '937 mm' },
  ],
  ['speed-error', { largeDiameter: '280 mm' }],
  ['small-wrap', { smallDiameter: '63 mm', largeDiameter: '630 mm', centreDistance: '450 mm' }],
  ['many-belts', { power: '90 kW' }],
])('%s is warned of', (code, change) => {
  expect(solved('metric-v-belt', { ...SPZ, ...change }).warnings).toContain(code);
});

test.each([
  ['metric-v-belt', { ...SPZ, driverSpeed: '5100 rpm' }, 'outside-rating-table', 'smallDiameter'],
  ['metric-v-belt', { ...SPZ, length: '5000 mm' }, 'outside-rating-table', 'length'],
  ['metric-v-belt', { ...SPZ, largeDiameter: '100 mm' }, 'invalid-input', 'largeDiameter'],
  ['metric-v-belt', { ...FAN, power: null }, 'invalid-input', 'power'],
  ['metric-v-belt', { ...SPZ, drivenSpeed: null }, 'invalid-input', 'drivenSpeed'],
  ['inch-v-belt', { ...FAN, power: null, designation: '75' }, 'invalid-input', 'power'],
  // The datum circles clear at 205 mm, but the rims stand 2 mm beyond them.
  ['metric-v-belt', { ...SPZ, centreDistance: '207 mm' }, 'pulleys-overlap', 'centreDistance'],
  ['inch-v-belt', { ...FAN, section: 'C', groove: 'combination' }, 'invalid-input', 'groove'],
  ['inch-v-belt', { ...FAN, section: 'B', designation: 'A75' }, 'invalid-input', 'designation'],
])('%s refuses %o', (id, inputs, code, field) => {
  expect(refused(id, inputs)).toMatchObject({ code, field });
});

test('the rating formula can fail an inch pulley under the minimum, but not pass it', () => {
  const undersize = { ...FAN, power: '1 kW', section: 'A', smallDiameter: '2.8 in' };
  const counted = calculate('inch-v-belt', undersize);
  expect(counted.warnings.map(({ code }) => code)).toContain('small-pulley');
  expect(counted.report.checks.map(({ code }) => code)).not.toContain('overloaded');
  expect(counted.report.unchecked.map(({ code }) => code)).toContain('overloaded');
  expect(solved('inch-v-belt', { ...undersize, power: '10 kW', beltCount: 1 }).warnings).toContain(
    'overloaded',
  );
});
