// The Persian woodworking textbook's problems, typed in its digits and units, against its printed steps.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadCourse } from '../../src/core/courses/list';
import { casesOf, seeded, solved } from '../support/calculate';
import { workerFor } from '../support/courses';
import { shownIn } from '../support/lines';

const fa = (typed, unit) => ({ typed, language: 'fa', unit });
const cm = (typed) => fa(typed, 'cm');

async function pageOf(calculator) {
  const course = await loadCourse({ calculator, course: 'woodworking' });
  const work = await workerFor(course);
  return (inputs) => {
    const { lines, steps } = work({ inputs });
    return {
      shown: shownIn(lines, course.units ?? 'si'),
      remarks: steps.flatMap((step) => step.course?.key ?? []),
    };
  };
}
const [length, train, cone, tension] = await Promise.all(
  ['belt-length', 'speed-train', 'step-pulleys', 'belt-tension'].map(pageOf),
);

const drive = (driver, driven, distance, more) => ({
  driverDiameter: cm(driver),
  drivenDiameter: cm(driven),
  centreDistance: cm(distance),
  ...more,
});
const crossed = { layout: 'crossed' };

describe('belt length', () => {
  // The book cuts α and MN short, and takes π as 3.14, which costs it up to 0.2 cm of length.
  const LEEWAY = { α: 0.03, MN: 0.05, L: 0.2, L_1: 0.2, 'L′': 0.2 };

  test.each([
    ['example 1', drive('۲۰', '۱۴', '۵۰'), { R: 10, r: 7, α: 3.44, MN: 49.91, L: 153.56, 'L′': 153.56 }],
    ['example 2, as far as it uses 14 cm', drive('۲۰', '۱۴', '۵۰', crossed), { α: 70.12, MN: 47.02 }],
    ['example 2, where it goes on with 15 cm', drive('۲۰', '۱۵', '۵۰', crossed), { L: 161.12, 'L′': 161 }],
    [
      'the V-belt example',
      drive('۱۰', '۲۰', '۴۰', { ...crossed, pitchOffset: fa('۱۰', 'mm') }),
      { d_m: 8, D_m: 18, r: 4, R: 9, α: 71.03, MN: 37.82, L: 125, 'L′': 125 },
    ],
    ['exercise 1', drive('۱۲', '۲۵', '۶۰'), { R: 12.5, r: 6, α: 6.2, MN: 59.6, L: 178.7 }],
    [
      'exercise 2',
      drive('۱۲', '۲۵', '۶۰', { ...crossed, jointOverlap: cm('۱۰') }),
      { α: 72.04, MN: 57.07, L_1: 183.8, L: 193.8 },
    ],
    [
      'exercise 3',
      drive('۱۶', '۸', '۶۵', { pitchOffset: fa('۱۰', 'mm') }),
      { D_m: 14, d_m: 6, α: 3.5, MN: 64.87, L: 161.6 },
    ],
    [
      'exercise 4',
      drive('۱۰', '۱۵', '۵۰', { ...crossed, pitchOffset: fa('۸', 'mm') }),
      { D_m: 13.4, d_m: 8.4, R: 6.7, r: 4.2, α: 77.4, MN: 48.79, L: 136.59 },
    ],
    [
      'exercise 5',
      drive('۸', '۱۶', '۴۰', { jointOverlap: cm('۶') }),
      { α: 5.73, MN: 39.8, L_1: 118, L: 124 },
    ],
    // The printed working of these two cannot be read. By hand: 160 + 39.27 + 0.08, and 220 + 47.12 + 2.05.
    ['sample 1', drive('۱۰', '۱۵', '۸۰'), { L: 199.35 }],
    ['sample 2', drive('۱۰', '۲۰', '۱۱۰', crossed), { L: 269.17 }],
  ])('%s', (_, inputs, printed) => {
    const { shown } = length(inputs);
    for (const [symbol, value] of Object.entries(printed))
      expect(Math.abs(shown[symbol] - value), `${symbol} = ${shown[symbol]}`).toBeLessThanOrEqual(
        LEEWAY[symbol] ?? 0,
      );
  });

  test('the steps come in the book’s order', () => {
    const { shown } = length(drive('۱۶', '۸', '۶۵', { pitchOffset: cm('۱'), jointOverlap: cm('۶') }));
    expect(Object.keys(shown).join(' ')).toBe('d_m D_m R r α MN L_1 L L′ θ θ_D');
  });

  test('its misprints are remarked on where they are, and the right number stays', () => {
    const second = length(drive('۲۰', '۱۴', '۵۰', crossed));
    // 2 × 47.021 + 34π × (360 − 140.246)/360
    expect(second.shown.L).toBeCloseTo(159.24, 1);
    expect(second.remarks).toEqual(['course.crossedExample']);
    expect(length(drive('۱۰', '۲۰', '۴۰', { ...crossed, pitchOffset: cm('۱') })).remarks).toContain(
      'woodworking.crossedSign',
    );
    expect(length(drive('۱۲', '۲۵', '۶۰')).remarks).toEqual(['woodworking.pi']);
  });

  test('the course changes none of the book’s acceptance cases', () => {
    const cases = casesOf('belt-length').filter(({ source }) => source === 'Woodworking textbook');
    expect(cases.length).toBeGreaterThan(7);
    for (const { design, published } of cases)
      expect(length(design.inputs).shown.L / parseFloat(published.cutLength ?? published.length)).toBeCloseTo(
        1,
        2,
      );
  });
});

