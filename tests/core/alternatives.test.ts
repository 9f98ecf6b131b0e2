import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readInputs } from '../../src/core/design/readInputs';
import inch from '../../src/core/tables/inch-v-belts.json';
import metric from '../../src/core/tables/metric-v-belts.json';
import { inch as stock } from '../../src/core/tables/stock-lengths.json';
import { commonSizes } from '../../src/core/calculators/families/sections/stockSizes';
import { checksOf } from '../../src/core/calculators/families/v-belt/checks';
import { edited } from '../../src/core/search/edit';
import { CATALOGUES } from '../../src/core/catalogues';
import { AIMS } from '../../src/core/calculators/families/v-belt/search/catalogue';
import { searchDrives } from '../../src/core/search/search';
import { calculateDesign, calculators, seeded } from '../support/calculate';

const [METRIC, INCH] = ['metric-v-belt', 'inch-v-belt'];
const duty = (kW, driver, driven, mm) => ({
  power: `${kW} kW`,
  driverSpeed: `${driver} rpm`,
  drivenSpeed: `${driven} rpm`,
  centreDistance: `${mm} mm`,
});
const FAN = { ...duty(10, 2920, 1950, 540), machine: 'fan', hoursPerDay: 12 };
const designOf = (calculator, inputs, search, overrides) => ({
  format: 1,
  calculator,
  inputs,
  search,
  overrides,
});
const run = (design) => searchDrives(CATALOGUES.get(design.calculator), design);
const search = (...parts) => run(designOf(...parts));
const nameOf = (row) =>
  `${row.beltCount} ${row.belt ?? row.results.belt} ${row.smallDiameter.toFixed(6)} ${row.largeDiameter.toFixed(6)}`;

/** Every combination in the tables, as SI inputs. An inch large pulley is left to `solve`. */
function* combinations(id) {
  for (const [section, table] of Object.entries(id === METRIC ? metric.sections : inch.sections)) {
    if (id === METRIC) {
      for (const small of table.diameters)
        for (const large of table.diameters.filter((diameter) => diameter >= small))
          for (const length of table.lengths)
            yield {
              section,
              smallDiameter: small / 1000,
              largeDiameter: large / 1000,
              length: length / 1000,
            };
    } else {
      for (let step = 0; step <= Math.round(10 * table.minDatumDiameter); step++)
        for (const size of new Set([
          ...inch.profiles[table.profile].designations,
          ...commonSizes(stock[section]),
        ]))
          yield {
            section,
            smallDiameter: (table.minDatumDiameter + 0.2 * step) * 0.0254,
            designation: `${size}`,
          };
    }
  }
}

/** Plain enumeration: each combination through the calculator's own `solve`, with nothing skipped. */
function everyPassingDrive(id, entries) {
  const { values } = readInputs({ ...entries, centreDistance: null }, calculators[id].inputs);
  const passing = [];
  for (const parts of combinations(id)) {
    const { job, drive, fitting } = calculators[id].solve(Object.assign(values, parts), {});
    if (!drive || checksOf(job, drive).some(({ ok }) => !ok)) continue;
    const centres = drive.loop.centreDistance;
    passing.push({
      section: parts.section,
      belt: drive.belt.name,
      beltCount: drive.beltCount,
      smallDiameter: drive.small.datum,
      largeDiameter: drive.large.datum,
      centres,
      speedError: Math.abs(drive.speedError),
      counts: [
        drive.beltCount,
        centres + (drive.small.outside + drive.large.outside) / 2,
        drive.faceWidth,
        fitting.staticShaftLoad,
        Math.abs(drive.speedError),
        Math.abs(centres - parseFloat(entries.centreDistance) / 1000),
      ],
    });
  }
  return passing;
}

const NOISE = 1e-9;
const beats = (a, b) =>
  a.counts.every((count, index) => count <= b.counts[index] + NOISE) &&
  a.counts.some((count, index) => count < b.counts[index] - NOISE);

