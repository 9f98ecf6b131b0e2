import DxfParser from 'dxf-parser';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeDxf } from '../src/app/share/dxf';
import { anyDesign } from './support/arbitraries';
import { calculate, calculators, seeded } from './support/calculate';

const exporters = Object.fromEntries(
  Object.entries(import.meta.glob('../src/features/*/dxf.ts', { eager: true, import: 'default' })).map(
    ([path, drawings]) => [path.split('/').at(-2), drawings],
  ),
);

/** A design's files as another library reads them, by name. */
function filesOf(id, inputs, overrides) {
  const solved = calculate(id, inputs, overrides);
  expect(solved.problems).toBeUndefined();
  return Object.fromEntries(
    exporters[id](solved).map(({ name, shapes }) => [name, new DxfParser().parseSync(writeDxf(shapes))]),
  );
}

const find = (file, type, layer) =>
  file.entities.filter((entity) => entity.type === type && entity.layer === layer);
const outline = (file, layer) => find(file, 'LWPOLYLINE', layer)[0];
const circles = (file, layer) =>
  find(file, 'CIRCLE', layer).map(({ center, radius }) => [center.x, center.y, 2 * radius]);
const near = (numbers, digits = 2) =>
  numbers.map((each) => (Array.isArray(each) ? near(each, digits) : expect.closeTo(each, digits)));

/** Each edge of a closed polyline, by DXF's rule that a bulge is the tangent of a quarter of the arc. */
const edgesOf = ({ vertices }) =>
  vertices.map(({ x, y, bulge = 0 }, index) => {
    const next = vertices[(index + 1) % vertices.length];
    const chord = Math.hypot(next.x - x, next.y - y);
    const bearing = Math.atan2(next.y - y, next.x - x);
    const sweep = 4 * Math.atan(bulge);
    const radius = chord / 2 / Math.sin(sweep / 2);
    const [leaves, arrives] = [bearing - sweep / 2, bearing + sweep / 2];
    const centre = [x - radius * Math.sin(leaves), y + radius * Math.cos(leaves)];
    return {
      sweep,
      radius: Math.abs(radius),
      centre,
      leaves,
      arrives,
      length: sweep ? radius * sweep : chord,
    };
  });
const lengthOf = (polyline) => edgesOf(polyline).reduce((sum, { length }) => sum + length, 0);

describe.each(Object.keys(exporters))('%s', (id) => {
  test('random designs give finite drawings', () => {
    for (const { inputs, overrides } of fc.sample(anyDesign(id), seeded(10))) {
      const solved = calculate(id, inputs, overrides);
      // JSON writes NaN and Infinity as null.
      if (solved.ok) expect(JSON.stringify(exporters[id](solved))).not.toContain('null');
    }
  });

  test('every example is closed, in millimetres, with a smooth belt that lies on its wheels', () => {
    const files = calculators[id].examples.flatMap(({ inputs, overrides }) =>
      Object.values(filesOf(id, inputs, overrides)),
    );
    expect(files.length).toBeGreaterThan(0);
    for (const file of files) {
      expect(file.header.$INSUNITS).toBe(4);
      const polylines = file.entities.filter(({ type }) => type === 'LWPOLYLINE');
      expect(polylines.length).toBeGreaterThan(0);
      for (const polyline of polylines) {
        expect(polyline.shape).toBe(true);
        for (const { length } of edgesOf(polyline)) expect(length).toBeGreaterThan(0.01);
      }
      const wheels = [...circles(file, 'OUTLINE'), ...circles(file, 'PITCH')];
      for (const edges of find(file, 'LWPOLYLINE', 'BELT').map(edgesOf)) {
        edges.forEach(({ leaves, sweep, centre, radius }, index) => {
          expect(Math.cos(leaves - edges.at(index - 1).arrives)).toBeCloseTo(1, 8);
          if (sweep) expect(wheels).toContainEqual(near([...centre, 2 * radius]));
        });
      }
    }
  });
});

