import { describe, expect, test } from 'vitest';
import { CATALOGUES } from '../../src/core/catalogues';
import { edited } from '../../src/core/search/edit';
import { fixesOf } from '../../src/core/search/fixes';
import { searchDrives } from '../../src/core/search/search';
import { loadTexts } from '../../src/text/i18n';
import { createWriter } from '../../src/text/writer';
import { textsOf } from '../../src/core/registry';
import { calculate, calculateDesign, refused, solved } from '../support/calculate';

const [METRIC, INCH] = ['metric-v-belt', 'inch-v-belt'];
const [HP, IN] = [745.69987, 0.0254];
const DUTY = { power: '4 kW', driverSpeed: '1440 rpm', drivenSpeed: '480 rpm', centreDistance: '500 mm' };
const pulleys = (section, small, large, unit = 'mm') => ({
  section,
  smallDiameter: `${small} ${unit}`,
  largeDiameter: `${large} ${unit}`,
});
const SPA = { driverSpeed: '1450 rpm', ...pulleys('SPA', 125, 250), length: '1800 mm' };
const unmade = (id, inputs) => calculate(id, inputs).report.unchecked.map(({ code }) => code);

async function orderList(inputs) {
  await loadTexts('en', textsOf(METRIC));
  const writer = createWriter({
    notation: { language: 'en' },
    units: 'si',
    texts: textsOf(METRIC),
    plain: true,
  });
  return calculate(METRIC, inputs).report.parts.map((part) => writer.show(part).replace(/\s/g, ' '));
}

describe.each([
  [METRIC, 'narrow'],
  [METRIC, 'cogged'],
  [METRIC, 'classical'],
  [INCH, 'classical'],
  [INCH, 'narrow'],
])('%s, %s, over ordinary duties', (id, family) => {
  const duties = [0.1, 1.1, 7.5, 30, 75].flatMap((kW) =>
    [700, 1450, 2900].flatMap((rpm) =>
      [1, 2.2, 5].map((ratio) => ({
        family,
        power: `${kW} kW`,
        driverSpeed: `${rpm} rpm`,
        drivenSpeed: `${rpm / ratio} rpm`,
      })),
    ),
  );

  test.each([null, '500 mm'])('with centres %s, passes or says why it cannot', (centreDistance) => {
    const outcomes = duties.map((duty) => calculate(id, { ...duty, centreDistance }));
    const explained = ({ ok, verdict, report, problems }) =>
      ok
        ? verdict === 'passes' ||
          report.notes.some(({ code }) => ['two-stages', 'no-standard-drive'].includes(code))
        : problems[0].field === 'centreDistance';
    expect(duties.filter((_, index) => !explained(outcomes[index]))).toEqual([]);
    expect(outcomes.filter(({ verdict }) => verdict === 'passes').length).toBeGreaterThan(
      (centreDistance ? 0.6 : 0.9) * duties.length,
    );
  });
});

describe('a maker’s ratings', () => {
  test('the best cogged drive is asked for by family, and names its maker', async () => {
    const drive = solved(METRIC, { ...DUTY, family: 'cogged' });
    expect(drive).toMatchObject({ section: 'XPZ', warnings: [] });
    expect(drive.notes).toContain('maker-ratings');
    expect(drive.notes).not.toContain('left-the-chart');
    expect((await orderList({ ...DUTY, family: 'cogged' }))[0]).toContain('Optibelt Super TX');
  });

  test('3VX on 6 in at 1750 rpm has the 8.50 hp of Optibelt, and 3V its 7.09', () => {
    const rating = (section) =>
      solved(INCH, { power: '5 hp', driverSpeed: '1750 rpm', ...pulleys(section, 6, 6, 'in') }).basicRating /
      HP;
    expect(rating('3VX')).toBeCloseTo(8.5, 1);
    expect(rating('3V')).toBeCloseTo(7.09, 1);
  });

  test('each kind of rating says when the other needs another number of belts', () => {
    const fan = {
      power: '171.6 kW',
      driverSpeed: '1485 rpm',
      ...pulleys('SPB', 280, 500),
      length: '4000 mm',
    };
    const other = (ratings) =>
      calculate(METRIC, { ...fan, ratings }).report.notes.find(({ code }) => code.startsWith('count-by'))
        .message.params.number;
    expect(other('standard')).toBe(8);
    expect(other('optibelt')).toBe(solved(METRIC, fan).beltCount);
  });

  test('is not read beyond its printed diameters or speeds', () => {
    for (const change of [{ smallDiameter: '224 mm' }, { driverSpeed: '90 rpm', drivenSpeed: '30 rpm' }])
      expect(refused(METRIC, { ...DUTY, section: 'XPZ', ...change }).code).toBe('outside-rating-table');
  });
});

