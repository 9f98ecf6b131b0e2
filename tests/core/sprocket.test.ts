import { expect, test } from 'vitest';
import { sprocketOutline, toothFormOf, toothWidthOf } from '../../src/core/geometry/sprocket';
import { chains } from '../../src/core/tables/roller-chains.json';

test('12B with 17 teeth is as in Bhandari, example 14.5', () => {
  const form = toothFormOf(0.01905, 0.01207, 17);
  expect(form.tipDiameter * 1000).toBeCloseTo(112.14, 2);
  expect(form.rootDiameter * 1000).toBeCloseTo(91.325, 2);
  expect(form.flankRadius * 1000).toBeCloseTo(36.403, 2);
  expect(toothWidthOf(0.01905, 0.01168, 1) * 1000).toBeCloseTo(11.096, 3);
});

test('08B-2 with 19 teeth is within 1 % of the Chiaravalli catalogue', () => {
  expect(Math.abs(toothFormOf(0.0127, 0.00851, 19).tipDiameter / 0.0817 - 1)).toBeLessThan(0.01);
  expect(Math.abs(toothWidthOf(0.0127, 0.00775, 2) / 0.007 - 1)).toBeLessThan(0.01);
});

test.each([6, 9, 19, 76, 300])(
  '%i teeth make a closed outline of true arcs, with no pointed tooth',
  (teeth) => {
    for (const { pitchMm, rollerMm } of chains) {
      const arcs = sprocketOutline(toothFormOf(pitchMm / 1000, rollerMm / 1000, teeth));
      const gaps = arcs.flatMap(({ centre: [x, y], radius, from, to, sweep }, index) => {
        const end = Math.atan2(from[1] - y, from[0] - x) + sweep;
        const next = arcs[(index + 1) % arcs.length].from;
        return [
          Math.hypot(x + radius * Math.cos(end) - to[0], y + radius * Math.sin(end) - to[1]),
          Math.hypot(next[0] - to[0], next[1] - to[1]),
        ];
      });
      expect(arcs).toHaveLength(4 * teeth);
      expect(Math.max(...gaps)).toBeLessThan(1e-9);
      expect(arcs[3].sweep).toBeGreaterThan(0);
    }
  },
);
