import { describe, expect, test } from 'vitest';
import { q } from '../../src/core/quantity/quantity';
import { line } from '../../src/core/worksheet/step';
import { typeset } from '../../src/ui/formula/typeset';
import { expectLineToHold, faultOf } from '../support/lines';
import { plainText } from '../support/readMath';

const DEGREE = Math.PI / 180;
const mm = (value) => q(value / 1000, 'length');
const speed = { d: mm(160), n: q(2920 / 60, 'rotation'), v: q(24.4625, 'velocity') };
const pull = { P: q(7500, 'power'), v: q(10, 'velocity'), F: q(750, 'force') };
const spin = { m: q(0.5, 'linearMass'), v: q(15.24, 'velocity'), F: q(116.1288, 'force') };
const wrap = { μ: 0.3, θ: q(Math.PI, 'angle'), E: 2.56633 };
const side = { α: q(10 * DEGREE, 'angle'), θ: q(160 * DEGREE, 'angle') };

// The expected lines are worked by hand.
describe('the numbers of a line are put in as a textbook has them', () => {
  test.each([
    ['v = π*d*n', speed, 'si', '{π·160 mm·2920 rpm}/{60 000}'],
    ['v = π*d*n', speed, 'us', '{π·6.2992 in·2920 rpm}/{12}'],
    ['v = π*d*n/[60000]', speed, 'si', '{π·160 mm·2920 rpm}/{60 000}'],
    ['F = P/v', pull, 'si', '{7500 W}/{10 m/s}'],
    ['F = P/v', pull, 'us', '{33 000·10.058 hp}/{1968.5 ft/min}'],
    ['F = P/v', pull, 'technical', '{101.972·7.5 kW}/{10 m/s}'],
    ['F = m*v^2', spin, 'us', '{0.33598 lb/ft·(50 ft/s)^{2}}/{32.174}'],
    ['E = exp(μ*θ)', wrap, 'si', 'e^{0.3·3.1416 rad}'],
    ['θ = π - 2*α', side, 'si', '180°−2·10°'],
    ['θ = ln(E)/μ', wrap, 'si', '{ln(2.5663)}/{0.3}·{180°}/{π}'],
    ['b = π*d*θ/360°', { ...side, d: mm(90), b: mm(125.664) }, 'si', '{π·90 mm·160°}/{360°}'],
    ['d = p/sin(π/z)', { p: mm(10), z: 6, d: mm(20) }, 'si', '{10 mm}/{sin({180°}/{6})}'],
    ['η = 1 - s', { s: q(0.02, 'share'), η: 0.98 }, 'si', '1−0.02'],
    ['e = a/b - 1', { a: 51, b: 50, e: q(0.02, 'share') }, 'si', '({51}/{50}−1)·100 %'],
    ['z = ceil(x)', { x: 3.000004, z: 4 }, 'si', '⌈3.000004⌉'],
    ['s = a - b', { a: mm(1535.8712), b: mm(1535.8), s: mm(0.0712) }, 'si', '1535.8712 mm−1535.8 mm'],
  ])('%s, case %#', (source, values, units, numbers) => {
    expect(plainText(typeset(line(source, values), { language: 'en' }, units)[2])).toBe(numbers);
    for (const system of ['si', 'us', 'technical']) expectLineToHold(line(source, values), system);
  });
});

test('the check rejects a wrong result, a wrong formula and a wrong dimension', () => {
  for (const wrong of [
    line('v = π*d*n', { ...speed, v: q(24.47, 'velocity') }),
    line('v = 3.14*d*n', speed),
    line('v = π*d*n', { ...speed, v: q(24.4625, 'distance') }),
  ])
    expect(() => expectLineToHold(wrong, 'si')).toThrow();
});

test('the check rejects a line that hides its conversion', () => {
  const [, , [fraction], result] = typeset(line('v = π*d*n', speed), { language: 'en' }, 'si');
  expect(faultOf([fraction.content[0]], result)).toMatch(/bare numbers give 14677/);
});