const within = (limits) => (drive) =>
  drive.speedError <= parseFloat(limits.maxSpeedError) / 100 + NOISE &&
  drive.beltCount <= limits.maxBelts &&
  drive.centres >= parseFloat(limits.minCentreDistance) / 1000 &&
  drive.centres <= parseFloat(limits.maxCentreDistance) / 1000 &&
  drive.largeDiameter <= parseFloat(limits.maxPulley) / 1000 + NOISE &&
  limits.sections.includes(drive.section);

const anyLimits = (id) =>
  fc
    .record({
      error: fc.constantFrom(0, 0.5, 2, 5),
      belts: fc.integer({ min: 1, max: 10 }),
      least: fc.integer({ min: 100, max: 1600 }),
      range: fc.constantFrom(0, 15, 150, 700),
      pulley: fc.constantFrom(125, 250, 400, 800, 2500),
      sections: fc.subarray(Object.keys((id === METRIC ? metric : inch).sections), { minLength: 1 }),
    })
    .map(({ error, belts, least, range, pulley, sections }) => ({
      maxSpeedError: `${error} %`,
      maxBelts: belts,
      minCentreDistance: `${least} mm`,
      maxCentreDistance: `${least + range} mm`,
      maxPulley: `${pulley} mm`,
      sections,
    }));

describe.each([
  [METRIC, 'the course fan', FAN],
  [METRIC, 'a heavy speed-up drive', duty(55, 730, 1500, 1200)],
  [INCH, 'a small motor', duty(3.7, 1750, 875, 610)],
  [
    INCH,
    'a flat pulley, on pitch lengths',
    { ...duty(22, 1160, 350, 1100), largePulley: 'flat', lengthBasis: 'pitch' },
  ],
])('%s, %s', (id, _, inputs) => {
  let enumerated;
  const plain = () => (enumerated ??= everyPassingDrive(id, inputs));
  function expectSame(found, limits) {
    const fitting = plain().filter(within(limits));
    const front = fitting.filter((drive) => !fitting.some((other) => beats(other, drive)));
    expect(found.passing).toBe(fitting.length);
    expect(found.rows.map(nameOf).sort()).toEqual(front.map(nameOf).sort());
  }

  test('with no limits given, the search returns just what plain enumeration does', () => {
    const wanted = parseFloat(inputs.centreDistance);
    const found = search(id, inputs);
    expect(found.rows.length).toBeGreaterThan(5);
    expectSame(found, {
      maxSpeedError: 5,
      maxBelts: 10,
      minCentreDistance: 0.9 * wanted,
      maxCentreDistance: 1.1 * wanted,
      maxPulley: Infinity,
      sections: CATALOGUES.get(id).sectionNames,
    });
  });

  test('so it does under any limits', () => {
    fc.assert(
      fc.property(anyLimits(id), (limits) => expectSame(search(id, inputs, limits), limits)),
      seeded(25),
    );
  });

  test('when nothing fits, each loosening lets a drive in, and goes no further than it must', () => {
    const ROUNDING = {
      maxSpeedError: 0.99,
      maxCentreDistance: 0.99,
      maxPulley: 0.99,
      minCentreDistance: 1.011,
    };
    let loosened = 0;
    fc.assert(
      fc.property(anyLimits(id), (limits) => {
        const { rows, loosenings } = search(id, inputs, limits);
        expect(loosenings.length === 0).toBe(rows.length > 0);
        for (const { search: entries } of loosenings) {
          loosened++;
          expect(search(id, inputs, { ...limits, ...entries }).rows).not.toEqual([]);
          const [[key, entry], ...others] = Object.entries(entries);
          if (others.length > 0 || key === 'sections') continue;
          const value = parseFloat(entry) * (String(entry).endsWith('in') ? 25.4 : 1);
          const less = key === 'maxBelts' ? value - 1 : value * ROUNDING[key];
          expect(plain().filter(within({ ...limits, [key]: less }))).toEqual([]);
        }
      }),
      seeded(18),
    );
    expect(loosened).toBeGreaterThan(5);
  });
});