describe('speeds', () => {
  const rpm = (typed) => fa(typed, 'rpm');
  const belt = (driver, driven) => ({ driver: driver && fa(driver, 'mm'), driven: fa(driven, 'mm') });
  const gear = (driver, driven) => ({ kind: 'gear', driver: fa(driver), driven: driven && fa(driven) });

  // The book prints the answer of the first only. The others are by hand, from n₁ d₁ = n₂ d₂.
  test.each([
    [
      'sample 1',
      { inputSpeed: rpm('۱۲۰۰'), stages: [{ driver: cm('۱۰'), driven: cm('۵') }] },
      { n_2: 2400, i: 0.5 },
    ],
    ['exercise 1', { inputSpeed: rpm('۲۴۰۰'), stages: [belt('۵۰', '۱۰۰')] }, { n_2: 1200, i: 2 }],
    [
      'exercise 2',
      { inputSpeed: rpm('۱۵۰۰'), outputSpeed: rpm('۲۰۰۰'), stages: [belt(undefined, '۱۲۰')] },
      { d_1: 160 },
    ],
    ['gear exercise 1', { inputSpeed: rpm('۲۲۰'), stages: [gear('۲۵', '۲۰')] }, { n_2: 275 }],
    [
      'gear exercise 2',
      { inputSpeed: rpm('۹۰۰'), outputSpeed: rpm('۲۲۵'), stages: [gear('۱۵')] },
      { z_2: 60, i: 4 },
    ],
    [
      'two belts, numbered by wheel',
      { inputSpeed: rpm('۹۱۰'), stages: [belt('۱۵۰', '۷۵'), belt('۱۴۰', '۷۰')] },
      { n_2: 1820, n_4: 3640, i_1: 0.5, i_2: 0.5, i: 0.25 },
    ],
  ])('%s', (_, inputs, answers) => expect(train(inputs).shown).toMatchObject(answers));

  test('exercise 3, the lathe: its last step is the fastest', () => {
    const sizes = ['۸۰', '۱۲۰', '۱۶۰'].map((size) => fa(size, 'mm'));
    expect(
      cone({ driverSpeed: rpm('۲۰۰'), driverDiameters: sizes, drivenDiameters: sizes.toReversed() }).shown
        .n_2,
    ).toBe(400);
  });

  test('the section S = T/σ in cm², and the pulley for 20 m/s', () => {
    expect(tension({ tightTension: fa('۱۲۰', 'kgf'), allowableStress: fa('۳۰', 'kgf/cm2') }).shown.S).toBe(4);
    // 60 × 20/(π × 1200) m
    expect(tension({ beltSpeed: fa('۲۰', 'm/s'), driverSpeed: rpm('۱۲۰۰') }).shown.d_1).toBe(31.831);
  });
});

test('the lecture notes on belt friction: their wraps, length, tension ratio and torque', () => {
  const size = fc.integer({ min: 50, max: 400 });
  fc.assert(
    fc.property(size, size, fc.integer({ min: 700, max: 3000 }), (d, more, C) => {
      const D = d + more;
      const δ = Math.asin((D - d) / (2 * C));
      const [small, large] = [Math.PI - 2 * δ, Math.PI + 2 * δ];
      const tight = 100 * Math.exp(0.3 * small);
      const sizes = { driverDiameter: `${d} mm`, drivenDiameter: `${D} mm`, centreDistance: `${C} mm` };
      expect(solved('belt-tension', { ...sizes, friction: 0.3, slackTension: '100 N' })).toMatchObject({
        smallWrap: expect.closeTo(small, 9),
        largeWrap: expect.closeTo(large, 9),
        length: expect.closeTo(
          ((D * large + d * small) / 2 + Math.sqrt(4 * C ** 2 - (D - d) ** 2)) / 1000,
          9,
        ),
        tightTension: expect.closeTo(tight, 6),
        driverTorque: expect.closeTo((d / 2000) * (tight - 100), 6),
      });
    }),
    seeded(30),
  );
});