test('a low-speed rating is an estimate only where it rests on one', () => {
  const at = (section, mm, rpm) =>
    solved(METRIC, { power: '0.1 kW', driverSpeed: `${rpm} rpm`, ...pulleys(section, mm, mm) });
  expect(at('A', 100, 200).basicRating).toBeCloseTo(260, 6);
  const estimated = [
    ['A', 100, 200],
    ['A', 100, 150],
    ['C', 280, 100],
    ['C', 250, 100],
    ['Z', 63, 300],
    ['Z', 63, 400],
  ].map((cell) => at(...cell).notes.includes('estimated-rating'));
  expect(estimated).toEqual([false, true, false, true, true, false]);
});

describe('stock lengths', () => {
  const A = { power: '1 kW', driverSpeed: '1750 rpm', ...pulleys('A', 3, 3, 'in') };

  test.each([
    ['A41', 42.3, []],
    ['A 41 1/2', 42.8, ['not-stock']],
    ['A106', 107.3, ['rare-length']],
    ['A158', 159.3, ['extended-length-factor']],
  ])('%s is %d in long', (designation, inches, notes) => {
    const drive = solved(INCH, { ...A, designation });
    expect(drive.length).toBeCloseTo(inches * IN, 9);
    expect(drive.notes.filter((code) => /stock|length/.test(code))).toEqual(notes);
  });

  test('a length factor beyond its table is an estimate, as far as belts are stocked', () => {
    // 0.78 + ln(158/26)/ln(128/26) × (1.15 − 0.78)
    const { results, report } = calculate(INCH, { ...A, designation: 'A158' });
    expect(results.lengthFactor).toBeCloseTo(1.199, 3);
    expect(report.estimates).toContain('lengthFactor');
    expect(refused(INCH, { ...A, designation: 'A250' }).code).toBe('outside-rating-table');
  });

  test('the pick keeps to the standard’s', () => {
    // 2 × 16.45 + 3π = 42.3 in, which is A41.
    expect(solved(INCH, { ...A, centreDistance: '16.45 in' }).belt).toBe('A42');
  });
});

describe('taper-bush pulleys', () => {
  test('the order list names each bush, and its bore once the shaft is known', async () => {
    const [, small, large] = await orderList({ ...SPA, beltCount: 2, driverShaft: '38 mm' });
    expect(small).toContain('taper bush 1610, bore 38 mm');
    expect(large).toContain('taper bush 2517 (bores 16 to 60 mm)');
  });

  test('a shaft beyond the bush, or an unlisted size, gets no stock pulley', async () => {
    const inputs = { ...SPA, beltCount: 2, driverShaft: '48 mm', largeDiameter: '255 mm' };
    const [, small, large] = await orderList(inputs);
    expect(small).toContain('made to order');
    expect(large).toContain('not a listed');
    expect(solved(METRIC, inputs)).not.toHaveProperty('smallBush');
  });

  test('seven belts take eight grooves, and the motor’s shaft goes with the motor’s pulley', async () => {
    const inputs = {
      driverSpeed: '725 rpm',
      drivenSpeed: '1450 rpm',
      ...pulleys('B', 200, 400),
      beltCount: 7,
      driverShaft: '95 mm',
    };
    const [, small, large] = await orderList(inputs);
    expect(small).toMatch(/^Machine.* 8 B grooves.*3535/);
    expect(large).toMatch(/^Motor.*4040, bore 95 mm/);
  });
});