test.each([
  // By hand, for 300 and 100 mm at 500 mm: 2√(C² − e²) + π(R + r) + 2e·asin(e/C), with e = R ∓ r.
  ['open', 1648.386],
  ['crossed', 1709.44],
])('an %s layout has the driver at the origin, and the belt’s length', (layout, length) => {
  const file = filesOf('belt-length', {
    driverDiameter: '300 mm',
    drivenDiameter: '100 mm',
    centreDistance: '500 mm',
    layout,
  }).layout;
  expect(circles(file, 'OUTLINE')).toEqual([
    [0, 0, 300],
    [500, 0, 100],
  ]);
  expect(lengthOf(outline(file, 'BELT'))).toBeCloseTo(length, 2);
});

test('a V-belt drive has its belt’s datum length, and the standard’s grooves', () => {
  const files = filesOf('metric-v-belt', {
    power: '5 kW',
    driverSpeed: '1450 rpm',
    drivenSpeed: '725 rpm',
    centreDistance: '500 mm',
    section: 'SPZ',
    smallDiameter: '100 mm',
    largeDiameter: '200 mm',
    length: '1600 mm',
    beltCount: 3,
  });
  expect(lengthOf(outline(files.layout, 'BELT'))).toBeCloseTo(1600, 3);
  // ISO 4183, SPZ: 2 mm above the datum line, where a groove is 8.5 wide; 11 deep, 12 apart, 8 from the edge; 38°.
  for (const [name, datum] of [
    ['small-pulley', 50],
    ['large-pulley', 100],
  ]) {
    const { vertices } = outline(files[name], 'OUTLINE');
    expect(vertices).toHaveLength(4 + 3 * 4);
    expect(vertices.slice(-2).map(({ x, y }) => [x, y])).toEqual([
      [40, datum + 2],
      [40, 0],
    ]);
    const [top, floor] = vertices.slice(6, 8);
    const slope = (floor.x - top.x) / (top.y - floor.y);
    expect([top.y - floor.y, (2 * Math.atan(slope) * 180) / Math.PI]).toEqual(near([11, 38]));
    expect(2 * (20 - top.x - 2 * slope)).toBeCloseTo(8.5, 3);
  }
});

test('a sprocket has a seat for each roller, one pitch apart', () => {
  const files = filesOf('roller-chain', {
    power: '1 kW',
    driverSpeed: '500 rpm',
    chain: '10B',
    driverTeeth: 17,
    drivenTeeth: 40,
    centreDistance: '600 mm',
  });
  // ISO 606, 10B: pitch 15.875 and roller 10.16, so a seat of 5.131 to 5.280, and d = p/sin(180°/z).
  for (const [name, teeth, pitchDiameter] of [
    ['driver-sprocket', 17, 86.395],
    ['driven-sprocket', 40, 202.335],
  ]) {
    const edges = edgesOf(outline(files[name], 'OUTLINE'));
    expect(edges.filter(({ sweep }) => sweep)).toHaveLength(4 * teeth);
    const seats = edges.filter(({ sweep }) => sweep < 0);
    expect(seats).toHaveLength(teeth);
    seats.forEach(({ centre: [x, y], radius }, index) => {
      const [lastX, lastY] = seats.at(index - 1).centre;
      expect([radius, 2 * Math.hypot(x, y), Math.hypot(x - lastX, y - lastY)]).toEqual(
        near([5.205, pitchDiameter, 15.875]),
      );
    });
  }
});

test('a belt path keeps its coordinates, and its length past a pulley that it only grazes', () => {
  const places = [
    [0, 0],
    [200, 0],
    [400, 0],
    [400, 300],
  ];
  const pulleys = places.map(([x, y]) => ({ x: `${x} mm`, y: `${y} mm`, diameter: '100 mm' }));
  const file = filesOf('belt-path', { pulleys })['belt-path'];
  expect(circles(file, 'OUTLINE')).toEqual(places.map((place) => [...place, 100]));
  // A 3-4-5 triangle, and one whole turn round equal pulleys.
  expect(lengthOf(outline(file, 'BELT'))).toBeCloseTo(1200 + 100 * Math.PI, 3);
});
