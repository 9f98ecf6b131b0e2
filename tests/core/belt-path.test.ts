import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyClearPath } from '../../src/core/calculators/belt-path/findPath';
import { betterIndex, placeForAnother } from '../../src/core/calculators/belt-path/rearrange';
import { between } from '../support/arbitraries';
import { calculate, refused, seeded, solved } from '../support/calculate';

/** Pulleys are written here as [x, y, diameter, side], in millimetres. */
const rows = (layout) =>
  layout.map(([x, y, diameter, side, role]) => ({
    x: `${x} mm`,
    y: `${y} mm`,
    diameter: `${diameter} mm`,
    side,
    role,
  }));
const attempt = (layout, more) => calculate('belt-path', { pulleys: rows(layout), ...more });
const path = (layout, more) => solved('belt-path', { pulleys: rows(layout), ...more });
const refusal = (layout, more) => refused('belt-path', { pulleys: rows(layout), ...more });

const pair = [
  [0, 0, 100],
  [600, 0, 100],
];
const triangle = [...pair, [0, 450, 100]];

/** Pulleys round a ring. Some are drawn in towards its middle, to press on the belt's back. */
const anyLayout = fc
  .array(fc.tuple(between(-0.2, 0.2), between(30, 160), fc.boolean()), { minLength: 3, maxLength: 9 })
  .map((picks) =>
    picks.map(([shift, diameter, back], index) => {
      const outside = back && index % 2 === 1 && picks.length > 4;
      const [reach, angle] = [outside ? 230 : 700, (2 * Math.PI * (index + shift)) / picks.length];
      return [reach * Math.cos(angle), reach * Math.sin(angle), diameter, outside ? 'outside' : 'inside'];
    }),
  )
  .filter((layout) => attempt(layout).ok);

test('the random layouts include back idlers', () => {
  const withIdlers = fc.sample(anyLayout, seeded(100)).filter((layout) => layout.flat().includes('outside'));
  expect(withIdlers.length).toBeGreaterThan(20);
});

test('a two-pulley path equals belt-length', () => {
  fc.assert(
    fc.property(between(20, 900), between(20, 900), between(1.01, 9), between(0, 7), (d, D, room, angle) => {
      const distance = (room * (d + D)) / 2;
      const found = path([
        [0, 0, d],
        [distance * Math.cos(angle), distance * Math.sin(angle), D],
      ]);
      const wanted = solved('belt-length', {
        driverDiameter: `${d} mm`,
        drivenDiameter: `${D} mm`,
        centreDistance: `${distance} mm`,
      });
      expect(found.length).toBeCloseTo(wanted.length, 9);
      expect(Math.min(...found.wraps)).toBeCloseTo(wanted.smallWrap, 9);
      expect(found.spans).toEqual([expect.closeTo(wanted.span, 9), expect.closeTo(wanted.span, 9)]);
    }),
    seeded(),
  );
});

test('a path’s signed wraps add up to 360°', () => {
  fc.assert(
    fc.property(anyLayout, (layout) => {
      const { wraps } = path(layout);
      const sum = wraps.reduce(
        (total, wrap, index) => total + (layout[index][3] === 'inside' ? wrap : -wrap),
        0,
      );
      expect(sum).toBeCloseTo(2 * Math.PI, 8);
    }),
    seeded(),
  );
});

test('moving, turning or mirroring a layout leaves its length alone', () => {
  const shift = between(-5000, 5000);
  fc.assert(
    fc.property(
      anyLayout,
      shift,
      shift,
      between(0, 7),
      fc.constantFrom(1, -1),
      (layout, dx, dy, angle, flip) => {
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const moved = layout.map(([x, y, ...rest]) => [
          dx + flip * x * cos - y * sin,
          dy + flip * x * sin + y * cos,
          ...rest,
        ]);
        expect(path(moved).length).toBeCloseTo(path(layout).length, 9);
        expect(path(layout.toReversed()).length).toBeCloseTo(path(layout).length, 9);
      },
    ),
    seeded(),
  );
});

test('growing a pulley lengthens the belt by its wrap times the growth of its radius', () => {
  fc.assert(
    fc.property(anyLayout, fc.nat(), (layout, pick) => {
      const index = pick % layout.length;
      const grown = layout.with(index, layout[index].with(2, layout[index][2] + 0.002));
      expect((path(grown).length - path(layout).length) / 1e-6).toBeCloseTo(path(layout).wraps[index], 3);
    }),
    seeded(50),
  );
});