describe('every row, adopted, gives the same figures and passes its checks', () => {
  const OWN_FIGURES = ['centreShift', 'overallLength'];
  const isSame = (got, wanted) =>
    typeof wanted === 'string' ? got === wanted : Math.abs((got.si ?? got) - (wanted.si ?? wanted)) < 5e-8;
  function expectAdoptable(design) {
    const { rows } = run(design);
    // There are thousands of rows, and an `expect` takes longer than a calculation.
    const faults = rows.flatMap((row) => {
      const { warnings, results } = calculateDesign(edited(design, row.edit));
      const differing = Object.entries(row.results).filter(
        ([key, value]) => !OWN_FIGURES.includes(key) && !isSame(results[key], value),
      );
      return [...warnings, ...differing].map((fault) => ({ row: nameOf(row), fault }));
    });
    expect(faults).toEqual([]);
    return rows.length;
  }

  test.each([METRIC, INCH])('%s: on any duty', (id) => {
    let rows = 0;
    const options = { groove: fc.constantFrom('standard', 'deep', 'combination') };
    fc.assert(
      fc.property(
        fc.constantFrom(0.37, 2.2, 11, 45, 160),
        fc.constantFrom(720, 1450, 2900),
        fc.constantFrom(0.6, 1, 1.03, 1.7, 3.15, 5),
        fc.integer({ min: 250, max: 2000 }),
        fc.record(id === INCH ? options : {}),
        fc.constantFrom(undefined, {
          minCentreDistance: '300 mm',
          maxCentreDistance: '1500 mm',
          maxBelts: 3,
        }),
        fc.constantFrom(undefined, [{ diameter: '133 mm' }, { diameter: '9 in', grooves: 2 }]),
        (kW, rpm, ratio, mm, more, limits, ownedPulleys) => {
          const inputs = { ...duty(kW, rpm, rpm / ratio, mm), ...more };
          rows += expectAdoptable(designOf(id, inputs, { ...limits, ownedPulleys }));
        },
      ),
      seeded(18),
    );
    expect(rows).toBeGreaterThan(500);
  });

  test.each([
    [METRIC, { family: 'classical', section: 'A', smallDiameter: '100 mm', length: '1600 mm', beltCount: 1 }],
    [INCH, { designation: 'B60', smallDiameter: '5 in', largeDiameter: '7 in', beltCount: 1 }],
  ])('%s: from an existing drive with overrides and no wanted distance', (id, given) => {
    const overrides = { basicRating: '50 kW', arcFactor: 0.5, beltMass: '1 kg/m', length: '1700 mm' };
    expect(
      expectAdoptable(designOf(id, { ...FAN, ...given, centreDistance: null }, {}, overrides)),
    ).toBeGreaterThan(5);
  });
});

test('the course’s fan drive is found on its own pulleys, with the printed figures', () => {
  const ownedPulleys = [{ diameter: '160 mm' }, { diameter: '250 mm' }];
  const [row] = search(METRIC, FAN, { sections: ['spz'], ownedPulleys, useOwned: 'both' }).rows.filter(
    ({ results }) => results.belt === 'SPZ 1700',
  );
  expect(row).toMatchObject({ beltCount: 2, owned: ['small', 'large'] });
  expect(row.centreDistance).toBeCloseTo(0.526, 3);
  // 526.06 + (164 + 254)/2
  expect(row.overallLength).toBeCloseTo(0.73506, 5);
});

test('a rating or factor read for one drive changes no row, but the service factor does', () => {
  const names = (overrides, inputs = FAN) => search(METRIC, inputs, {}, overrides).rows.map(nameOf);
  expect(names({ basicRating: '100 kW', arcFactor: 0.2, lengthFactor: 2 })).toEqual(names());
  expect(names({ serviceFactor: 2.4 })).toEqual(names({ serviceFactor: 1.2 }, { ...FAN, power: '20 kW' }));
  expect(names({ serviceFactor: 2.4 })).not.toEqual(names());
});

