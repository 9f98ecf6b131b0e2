import fc from 'fast-check';
import { compile } from 'mathjs';
import { describe, expect, test } from 'vitest';
import common from '../locales/en/common.json';
import guide from '../locales/en/guide.json';
import { EQUATIONS } from '../src/app/pages/guide/equations';
import { TOPICS } from '../src/app/pages/guide/topics';
import { typesetSymbols } from '../src/ui/formula/typeset';

const SEEDED = { seed: 3, numRuns: 30 };
const between = (min, max) => fc.double({ min, max, noNaN: true });

test('every topic and passage is on the page, and links to known calculators', () => {
  const topics = Object.values(TOPICS);
  expect(Object.keys(TOPICS)).toEqual(Object.keys(common.guideTopics));
  expect(topics.flatMap(({ passages }) => passages.map(({ name }) => name))).toEqual(
    Object.keys(guide.passages),
  );
  expect(new Set(topics.flatMap(({ calculators }) => calculators))).toEqual(
    new Set(Object.keys(common.calculators)),
  );
});

describe('the derivation', () => {
  function sideValue(side, scope) {
    const [, from, to, integrand, variable] = /^∫\[(.+?), (.+?)\] (.*d(F|θ).*)$/.exec(side) ?? [];
    if (!integrand) return compile(side).evaluate(scope);
    const [low, high] = [from, to].map((end) => sideValue(end, scope));
    const [slice, width] = [compile(integrand), (high - low) / 500];
    return Array.from({ length: 500 }, (_, index) =>
      slice.evaluate({ ...scope, [variable]: low + (index + 0.5) * width, [`d${variable}`]: width }),
    ).reduce((sum, value) => sum + value);
  }

  /** The forces on one small piece, from the two balances as vectors, with no small-angle step. */
  function piece(F, { μ, m, v, dθ }) {
    const [sin, cos] = [Math.sin(dθ / 2), Math.cos(dθ / 2)];
    const dN = (2 * F * sin - m * v ** 2 * dθ) / (1 - (μ * sin) / cos);
    return { F, dN, dF: (μ * dN) / cos };
  }

  test('holds, line by line, for a belt that is added up piece by piece', () => {
    fc.assert(
      fc.property(between(0.1, 0.6), between(1, 4), between(1, 30), (μ, θ, v) => {
        const belt = { μ, θ, v, m: 0.2, dθ: θ / 5000, F_2: 400 };
        let F_1 = belt.F_2;
        for (let count = 0; count < 5000; count++) F_1 += piece(F_1, belt).dF;
        const scope = { ...belt, ...piece(500, belt), F_1, F_c: 0.2 * v * v };
        const { centrifugal, radial, tangential, integral } = EQUATIONS;
        for (const equation of [...centrifugal, ...radial, ...tangential, ...integral]) {
          const [left, right] = equation.split(' = ').map((side) => sideValue(side, scope));
          expect(left / right, equation).toBeCloseTo(1, 2);
        }
      }),
      SEEDED,
    );
  });

  test('gives a conveyor’s tensions that are at the point of slip, and the tension for a sag', () => {
    const scope = { μ: 0.35, θ: 3.5, T_e: 9000, W_b: 12, W_m: 60, g: 9.81, a: 1.2, s: 0.02 };
    for (const equation of [...EQUATIONS.grip, ...EQUATIONS.sag]) compile(equation).evaluate(scope);
    expect(Math.log(scope.T_1 / scope.T_2)).toBeCloseTo(0.35 * 3.5, 9);
    // A catenary with this tension hangs 2 % of its span.
    const c = scope.T / (72 * 9.81);
    expect((c * (Math.cosh(0.6 / c) - 1)) / 1.2).toBeCloseTo(0.02, 4);
  });

  test('gives two drive pulleys the wrap factor of one with both their wraps', () => {
    const factor = (θ) => compile(EQUATIONS.grip[0]).evaluate({ μ: 0.35, θ });
    fc.assert(
      fc.property(between(2, 4), between(2, 4), (first, second) => {
        const both = compile(EQUATIONS.twoDrives[0]).evaluate({ C_w1: factor(first), C_w2: factor(second) });
        expect(both).toBeCloseTo(factor(first + second), 12);
      }),
      SEEDED,
    );
  });

  test('sets an integral with its limits, and a differential with an upright d', () => {
    const text = ({ tag, content }) =>
      typeof content === 'string' ? content : `${tag === 'mrow' ? '' : tag}(${content.map(text).join(' ')})`;
    expect(typesetSymbols('∫[0, θ] dF = d_1', { language: 'fa' }).map(text)).toEqual([
      '(msubsup(∫ (۰) (θ)) (d F))',
      '(= msub(d 1))',
    ]);
  });
});