test('a narrow inch sheave is listed only with some numbers of grooves', () => {
  const notes = (beltCount) =>
    solved(INCH, { driverSpeed: '1750 rpm', ...pulleys('3V', 4.5, 8, 'in'), beltCount }).notes;
  expect([4, 5].map((count) => notes(count).includes('unlisted-sheave'))).toEqual([false, true]);
});

describe('a standard motor', () => {
  const MOTOR = { motor: 'IEC 4P 7.5 kW', drivenSpeed: '731 rpm', centreDistance: '500 mm' };

  test('fills in power, speed and shaft, unless they are entered', async () => {
    const drive = solved(METRIC, MOTOR);
    expect(drive).toMatchObject({ designPower: 7500, motorFrame: '132M', warnings: [] });
    expect(drive.drivenSpeed * drive.ratio * 60).toBeCloseTo(1462, 6);
    expect((await orderList(MOTOR))[1]).toContain('bore 38 mm');
    expect(solved(METRIC, { ...MOTOR, power: '6 kW' }).designPower).toBe(6000);
  });

  test('warns of a shaft load above its limit, and a fix cures that', () => {
    // Six SPZ grooves are 76 mm wide: 2140 − 38/40 × (2140 − 1910) N.
    const inputs = { ...MOTOR, ...pulleys('SPZ', 63, 125), beltCount: 6, duty: 'heavy' };
    const drive = solved(METRIC, inputs);
    expect(drive.permittedShaftLoad).toBeCloseTo(1921.5, 6);
    expect(drive.warnings).toContain('motor-load');
    const design = { format: 1, calculator: METRIC, inputs };
    const fixed = calculateDesign(edited(design, fixesOf(CATALOGUES.get(METRIC), design)['motor-load'].edit));
    expect(fixed.report.checks.find(({ code }) => code === 'motor-load').ok).toBe(true);
  });

  test('leaves the load unchecked where the table has no figure', () => {
    expect(unmade(METRIC, { ...MOTOR, motor: 'IEC 6P 2.2 kW', drivenSpeed: '470 rpm' })).toEqual([
      'motor-load',
    ]);
    expect(unmade(METRIC, { ...MOTOR, motor: 'IEC 4P 4 kW' })).toEqual([]);
    expect(unmade(METRIC, { ...MOTOR, motor: 'IEC 4P 4 kW', section: 'SPZ', beltCount: 6 })).toEqual([
      'motor-load',
    ]);
  });

  test('NEMA’s least sheave is warned of, and the pick keeps above it', () => {
    const nema = { motor: 'NEMA 1750 rpm 10 hp', drivenSpeed: '875 rpm', section: '3V' };
    expect(solved(INCH, { ...nema, smallDiameter: '3.65 in' }).warnings).toContain('motor-pulley');
    expect(solved(INCH, nema).smallDiameter).toBeGreaterThan(3.8 * IN);
  });
});

