import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DUTIES, serviceFactorFor } from '../../src/core/calculators/families/v-belt/serviceFactor';
import { catalogue } from '../../src/core/calculators/inch-v-belt/catalogue';
import { LETTER_NAMES, shigleySection } from '../../src/core/calculators/inch-v-belt/shigley/sections';
import { fromSi, toSi } from '../../src/core/quantity/units';
import { textsOf } from '../../src/core/registry';
import { edited } from '../../src/core/search/edit';
import { sections, serviceFactor } from '../../src/core/tables/shigley-v-belts.json';
import { loadTexts } from '../../src/text/i18n';
import { createWriter } from '../../src/text/writer';
import { calculate, calculateDesign, calculators, refused, seeded, solved } from '../support/calculate';

const ID = 'inch-v-belt';
const ratings = 'shigley';
const PUMP = {
  ratings,
  power: '10 hp',
  driverSpeed: '1750 rpm',
  designation: 'B112',
  smallDiameter: '7.4 in',
  largeDiameter: '11 in',
};
const pump = (inputs, overrides) => solved(ID, { ...PUMP, ...inputs }, { serviceFactor: 1.3, ...overrides });
const NARROW = { ...PUMP, designation: '5V1000', smallDiameter: '9 in', largeDiameter: '18 in' };

describe('example 17-4', () => {
  // As printed. Each holds to one unit of its last digit.
  const PRINTED = [
    ['K_s', '1.3'],
    ['V', '3390', 'ft/min'],
    ['L_p', '113.8', 'in'],
    ['C', '42.4', 'in'],
    ['φ', '3.057', 'rad'],
    ['H_tab', '4.693', 'hp'],
    ['K_1', '0.99'],
    ['K_2', '1.05'],
    ['H_a', '4.878', 'hp'],
    ['H_d', '13', 'hp'],
    ['N_0', '2.67'],
    ['N_b', '3'],
    ['F_c', '11.1', 'lbf'],
    ['ΔF', '42.2', 'lbf'],
    ['R', '4.788'],
    ['F_1', '64.4', 'lbf'],
    ['F_2', '22.2', 'lbf'],
    ['F_i', '32.2', 'lbf'],
    ['n_fs', '1.13'],
    ['T_1', '142.2', 'lbf'],
    ['T_2', '116.8', 'lbf'],
  ];
  const example = calculators[ID].examples.find(({ name }) => name === 'examples.shigley');

  test('is worked in the book’s symbols, to its printed figures', async () => {
    const { steps } = await calculators[ID].loadSteps();
    const lines = steps(calculate(ID, example.inputs).solution).flatMap((step) => step.lines ?? []);
    const places = PRINTED.map(([symbol, printed, unit]) => {
      const place = lines.findIndex((line) => line.symbol === symbol);
      const value = lines[place].values[symbol];
      const lastDigit = 10 ** -(printed.split('.')[1]?.length ?? 0);
      expect(Math.abs((unit ? fromSi(value.si, unit) : value) - printed), symbol).toBeLessThan(lastDigit);
      return place;
    });
    expect(places).toEqual(places.toSorted((a, b) => a - b));
  });

  test('gives its 11 × 10⁹ passes, and its life as more than 46 600 h, on ratings that it names', async () => {
    const { results, report } = calculate(ID, example.inputs);
    await loadTexts('en', textsOf(ID));
    const { show } = createWriter({ notation: { language: 'en' }, units: 'us', texts: textsOf(ID) });
    expect(Math.round(results.passes / 1e9)).toBe(11);
    expect(show(results.life)).toMatch(/^>\s46\D?600\sh$/);
    expect(show(report.answer)).toContain('Shigley');
    expect(show(report.parts[0])).toContain('Shigley');
    expect(report.notes.map(({ code }) => code)).toEqual(
      expect.arrayContaining(['shigley-ratings', 'count-by-standard', 'life-more-than', 'life-caveat']),
    );
  });
});

