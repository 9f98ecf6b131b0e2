import { describe, expect, test } from 'vitest';
import { fromSi } from '../../src/core/quantity/units';
import { REGISTRY } from '../../src/core/registry';
import { calculateDesign, casesOf } from '../support/calculate';

const WHOLE = ['beltCount', 'links', 'beltTeeth', 'teethInMesh'];

function expectMatch(key, got, wanted, tolerance) {
  expect(got, key).toBeDefined();
  if (Array.isArray(wanted)) {
    expect(got, key).toHaveLength(wanted.length);
    wanted.forEach((item, index) => expectMatch(`${key} ${index}`, got[index], item, tolerance));
    return;
  }
  const [, number, unit] = /^(-?[\d.]+) (\S+)$/.exec(wanted) ?? [];
  if (!unit && (typeof wanted === 'string' || WHOLE.includes(key)))
    return expect(got.id ?? got, key).toBe(wanted);
  const [actual, expected] = unit ? [fromSi(got.si, unit), Number(number)] : [got, wanted];
  expect(Math.abs(actual - expected), `${key}: ${actual} for ${wanted}`).toBeLessThanOrEqual(
    tolerance * Math.abs(expected),
  );
}

describe.each(REGISTRY)('$id', ({ id }) => {
  test.each(casesOf(id))('$id', ({ design, problem, published, computed, tolerance, ...wants }) => {
    const { warnings = [], unchecked = [], has = [], sound, verdict } = wants;
    const outcome = calculateDesign(design);
    if (problem) return expect(outcome.problems?.map(({ code }) => code)).toContain(problem);
    expect(outcome.problems).toBeUndefined();
    for (const [key, wanted] of [published, computed].flatMap((figures) => Object.entries(figures ?? {}))) {
      expectMatch(key, outcome.results[key], wanted, tolerance);
    }
    const codes = outcome.warnings.map(({ code }) => code);
    expect(codes).toEqual(expect.arrayContaining(warnings));
    expect(codes).not.toContain('unknown-input');
    expect((outcome.report.unchecked ?? []).map(({ code }) => code)).toEqual(
      expect.arrayContaining(unchecked),
    );
    expect(Object.keys(outcome.results)).toEqual(expect.arrayContaining(has));
    if (sound) expect(codes).toEqual([]);
    if (verdict) expect(outcome.verdict).toBe(verdict);
  });
});