describe('starting from what is known', () => {
  test('with no power, the capacity is the power that just passes', () => {
    const inputs = { ...SPA, beltCount: 2, duty: 'heavy' };
    const drive = solved(METRIC, inputs);
    expect(unmade(METRIC, inputs)).toEqual(['overloaded']);
    expect(drive).not.toHaveProperty('designPower');
    const at = (share) => solved(METRIC, { ...inputs, power: `${share * drive.capacity} W` });
    expect([at(1).warnings, at(1.001).warnings]).toEqual([[], ['overloaded']]);
    expect(at(1).staticTension).toBeCloseTo(drive.staticTension, 6);
    expect(solved(METRIC, { ...inputs, beltCount: 3 }).capacity).toBeCloseTo(1.5 * drive.capacity, 6);
  });

  test('with no wanted speed, inch pulleys stay as given and no speed error is claimed', () => {
    const drive = solved(INCH, { power: '1 kW', driverSpeed: '1400 rpm', ...pulleys('A', 3, 5.4375, 'in') });
    // Pitch diameters of 3.25 and 5.6875 in.
    expect(drive.drivenSpeed * 60).toBeCloseTo(800, 6);
    expect(Object.keys(drive).filter((key) => /^order|speedError/.test(key))).toEqual([]);
  });

  test.each([METRIC, INCH])('%s picks centres in the usual range', (id) => {
    const { notes } = solved(id, { ...DUTY, centreDistance: null });
    expect(notes).toContain('usual-centres');
    expect(notes).not.toContain('centre-range');
  });

  test('a pulley under the table gives no number of belts or tension until they follow', () => {
    const inputs = { ...SPA, power: '2 kW', smallDiameter: '80 mm' };
    const { results, report } = calculate(METRIC, inputs);
    expect(
      ['beltCount', 'basicRating', 'capacity', 'staticTension', 'faceWidth'].filter((key) => key in results),
    ).toEqual([]);
    expect(report.picked).not.toHaveProperty('beltCount');
    expect(solved(METRIC, { ...inputs, beltCount: 2 }).staticTension).toBeGreaterThan(0);
    expect(solved(METRIC, inputs, { basicRating: '1.5 kW' }).beltCount).toBe(2);
    expect(solved(METRIC, { ...DUTY, smallDiameter: '56 mm' }).section).toBe('SPZ');
  });
});

test('the workshop table’s tension stands beside the calculated one, whatever the load', () => {
  // Optibelt: SPA on 100 to 140 mm takes 400 N new and 300 N run in.
  expect(solved(METRIC, { ...SPA, power: '0.5 kW' })).toMatchObject({
    tableTension: 300,
    tableNewBeltTension: 400,
    tensionTable: 'Optibelt',
  });
});

describe('the search', () => {
  function rowsOf(calculator, inputs, search) {
    const design = { format: 1, calculator, inputs, search };
    const { rows } = searchDrives(CATALOGUES.get(calculator), design);
    for (const row of rows.slice(0, 10)) {
      const { verdict, results } = calculateDesign(edited(design, row.edit));
      expect([verdict, results.belt, results.beltsNeeded]).toEqual([
        'passes',
        row.results.belt,
        expect.closeTo(row.results.beltsNeeded, 6),
      ]);
    }
    return rows;
  }
  const has = (rows, pattern) => rows.some(({ results }) => pattern.test(results.belt));

  test.each([
    [METRIC, /^XP/, { ratings: 'optibelt' }, ['SPZ', 'XPZ']],
    [INCH, /V/, { family: 'narrow' }, ['A', '3V']],
  ])('%s offers %s when the design or the limits ask', (id, pattern, asking, sections) => {
    const found = [rowsOf(id, DUTY), rowsOf(id, { ...DUTY, ...asking }), rowsOf(id, DUTY, { sections })];
    expect(found.map((rows) => has(rows, pattern))).toEqual([false, true, true]);
  });

  test('keeps an existing drive’s speed and a motor’s limits, and needs a power', () => {
    const rows = rowsOf(METRIC, { ...SPA, motor: 'IEC 4P 4 kW' });
    expect(rows.length).toBeGreaterThan(0);
    expect(rows.filter(({ results }) => Math.abs((results.drivenSpeed.si * 60) / 725 - 1) > 0.05)).toEqual(
      [],
    );
    expect(
      searchDrives(CATALOGUES.get(METRIC), { format: 1, calculator: METRIC, inputs: SPA }).problems[0].field,
    ).toBe('power');
  });
});
