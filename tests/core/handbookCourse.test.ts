// The Persian conveyor handbook's four problems, typed as printed, and its formulas for each layout.
import { describe, expect, test } from 'vitest';
import { flightsFor, LAYOUTS } from '../../src/core/calculators/conveyor/layouts';
import { loadCourse } from '../../src/core/courses/list';
import { workerFor } from '../support/courses';
import { expectLineToHold, shownIn } from '../support/lines';

const course = await loadCourse({ calculator: 'conveyor', course: 'conveyor-handbook' });
const work = await workerFor(course);
const fa = (typed, unit) => ({ typed, language: 'fa', unit });

function page(inputs, overrides) {
  const steps = work({ inputs, overrides }).steps.filter(({ beyondCourse }) => !beyondCourse);
  const lines = steps.flatMap((step) => step.lines ?? []);
  return {
    lines,
    shown: shownIn(lines, course.units),
    remarks: steps.flatMap((step) => step.course?.key ?? []),
  };
}

// Neither the method nor the sag is in the statement: the course gives them.
const problem1 = {
  flights: [{ length: fa('۶۵۰', 'm') }],
  beltSpeed: fa('۱۵۰', 'm/min'),
  capacity: fa('۳۴۰۰', 't/h'),
  beltWidth: fa('۱۰۰', 'cm'),
  beltMass: fa('۱۱/۵', 'kg/m'),
  temperature: fa('۲۰', 'degC'),
  material: 'ironOre',
  density: fa('۲/۲', 't/m3'),
  wrap: fa('۲۲۰', 'deg'),
  idler: '150-heavy',
  troughAngle: fa('۲۰', 'deg'),
  carrySpacing: fa('۱', 'm'),
  tripper: true,
  plough: 'full',
  scrapers: fa('۱'),
  skirtLength: fa('۱/۵', 'm'),
  skirtDepth: fa('۱۰', 'cm'),
  bendPulleys: fa('۵'),
  plies: fa('۴'),
};
const problem3 = {
  ...problem1,
  plies: fa('۶'),
  plyRating: fa('۱۵', 'kgf/cm'),
  rotatingMass: fa('۷۷۷۴۷/۹', 'kg'),
};

function expectPrinted(shown, printed, share) {
  for (const [symbol, value] of Object.entries(printed))
    expect(Math.abs(shown[symbol] - value), `${symbol} = ${shown[symbol]}`).toBeLessThanOrEqual(
      share * value,
    );
}

/** It takes 16.6 for 1000/60, so whatever follows from the load is up to 0.45 % low. */
const WITH_THE_LOAD = 0.005;

describe('its problems', () => {
  test('1: the resistances, the tensions and the belt', () => {
    const { shown, remarks } = page(problem1, { safetyFactor: 11 });
    expectPrinted(
      shown,
      {
        K_t: 1,
        T_f: 112.125,
        T_m: 0,
        T_T: 70,
        T_P: 21.5,
        T_S: 60,
        T_SK: 55.612,
        T_D: 115,
        T_Accessories: 322.112,
        C_w: 0.35,
      },
      1e-4,
    );
    expectPrinted(
      shown,
      { W_m: 376.266, K_x: 1.2343, K_y: 0.0208, T_x: 802.295, T_yc: 155.48, T_ym: 5087.116 },
      WITH_THE_LOAD,
    );
    expectPrinted(
      shown,
      {
        T_e: 6479.128,
        T_2: 2267.6948,
        T_1: 8746.8228,
        T_max: 8746.8228,
        T_t: 2479.8198,
        k: 962.15,
        k_p: 240.5376,
      },
      WITH_THE_LOAD,
    );
    expect(remarks).toEqual(expect.arrayContaining(['handbook.tailTension', 'handbook.safetyFactor']));
  });

  test('2: the take-up, where it leaves out the tail pulley’s 20 kgf', () => {
    const { shown, remarks } = page({ ...problem1, takeUpDistance: fa('۴۰۰', 'm') });
    expectPrinted(shown, { T_wru: 0, T_fru: 69, T: 2410.8198 - 20, W_g: 4821.6396 - 40 }, WITH_THE_LOAD);
    expect(remarks).toContain('handbook.takeUpTension');
  });

  test('3: the start, where it counts one strand and leaves out g', () => {
    const { shown, remarks } = page(problem3);
    const mass = 329795.8 + 7475;
    expectPrinted(shown, { F_a: 7453.1772, M: mass }, WITH_THE_LOAD);
    expectPrinted(shown, { t: (110.62 * mass) / 329795.8 / 9.80665 }, 2 * WITH_THE_LOAD);
    expect(remarks).toContain('handbook.startTime');
  });

  test('4: the power, for the start that problem 3 prints', () => {
    const { shown, remarks } = page({
      ...problem3,
      feedSpeed: fa('۷۵', 'm/min'),
      startTime: fa('۱۱۰/۶۲', 's'),
    });
    expectPrinted(shown, { P_f: 4427 }, 1e-4);
    expectPrinted(shown, { P_1: 158803.43, P_2: (9316.4715 * (329795.8 + 7475)) / 329795.8 }, WITH_THE_LOAD);
    expectPrinted(shown, { P_a: 8627.3451, P_t: 181174.25 }, 0.006);
    expect(remarks).toEqual(expect.arrayContaining(['conveyorBook.startPower', 'handbook.motor']));
  });
});