test('100 equal pulleys on a ring take its polygon plus one circumference', () => {
  const angles = Array.from({ length: 100 }, (_, index) => (index * Math.PI) / 50);
  const ring = angles.map((angle) => [2000 * Math.cos(angle), 2000 * Math.sin(angle), 100]);
  expect(path(ring).length).toBeCloseTo(400 * Math.sin(Math.PI / 100) + 0.1 * Math.PI, 9);
  expect(refusal([...ring, [0, 0, 10]]).code).toBe('too-large');
});

test('a pulley in line with its neighbours is grazed, at any angle of the layout', () => {
  for (let angle = 0; angle < 7; angle += 0.1) {
    const layout = [0, 300, 600].map((along) => [along * Math.cos(angle), along * Math.sin(angle), 100]);
    const result = path(layout);
    expect(result.length).toBeCloseTo(1.2 + 0.1 * Math.PI, 9);
    expect(result.notes).toContain('grazes');
  }
});

test('speeds go inversely with the diameters, and a back idler turns the other way', () => {
  const layout = [pair[0], [600, 0, 250], [250, 80, 125, 'outside']];
  const result = path(layout, { driverSpeed: '1500 rpm' });
  expect(result.speeds.map((speed) => speed * 60)).toEqual(
    [1500, 600, 1200].map((rpm) => expect.closeTo(rpm)),
  );
  expect(result.beltSpeed).toBeCloseTo(7.854, 3);
  expect(result.senses).toEqual(['clockwise', 'clockwise', 'anticlockwise']);
  expect(path(layout, { driverSense: 'anticlockwise' }).senses).toEqual([
    'anticlockwise',
    'anticlockwise',
    'clockwise',
  ]);
});

test.each([
  [[300, 70, 99, 'outside'], ['small-pulley']],
  [[300, 70, 100, 'outside'], []],
  [[300, 70, 99, 'outside', 'loaded'], []],
  [[300, 70, 60, 'inside', 'idler'], ['small-pulley']],
  [[300, 70, 60], []],
])('a third pulley %j warns of %j', (third, warnings) => {
  expect(path([...pair, third]).warnings).toEqual(warnings);
});

describe('impossible layouts', () => {
  test.each([
    ['pulleys-overlap', 'pulleys.2', { least: 0.08 }, [...pair, [70, 30, 60]]],
    ['idler-misses', 'pulleys.2', { gap: 0.12 }, [...pair, [300, 200, 60, 'outside']]],
    ['idler-misses', 'pulleys.2', { gap: 0.12 }, [...pair, [300, -200, 60, 'outside']]],
    ['idler-misses', 'pulleys.2', { gap: 0.015 }, [...pair, [300, 5, 60]]],
    ['belt-collides', 'pulleys.2', { depth: 0.05 }, [...pair, [300, 0, 200]]],
    ['belt-collides', 'pulleys.1.side', {}, [pair[0], [600, 0, 100, 'outside']]],
    ['belt-collides', expect.stringMatching(/^pulleys\.\d$/), {}, [...triangle, [600, 450, 100]]],
  ])('%s on %s, by %j', (code, field, sizes, layout) => {
    const problem = refusal(layout);
    expect(problem).toMatchObject({ code, field });
    for (const [name, metres] of Object.entries(sizes))
      expect(problem.message.params[name].si).toBeCloseTo(metres, 9);
  });

  test('any scatter of pulleys is either refused by name, or has a belt that holds its inside pulleys', () => {
    const anyPulley = fc.tuple(
      between(0, 900),
      between(0, 900),
      between(20, 200),
      fc.constantFrom('inside', 'inside', 'outside'),
    );
    fc.assert(
      fc.property(fc.array(anyPulley, { minLength: 2, maxLength: 5 }), (layout) => {
        const outcome = attempt(layout);
        if (!outcome.ok) {
          expect(['pulleys-overlap', 'belt-collides', 'idler-misses']).toContain(outcome.problems[0].code);
          return;
        }
        const inside = layout.filter((pulley) => pulley[3] === 'inside');
        for (const [x, y, d] of inside) {
          for (const [u, v, D] of inside) {
            const least = 2 * Math.hypot(u - x, v - y) + (Math.PI * (d + D)) / 2;
            expect(outcome.results.length.si * 1000).toBeGreaterThan(least - 1e-6);
          }
        }
      }),
      seeded(1500),
    );
  });
});

