// The Polish worked example of an SPZ drive for a fan, typed as printed. Every expected figure is the example's own.
import { describe, expect, test } from 'vitest';
import { loadCourse } from '../../src/core/courses/list';
import { symbolOf } from '../../src/core/courses/symbols';
import { solved } from '../support/calculate';
import { figuresOf, printed, remarksOf, workerFor } from '../support/courses';

const course = await loadCourse({ calculator: 'metric-v-belt', course: 'polish-spz' });
const work = await workerFor(course);
const pl = (typed, unit) => ({ typed, language: 'pl', unit });

const inputs = {
  power: pl('10', 'kW'),
  driverSpeed: pl('2920', 'rpm'),
  drivenSpeed: pl('1950', 'rpm'),
  machine: 'fan',
  hoursPerDay: pl('16'),
  startingTorque: 'normal',
  section: 'SPZ',
  smallDiameter: pl('160', 'mm'),
  centreDistance: pl('540', 'mm'),
};

describe('the example', () => {
  const worked = work({ inputs });
  const figures = figuresOf(worked.steps, 'si');

  test('gives the book’s drive, as does the example button', () => {
    for (const { outcome } of [worked, work(course.examples[0])]) {
      expect(outcome.results).toMatchObject({ belt: 'SPZ 1700', beltCount: 2, chartSection: 'SPZ' });
      expect(outcome.verdict).toBe('passes');
    }
  });

  test('gives each printed figure to its last digit, in the printed order', () => {
    const book = printed(`
      k_T 1.2  P_o 12  v 24.5  v_max 40  i_0 1.5  D_p0 240  D_p 250  i 1.6  A_min 287  A_max 820  A_0 540
      φ_0 170.44  γ_0 4.78  L_p 1700  A 526  γ 4.91  x 51  y 25.5  k_φ 0.98  k_L 1.005  P_1 7.88  z′ 1.55  z 2
      T_s 178  U 2.49  U_p 13.05  N_stat 709.5  T_c 510.6`);
    expect(figures).toMatchObject(book);
    expect(Object.keys(figures).filter((symbol) => symbol in book)).toEqual(Object.keys(book));
    // The book stops at A = 526 mm, where φ is 170.18°. The belt of 1700 mm needs 526.06 mm.
    expect(Math.abs(figures.φ - 170.18)).toBeLessThan(0.01);
  });

  test('keeps the right number where the book misprints, and says so at that step', () => {
    // By hand: 1076.24 + 644.03 + 0.08343·90, for the printed 1726.76. The printed 20.4 N is 1.02 times too large.
    expect(figures).toMatchObject(printed('L_p0 1727.78  T_b 20.0'));
    expect(figures.N_s).toBeCloseTo(530.7 - 0.4, 1);
    expect(remarksOf(worked.steps)).toEqual({
      'results.trialLength': 'course.trialLength',
      'steps.tableRating': 'course.rating',
      'results.beltCount': 'course.beltCount',
      'results.dynamicShaftLoad': 'course.slackPull',
    });
  });

  test('ends with N_s: what follows is marked as beyond the course', () => {
    const first = worked.steps.findIndex(({ beyondCourse }) => beyondCourse);
    expect(worked.steps[first - 1].lines.at(-1).symbol).toBe('N_s');
    expect(worked.steps.slice(first).every(({ beyondCourse }) => beyondCourse)).toBe(true);
  });
});

test('the course’s defaults hold only in empty fields, and only with the course', () => {
  // Table 4 between 0.15 and 0.20, at 90/526: 0.98 − 0.01·0.42.
  const interpolated = expect.closeTo(0.9758, 4);
  expect(work({ inputs: { ...inputs, arcReading: 'interpolated' } }).outcome.results.arcFactor).toEqual(
    interpolated,
  );
  expect(work({ inputs: { ...inputs, arcReading: null } }).outcome.results.arcFactor).toBe(0.98);
  expect(solved('metric-v-belt', inputs).arcFactor).toEqual(interpolated);
});

test('N_s is the running shaft load in the course, and the one at rest without it', () => {
  const symbols = (chosen) =>
    [
      ['result', 'staticShaftLoad'],
      ['result', 'dynamicShaftLoad'],
      ['field', 'centreDistance'],
      ['result', 'centreDistance'],
      ['field', 'machine'],
    ].map(([kind, key]) => symbolOf({ calculator: 'metric-v-belt', course: chosen }, kind, key));
  expect(symbols(course)).toEqual(['N_stat', 'N_s', 'A_0', 'A', undefined]);
  expect(symbols(undefined)).toEqual(['N_s', 'N_d', 'C_0', 'C', undefined]);
});