describe('the tables', () => {
  test('a rating between two rows and two columns is read by hand as 3.0075 hp', () => {
    // B at 2500 ft/min: 2.93 hp on 5.4 in and 3.24 hp on 5.8 in. A quarter of the way is 3.0075.
    const driverSpeed = `${(2500 * 12) / (Math.PI * 5.5)} rpm`;
    expect(fromSi(pump({ smallDiameter: '5.5 in', driverSpeed }).basicRating, 'hp')).toBeCloseTo(3.0075, 6);
  });

  test.each([
    ['B97', 1],
    ['B100', 1.05],
    ['B120', 1.05],
    ['B128', 1.1],
    ['B300', 1.2],
  ])('the length factor of %s is %f', (designation, factor) => {
    expect(pump({ designation }).lengthFactor).toBe(factor);
  });

  test('the service factor runs through the book’s range as the hours rise', () => {
    for (const duty of DUTIES) {
      for (const torque of ['normal', 'high']) {
        const ends = [8, 24].map((hours) => serviceFactorFor(duty, torque, hours).factor);
        expect(ends).toEqual(serviceFactor[duty][torque]);
      }
    }
  });

  test('the minimum sheaves that are checked are the book’s', () => {
    for (const name of LETTER_NAMES)
      expect(fromSi(shigleySection(name, 'standard').minDiameter, 'in')).toBeCloseTo(
        sections[name].minSheave,
      );
  });

  test('a long belt names the catalogues’ length', () => {
    expect(pump({ designation: 'B240' }).notes).toContain('shigley-length');
    expect(pump().notes).not.toContain('shigley-length');
  });
});

describe('what the book does not cover', () => {
  test.each([
    [{ driverSpeed: '500 rpm' }, 'smallDiameter', 'shigleySpeed'],
    [{ driverSpeed: '2700 rpm' }, 'smallDiameter', 'shigleySpeed'],
    [{ designation: 'BX112' }, 'designation', 'shigleyCogged'],
    [
      { designation: '5V1000', smallDiameter: null, drivenSpeed: '900 rpm' },
      'smallDiameter',
      'shigleyNarrow',
    ],
    [{ designation: 'E300', ratings: 'standard' }, 'designation', 'onlyShigley'],
    [{ designFactor: 1.1, ratings: 'standard' }, 'designFactor', 'designFactor'],
  ])('%o is refused at %s', (inputs, field, text) => {
    expect(refused(ID, { ...PUMP, ...inputs })).toMatchObject({
      field,
      message: { key: `problems.${text}` },
    });
  });

  test('a slow belt on the user’s rating has an extrapolated life', () => {
    expect(pump({ driverSpeed: '500 rpm' }, { basicRating: '2 hp' }).lifeBasis).toBe('extrapolated');
  });

  test('an overloaded belt’s life is not valid', () => {
    const { report, results } = calculate(ID, { ...PUMP, power: '20 hp', beltCount: 1 });
    expect(results.lifeBasis.id).toBe('extrapolated');
    expect(report.checks.find(({ code }) => code === 'overloaded')).toMatchObject({
      ok: false,
      voids: expect.arrayContaining(['life', 'tightTension', 'staticTension']),
    });
  });

  test('a narrow belt has a life, but its power is unchecked until a rating is entered', () => {
    const inputs = { ...NARROW, beltCount: 1 };
    expect(calculate(ID, inputs)).toMatchObject({ verdict: 'incomplete', results: { life: {} } });
    expect(calculate(ID, inputs, { basicRating: '20 hp' }).verdict).toBe('passes');
  });

  test('a narrow belt on pitch diameters has the centres and sheaves that it has on outside ones', () => {
    const outside = { ...NARROW, ratings: 'standard', smallDiameter: '9.25 in', largeDiameter: '18.7 in' };
    const real = solved(ID, outside);
    const [smallDiameter, largeDiameter] = [real.smallPitchDiameter, real.largePitchDiameter].map(
      (si) => `${si} m`,
    );
    const book = calculate(ID, { ...NARROW, smallDiameter, largeDiameter, beltCount: 1 });
    expect(book.results.centreDistance.si).toBeCloseTo(real.centreDistance, 9);
    expect(book.report.parts[1].params.diameter.si).toBeCloseTo(toSi(9.25, 'in'), 9);
  });

  test('a narrow belt’s life is recomputed with the second pair of constants', () => {
    const { passes, smallPeakTension, largePeakTension, lifeBasis } = solved(ID, {
      ...NARROW,
      power: '12 hp',
      beltCount: 1,
    });
    const [first, second] = [smallPeakTension, largePeakTension].map((si) => fromSi(si, 'lbf'));
    expect(1 / ((first / 1654) ** 12.593 + (second / 1654) ** 12.593)).toBeGreaterThan(1e9);
    expect(passes * ((first / 2394) ** 10.283 + (second / 2394) ** 10.283)).toBeCloseTo(1, 9);
    expect(lifeBasis).toBe('estimate');
  });
});