test.each(AIMS.map((aim, index) => [aim, ['beltCount', 'overallLength', 'shaftLoad', 'speedError'][index]]))(
  'the aim %s ranks by %s',
  (aim, key) => {
    const figures = search(METRIC, FAN, { aim }).rows.map((row) => Number(Math.abs(row[key]).toFixed(8)));
    expect(figures).toEqual(figures.toSorted((a, b) => a - b));
    expect(figures[0]).toBeLessThan(figures.at(-1));
  },
);

describe('owned pulleys', () => {
  const using = (id, ownedPulleys, inputs = FAN) =>
    search(id, inputs, { ownedPulleys, useOwned: 'one' }).rows;

  test('an odd size is tried, in its own section and with no more belts than it has grooves', () => {
    const rows = using(METRIC, [{ diameter: '135 mm', section: 'SPA', grooves: 2 }]);
    expect(rows).not.toEqual([]);
    for (const row of rows) {
      expect([row.smallDiameter, row.largeDiameter]).toContain(0.135);
      expect([row.section, row.beltCount <= 2]).toEqual(['SPA', true]);
    }
  });

  test('a drive on one stays in the list, though a drive on new pulleys is better on every other count', () => {
    const ownedPulleys = [{ diameter: '125 mm', section: 'B' }];
    const onIt = ({ rows }) => rows.filter((row) => row.section === 'B' && row.smallDiameter === 0.125);
    expect(onIt(search(METRIC, FAN))).toEqual([]);
    expect(onIt(search(METRIC, FAN, { ownedPulleys }))).not.toEqual([]);
  });

  test('one pulley cannot sit on both shafts', () => {
    const even = duty(4, 1450, 1450, 500);
    const sides = (count) =>
      using(METRIC, Array(count).fill({ diameter: '135 mm' }), even).map(({ owned }) => owned.length);
    expect([Math.max(...sides(1)), Math.max(...sides(2))]).toEqual([1, 2]);
  });

  test('an inch large pulley is made to the ratio, unless it is owned', () => {
    const rows = search(INCH, duty(3.7, 1750, 875, 610), {
      ownedPulleys: [{ diameter: '10.3 in', section: 'A' }],
    }).rows;
    const offSpeed = rows.filter(({ speedError }) => speedError !== 0);
    expect(offSpeed).not.toEqual([]);
    for (const row of offSpeed)
      expect(row).toMatchObject({ owned: ['large'], section: expect.stringMatching(/^AX?$/) });
  });

  test('one that suits no drive is the limit to give up', () => {
    const { loosenings } = search(METRIC, FAN, { ownedPulleys: [{ diameter: '20 mm' }], useOwned: 'one' });
    expect(loosenings.map((each) => each.search)).toEqual([{ useOwned: 'optional' }]);
  });
});

test('a duty that no standard drive meets has nothing to loosen', () => {
  expect(search(METRIC, duty(5, 2900, 50, 600))).toMatchObject({ ok: true, rows: [], loosenings: [] });
});

test.each([
  [{ maxBelts: 0 }, 'maxBelts'],
  [{ maxSpeedError: '8 %' }, 'maxSpeedError'],
  [{ maxPulley: 200 }, 'maxPulley'],
  [{ sections: ['SPZ', 'XYZ'] }, 'sections.1'],
  [{ ownedPulleys: [{ grooves: 2 }] }, 'ownedPulleys.0.diameter'],
  [{ minCentreDistance: '1 m', maxCentreDistance: '600 mm' }, 'maxCentreDistance'],
  ['compact', 'search'],
])('the limits %j are refused on %s', (limits, field) => {
  expect(search(METRIC, FAN, limits)).toMatchObject({
    ok: false,
    problems: [{ code: 'invalid-input', field }],
  });
});