describe('its layouts', () => {
  const DRIVES = [
    { drivePosition: 'head' },
    { drivePosition: 'tail' },
    { drivePosition: 'return', driveDistance: '220 m' },
  ];
  const duty = { capacity: '900 t/h', beltSpeed: '2.5 m/s', beltWidth: '1000 mm', material: 'ironOre' };
  const flights = (layout, height) =>
    flightsFor(layout, 300, height).map(({ length, lift }) => ({ length: `${length} m`, lift: `${lift} m` }));
  const extras = { bendPulleys: 2, scrapers: 1, skirtLength: '2 m', skirtDepth: '10 cm' };

  // A line's result is the walk's, and its formula the handbook's. At 30 m a falling load drives the belt; at 4 m it does not.
  test.each(LAYOUTS)('$trend, $curve: each formula gives what the walk round the loop does', (layout) => {
    for (const drive of DRIVES) {
      for (const [height, more] of [
        [4, { pointDistance: '250 m', takeUpDistance: '100 m' }],
        [30, { pointDistance: '100 m', takeUpDistance: '250 m', ...extras }],
      ]) {
        const { lines } = page({ ...duty, ...drive, ...more, flights: flights(layout, height) });
        const tensions = lines.filter(({ symbol }) => /^T(′*_2|_[1th]|_[cr]x)?$/.test(symbol));
        expect(tensions.filter(({ formula }) => formula).length).toBe(9);
        for (const each of tensions) expectLineToHold(each, course.units);
      }
    }
  });

  // From its section 4-2-2. The accessories, which it leaves out of these, are the last term.
  test.each([
    ['rising', 30, 'head', 'T_0 - T_f + T_b', 'T_2 + T_f - T_b + T_Dt', 'T_1'],
    ['rising', 30, 'tail', 'T_0', 'T_2', 'T_1 - T_f + T_b - T_Dt'],
    ['falling', 12, 'head', 'T_0 - T_e + T_Accessories', 'T_2 + T_f + T_b + T_Dt', 'T_1'],
    ['falling', 12, 'tail', 'T_0 + T_f + T_b - T_e + T_Accessories', 'T_2', 'T_1 - T_f - T_b - T_Dt'],
    ['falling', 30, 'head', 'T_0 + T_Accessories', 'T_1 + T_f + T_b + T_Dt', 'T_2'],
    ['falling', 30, 'tail', 'T_0 + T_f + T_b + T_Accessories', 'T_1', 'T_2 - T_f - T_b - T_Dt'],
  ])('%s by %s m, driven at the %s, has its own formulas', (trend, height, drivePosition, ...formulas) => {
    const { lines } = page({
      ...duty,
      drivePosition,
      flights: flights({ trend, curve: 'straight' }, height),
    });
    expect(
      ['T′′_2', 'T_t', 'T_h'].map((name) => lines.find(({ symbol }) => symbol === name).formula),
    ).toEqual(formulas);
  });

  test.each(DRIVES)(
    'where sag governs, its rule alone gives the walk’s slack tension ($drivePosition)',
    (drive) => {
      const rising = flights({ trend: 'rising', curve: 'straight' }, 4);
      const { shown } = page({ ...duty, ...drive, sag: '1 %', flights: rising });
      expect(shown['T′′_2']).toBeGreaterThan(shown['T′_2']);
      expect(shown.T_2).toBe(shown['T′′_2']);
    },
  );
});