test('the design factor raises the design power and leaves the factor of safety above it', () => {
  const { designPower, beltCount, safetyFactor } = pump({ designFactor: 1.2 });
  expect([fromSi(designPower, 'hp').toFixed(6), beltCount]).toEqual(['15.600000', 4]);
  expect(safetyFactor).toBeCloseTo((4 * 4.878) / 13, 2);
});

test('a drive of 300 hp is picked in section E, and passes', () => {
  const drive = solved(ID, { ratings, power: '300 hp', driverSpeed: '580 rpm', drivenSpeed: '400 rpm' });
  expect([drive.section, drive.warnings]).toEqual(['E', []]);
});

test('a fix keeps to his ratings', () => {
  const design = {
    format: 1,
    calculator: ID,
    inputs: { ...PUMP, beltCount: 1, centreDistance: '42 in' },
    overrides: { serviceFactor: 1.3 },
  };
  const [cure] = catalogue.cures(design, calculateDesign(design));
  const cured = calculateDesign(edited(design, cure.edit));
  expect([cure.code, cured.verdict]).toEqual(['overloaded', 'passes']);
  expect(cured.results.safetyFactor).toBeGreaterThanOrEqual(1);
});

describe('for any drive', () => {
  const BELTS = {
    A96: 3,
    B144: 5.4,
    C240: 9,
    D360: 13,
    E600: 21.6,
    '3V1000': 2.7,
    '5V2000': 7.1,
    '8V4000': 12.5,
  };
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const drives = fc.record({
    designation: fc.constantFrom(...Object.keys(BELTS)),
    size: between(1, 1.6),
    ratio: between(1, 2.5),
    speed: between(1001, 4999),
    load: between(0.05, 2),
    beltCount: fc.integer({ min: 1, max: 6 }),
  });
  function run({ designation, size, ratio, speed, load, beltCount }) {
    const least = BELTS[designation];
    const small = least * size;
    return solved(ID, {
      ratings,
      designation,
      beltCount,
      smallDiameter: `${small} in`,
      largeDiameter: `${small * ratio} in`,
      driverSpeed: `${(12 * speed) / (Math.PI * small)} rpm`,
      power: `${load * least * 3} hp`,
    });
  }
  const holds = (check) => fc.assert(fc.property(drives, between(1.001, 1.3), check), seeded(120));

  test('life never rises with the load', () =>
    holds((drive, more) => {
      expect(run({ ...drive, load: drive.load * more }).life).toBeLessThanOrEqual(run(drive).life);
    }));

  test('life never rises with the load across a narrow belt’s two ranges', () => {
    for (const designation of ['3V1000', '5V2000', '8V4000']) {
      const drive = { designation, size: 1.3, ratio: 1, speed: 3000, beltCount: 1 };
      const results = Array.from({ length: 150 }, (_, step) => run({ ...drive, load: 0.1 * 1.025 ** step }));
      const lives = results.map(({ life }) => life);
      expect(lives).toEqual(lives.toSorted((a, b) => b - a));
      expect(new Set(results.map(({ lifeBasis }) => lifeBasis)).size).toBe(3);
    }
  });

  test('one more belt never shortens the life', () =>
    holds((drive) => {
      expect(run({ ...drive, beltCount: drive.beltCount + 1 }).life).toBeGreaterThanOrEqual(run(drive).life);
    }));

  test('larger sheaves at the same belt speed and ratio 1 never give a shorter life or a lower rating', () =>
    holds((drive, more) => {
      const [small, large] = [1, more].map((times) => run({ ...drive, ratio: 1, size: drive.size * times }));
      expect(large.life).toBeGreaterThanOrEqual(small.life * (1 - 1e-9));
      expect(large.basicRating ?? 0).toBeGreaterThanOrEqual((small.basicRating ?? 0) * (1 - 1e-9));
    }));

  test('the tensions carry the design power at the point of slip, and average to the tension at rest', () =>
    holds((drive) => {
      const { tightTension: tight, slackTension: slack, centrifugalTension: spin, ...got } = run(drive);
      expect(((tight - slack) * got.beltSpeed * got.beltCount) / got.designPower).toBeCloseTo(1, 9);
      expect(Math.log((tight - spin) / (slack - spin)) / got.smallWrap).toBeCloseTo(0.5123, 9);
      expect(got.staticTension).toBeCloseTo((tight + slack) / 2, 6);
      if (got.safetyFactor) expect(got.safetyFactor < 1).toBe(got.warnings.includes('overloaded'));
    }));
});
