import { expect, test } from 'vitest';
import { fromSi } from '../../src/core/quantity/units';
import { courseParts, workerFor } from '../support/courses';

/** Each course's example, in the book's symbols and to its printed figures. */
const PRINTED = {
  // Example 17-4.
  'inch-v-belt': {
    H_tab: '4.693 hp',
    H_a: '4.878 hp',
    N_b: '3',
    F_1: '64.4 lbf',
    n_fs: '1.13',
    t: '46600 h',
  },
  // Problem 17-1 of the 8th edition, from its solutions manual.
  'flat-belt': {
    V: '916.3 ft/min',
    θ_d: '3.123 rad',
    F_c: '0.913 lbf',
    ΔF: '90 lbf',
    F_1: '147 lbf',
    F_2: '57 lbf',
    F_i: '101.1 lbf',
    'f′': '0.307',
    L: '225.3 in',
  },
  // Example 17-5: three strands of number 140, in 76 pitches.
  'roller-chain': { j: '3', H_tab: '72.4 hp', K_2: '2.5', X_0: '75.79', X: '76', C: '43.93 in' },
};

test.each(courseParts.filter(({ id }) => id === 'shigley'))('$calculator', async (course) => {
  const { lines, outcome } = (await workerFor(course))(course.examples[0]);
  expect(outcome.problems).toBeUndefined();
  for (const [symbol, printed] of Object.entries(PRINTED[course.calculator])) {
    const [number, unit] = printed.split(' ');
    const value = lines.find((line) => line.symbol === symbol).values[symbol];
    expect(Math.abs((unit ? fromSi(value.si, unit) : value) / number - 1), symbol).toBeLessThan(0.005);
  }
});
