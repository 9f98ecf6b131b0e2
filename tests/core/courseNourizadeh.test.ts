// The examples of M. Nourizadeh's notes on belt drives, typed as printed, and his formulas worked by hand.
import { describe, expect, test } from 'vitest';
import { loadCourse } from '../../src/core/courses/list';
import { symbolOf } from '../../src/core/courses/symbols';
import { figuresOf, printed, remarksOf, workerFor } from '../support/courses';

const load = (calculator) => loadCourse({ calculator, course: 'nourizadeh' });
const course = await load('inch-v-belt');
const [vBelt, tension, length] = await Promise.all(
  [course, await load('belt-tension'), await load('belt-length')].map(workerFor),
);
const fa = (typed, unit) => ({ typed, language: 'fa', unit });

const fan = {
  power: fa('۱/۵', 'kW'),
  driverSpeed: fa('۱۴۰۰', 'rpm'),
  drivenSpeed: fa('۸۰۰', 'rpm'),
  centreDistance: fa('۸۰۰', 'mm'),
  section: 'A',
  smallDiameter: fa('۳', 'in'),
};

describe('the centrifugal fan', () => {
  const worked = vBelt({ inputs: fan });
  const figures = figuresOf(worked.steps, 'us');

  test('gives the book’s drive, as does the example button', () => {
    for (const { outcome } of [worked, vBelt(course.examples[0])])
      expect(outcome.results).toMatchObject({ belt: 'A75', beltCount: 2, chartSection: 'A' });
  });

  test('orders the large pulley as the book sizes it, 5.69 − 0.25 in, and not a rounded one', () => {
    const { report, results } = worked.outcome;
    expect(report.answer[1].params.driven.si / 0.0254).toBeCloseTo(5.44, 2);
    expect(results.orderLargeDiameter).toBeUndefined();
  });

  test('gives each printed figure to its last digit, in the order of the thirteen steps', () => {
    const book = printed(`
      n_d 1400  n_D 800  P_T 2  C 31.5  d_d 3  d_p 3.250  D_p 5.69  L 77.1  K_SR 1.1106  r 1.4  K_L 1.02  x 0.08
      K_θ 0.992  N 2`);
    expect(figures).toMatchObject(book);
    expect(Object.keys(figures).filter((symbol) => symbol in book)).toEqual(Object.keys(book));
  });

  test('keeps the right number where the book misprints, and says so at that step', () => {
    // A75 is 75 + 1.3 in by the book's own rule. By hand: 4.55·0.3526 + 2.3128·0.09959 hp, then times 1.02·0.992.
    expect(figures).toMatchObject(printed('L_S 76.3  C_m 31.11  HP 1.835  P_m 1.86  N′ 1.08'));
    expect(remarksOf(worked.steps)).toMatchObject({
      'results.belt': 'course.length',
      'results.centreDistance': 'course.centres',
      'results.basicRating': 'course.rating',
    });
  });

  test('given the book’s own 75.3 in and 1.85 hp, gives the figures that it prints from them', () => {
    const overrides = { length: '75.3 in', basicRating: '1.85 hp' };
    const own = figuresOf(
      vBelt({ inputs: { ...fan, power: '2 hp', designation: 'A75' }, overrides }).steps,
      'us',
    );
    expect(own).toMatchObject(printed('K 245.0  C_m 30.6  P_m 1.87  N′ 1.07  N 2'));
  });
});

test('the chart gives B for 30 hp at 1450 rpm on one belt, and A for half of it', () => {
  const sectionFor = (power) =>
    vBelt({ inputs: { power, driverSpeed: '1450 rpm', drivenSpeed: '725 rpm' } }).outcome.results
      .chartSection;
  expect(['30 hp', '15 hp'].map(sectionFor)).toEqual(['B', 'A']);
});

test('B75 is 75 + 1.8 in long', () => {
  expect(figuresOf(length({ inputs: { marking: 'B75' } }).steps, 'us')).toMatchObject(
    printed('L_i 75  L_d 76.8'),
  );
});

test('a short drive shows the text’s approximate figures, and the exact ones under other symbols', () => {
  const inputs = { ...fan, drivenSpeed: '350 rpm', centreDistance: '12 in' };
  const { steps, outcome } = vBelt({ inputs });
  // Pitch diameters 3.25 and 13 in. Equation 4: 24 + 25.525 + 1.980. The exact length adds 9.75⁴/(192·12³) and more.
  expect(figuresOf(steps, 'us')).toMatchObject(printed('L 51.506  L_e 51.53'));
  const source = { calculator: 'inch-v-belt', course, solution: outcome.solution };
  expect(symbolOf(source, 'result', 'centreDistance')).toBe('C_e');
});

test('the index d is the small pulley’s, also where that is the driven one', () => {
  const { steps } = vBelt({ inputs: { ...fan, driverSpeed: '800 rpm', drivenSpeed: '1400 rpm' } });
  expect(figuresOf(steps, 'us')).toMatchObject(printed('n_d 1400  n_D 800  D_p 5.69'));
});

test('a narrow belt, which the text does not teach, says so and keeps the calculator’s symbols', () => {
  const { steps, outcome } = vBelt({ inputs: { ...fan, section: '3V' } });
  expect(steps[0].name.key).toBe('courses.outside');
  expect(symbolOf({ calculator: 'inch-v-belt', course, solution: outcome.solution }, 'field', 'power')).toBe(
    'P',
  );
});

test('a flat belt’s tensions follow from the torque, in the text’s order', () => {
  // With f·φ = ln 3 and T/D = 100 N: F_i = 100·4/2, F₁ = F_C + F_i·6/4, F₂ = F_C + F_i·2/4, F_C = 0.5·10².
  const { steps } = tension({
    inputs: {
      driverDiameter: '200 mm',
      torque: '20 N*m',
      beltSpeed: '10 m/s',
      beltMass: '0.5 kg/m',
      friction: Math.log(3) / Math.PI,
    },
    overrides: { smallWrap: '180 deg' },
  });
  const byHand = printed('F_C 50.00  ΔF′ 100.00  F_i 200.00  F_1 350.00  F_2 150.00  P 2.000');
  const figures = figuresOf(steps, 'si');
  expect(figures).toMatchObject(byHand);
  expect(Object.keys(figures).filter((symbol) => symbol in byHand)).toEqual(Object.keys(byHand));
});

test('a crossed belt has one wrap θ, and its exact length and that of equation 5', () => {
  // (D + d)/2C = 1/2, so θ = 240°. L = √(10⁶ − 500²) + 250·4π/3; equation 5 gives 1000 + 250π + 125.
  const inputs = {
    driverDiameter: '200 mm',
    drivenDiameter: '300 mm',
    centreDistance: '500 mm',
    layout: 'crossed',
  };
  expect(figuresOf(length({ inputs }).steps, 'si')).toMatchObject(printed('θ 240.0  L 1913.2  L_h 1910.4'));
});