describe('fitting a length', () => {
  const circumference = 100 * Math.PI;

  test('two pulleys part along their line of centres', () => {
    const result = path(pair, { length: `${1500 + circumference} mm` });
    expect(result).toMatchObject({
      movedPulley: 2,
      travel: expect.closeTo(0.15, 9),
      movedX: expect.closeTo(0.75, 9),
    });
  });

  test('of two places that fit, the nearer is taken', () => {
    // Sides of 600, 800 and 1000 mm. The third pulley would fit at y = −800 as well.
    const result = path(triangle, {
      length: `${2400 + circumference} mm`,
      movedPulley: 3,
      moveDirection: '270 deg',
    });
    expect(result).toMatchObject({ travel: expect.closeTo(-0.35, 9), movedY: expect.closeTo(0.8, 9) });
    // Sliding along the top, the belt is shortest in the middle: x = 0 and x = 600 both make 1800 mm.
    const level = { length: `${1800 + circumference} mm`, moveDirection: '0 deg' };
    expect(path([...pair, [400, 450, 100]], level).movedX).toBeCloseTo(0.6, 9);
    expect(path([...pair, [200, 450, 100]], level).movedX).toBeCloseTo(0, 9);
  });

  test('a pulley that was pushed along a line is found again from the length', () => {
    fc.assert(
      fc.property(anyLayout, fc.nat(), between(0, 360), between(-20, 20), (layout, pick, degrees, travel) => {
        const index = pick % layout.length;
        const [x, y, ...rest] = layout[index];
        const angle = (degrees * Math.PI) / 180;
        const pushedBy = (mm) =>
          layout.with(index, [x + mm * Math.cos(angle), y + mm * Math.sin(angle), ...rest]);
        fc.pre(attempt(pushedBy(travel)).ok);
        const { length } = path(pushedBy(travel));
        const fit = path(layout, {
          length: `${length} m`,
          movedPulley: index + 1,
          moveDirection: `${degrees} deg`,
        });
        expect(path(pushedBy(fit.travel * 1000)).length).toBeCloseTo(length, 8);
        expect(Math.abs(fit.travel * 1000)).toBeLessThanOrEqual(Math.abs(travel) + 0.01);
      }),
      seeded(60),
    );
  });

  test('an idler may start swung clear of the belt', () => {
    const { length } = path([...pair, [300, 60, 100, 'outside']]);
    const fit = path([...pair, [300, 400, 100, 'outside']], { length: `${length} m` });
    expect(fit).toMatchObject({ movedX: expect.closeTo(0.3, 9), movedY: expect.closeTo(0.06, 7) });
  });

  test('a belt out of reach is refused, with the least or the most that fits', () => {
    const layout = [...pair, [300, 70, 60, 'outside']];
    const short = refusal(layout, { length: '1400 mm' });
    expect(short.code).toBe('belt-too-short');
    expect(short.message.params.least.si * 1000).toBeCloseTo(1200 + circumference, 4);
    // The idler stops at the far span, with its centre at y = −20.
    const long = refusal(layout, { length: '3000 mm' });
    expect(long.code).toBe('belt-too-long');
    expect(long.message.params.most.si).toBeCloseTo(
      path([...pair, [300, -19.9999, 60, 'outside']]).length,
      6,
    );
    expect(refusal(layout, { length: '1520 mm', movedPulley: 4 }).field).toBe('movedPulley');
  });
});

describe('rearranging', () => {
  test.each(['inside', 'outside'])('a pulley added %s bears on the belt', (side) => {
    fc.assert(
      fc.property(anyLayout, (layout) => {
        const before = attempt(layout).solution.path;
        const added = placeForAnother(before, side);
        fc.pre(!!added);
        expect(anyClearPath([...before.pulleys, added]).length).toBeGreaterThan(before.length);
      }),
      seeded(50),
    );
  });

  test('an added idler keeps clear of the opposite span', () => {
    const { path } = attempt([pair[0], [500, 0, 100]]).solution;
    // The spans are 100 mm apart, and one on the centre line would touch both.
    expect(Math.abs(placeForAnother(path, 'outside').y)).toBeGreaterThan(0.02);
  });

  test('a pulley out of order is given the place where the belt reaches it', () => {
    const pulleys = [...triangle, [600, 450, 100]].map(([x, y, diameter]) => ({
      x,
      y,
      diameter,
      side: 'inside',
    }));
    expect(betterIndex(pulleys, 3)).toBe(2);
  });
});
