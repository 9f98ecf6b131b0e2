import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { materials } from '../../src/core/tables/bulk-materials.json';
import { MATERIAL_NAMES, materialNamed } from '../../src/core/calculators/conveyor/material';
import { otherPairs } from '../../src/core/calculators/conveyor/pairs';
import { readNumber } from '../../src/core/quantity/readNumber';
import { restated } from '../../src/features/conveyor/restated';
import { between } from '../support/arbitraries';
import { calculate, refused, seeded, solved } from '../support/calculate';

const G = 9.80665;
const flights = (...rows) => rows.map(([length, lift]) => ({ length: `${length} m`, lift: `${lift} m` }));
const STONE = {
  flights: flights([120, 15]),
  capacity: '300 t/h',
  material: 'limestoneCrushed',
  lumpSize: '50 mm',
};
const stone = (inputs, overrides) => solved('conveyor', { ...STONE, ...inputs }, overrides);
/** Level and smooth but for one drag of 20 kN at the head. The carry run has 6000 kg, the return run 1000 kg. */
const DRAG = {
  method: 'iso-5048',
  frictionFactor: 0,
  carryIdlerMass: '0 kg/m',
  returnIdlerMass: '0 kg/m',
  otherResistance: '20 kN',
  flights: flights([100, 0]),
  capacity: '100 kg/s',
  beltSpeed: '2 m/s',
  beltWidth: '1000 mm',
  beltMass: '10 kg/m',
};
const drag = (inputs, overrides) => solved('conveyor', { ...DRAG, ...inputs }, overrides);

describe('width and speed', () => {
  test('for every material, the pick passes its checks or says why none can, and more tonnage never narrows the belt', () => {
    for (const material of MATERIAL_NAMES) {
      let narrowest = 0;
      for (const tonnes of [20, 100, 400, 1200, 3000]) {
        const where = `${material} at ${tonnes} t/h`;
        const outcome = calculate('conveyor', {
          flights: flights([120, 8]),
          capacity: `${tonnes} t/h`,
          material,
          lumpSize: '30 mm',
        });
        if (!outcome.ok) {
          const cause = materialNamed(material).density ? 'problems.tooMuchToCarry' : 'problems.needsDensity';
          expect(outcome.problems[0].message.key, where).toBe(cause);
          narrowest = Infinity;
          continue;
        }
        expect(outcome.warnings, where).toEqual([]);
        expect(outcome.results.beltWidth.si, where).toBeGreaterThanOrEqual(narrowest);
        narrowest = outcome.results.beltWidth.si;
      }
    }
  });

  test('on any slope, with any lumps, a little more tonnage never narrows the belt or overfills it', () => {
    const material = fc.constantFrom(...MATERIAL_NAMES.filter((name) => materialNamed(name).density));
    let compared = 0;
    fc.assert(
      fc.property(
        material,
        between(20, 2000),
        between(1, 1.5),
        between(0, 200),
        between(0, 20),
        (name, tonnes, more, lump, lift) => {
          const [less, most] = [tonnes, more * tonnes].map((capacity) =>
            calculate('conveyor', {
              flights: flights([120, lift]),
              material: name,
              lumpSize: `${lump} mm`,
              capacity: `${capacity} t/h`,
            }),
          );
          if (!most.ok) return;
          compared++;
          expect(most.results.beltWidth.si).toBeGreaterThanOrEqual(less.results.beltWidth.si);
          expect(most.results.beltFill.si).toBeLessThanOrEqual(1 + 1e-9);
        },
      ),
      seeded(60),
    );
    expect(compared).toBeGreaterThan(50);
  });

  test('one of the two can be given, and a cap slows the pick', () => {
    expect(stone({ beltWidth: '1200 mm' })).toMatchObject({ beltSpeed: 0.8, warnings: [] });
    expect(stone({ beltSpeed: '6 m/s' }).warnings).toEqual(['belt-speed']);
    expect(stone({ materialCare: 'dusty' }).beltSpeed).toBeLessThanOrEqual(1.5);
    expect(stone({ tripper: true, beltWidth: '800 mm', beltSpeed: '2.5 m/s' }).notes).toContain('speed-cap');
  });

  test('a speed that fails on an assumed abrasion says so', () => {
    const fast = { ...STONE, beltWidth: '1200 mm', beltSpeed: '6 m/s', density: '850 kg/m3' };
    const advice = (inputs) => calculate('conveyor', inputs).report.checks.find(({ ok }) => !ok).advice.key;
    expect([advice(fast), advice({ ...fast, material: null })]).toEqual([
      'advice.belt-speed',
      'advice.unknownAbrasion',
    ]);
  });

  test.each([
    [{ lumpSize: '900 mm' }, 'lumpSize'],
    [{ capacity: '40000 t/h' }, 'capacity'],
    [{ material: undefined }, 'material'],
    [{ flights: flights([100, 60]) }, 'beltWidth'],
    [{ flights: [{ length: '100 m', lift: '5 m', angle: '3 deg' }] }, 'flights.0.angle'],
    [{ secondDrivePosition: 'return' }, 'secondDriveDistance'],
    [{ bearingCentres: '300 mm' }, 'bearingCentres'],
  ])('%j is refused on %s', (inputs, field) => {
    expect(refused('conveyor', { ...STONE, ...inputs }).field).toBe(field);
  });

  test('the other pairs begin with the pick, and each passes as it is listed', () => {
    const pairs = otherPairs(calculate('conveyor', STONE).solution);
    expect(pairs.map(({ current }) => current).lastIndexOf(true)).toBe(0);
    expect(new Set(pairs.map(({ beltWidth }) => beltWidth)).size).toBe(5);
    expect(pairs.flatMap(({ failed }) => failed)).toEqual([]);
  });

  test('the belt’s own mass is used only after a pick, or on request', () => {
    const own = { beltWidth: '800 mm', beltSpeed: '2 m/s' };
    expect(stone(own).beltMass).toBe(8.5);
    // EP 315/3 has 3.72 kg/m² of carcass, and 8 mm of cover at 1.2 kg/m² each.
    const asked = stone({ ...own, refineBeltMass: true });
    expect(asked.beltOrder).toBe('EP 315/3, 6 + 2, 800 mm');
    expect(asked.beltMass).toBeCloseTo(0.8 * (3.72 + 9.6));
  });

  test('a belt too narrow to trough is not picked, and stays fabric, with a note, if it is given', () => {
    const small = { capacity: '20 t/h', troughAngle: '45 deg' };
    expect(stone(small).beltWidth).toBe(0.5);
    const given = stone({ ...small, beltWidth: '400 mm' });
    expect(given.beltClass).toMatch(/^EP/);
    expect(given.notes).toContain('too-narrow-to-trough');
  });

  test('a slope is restated in degrees and back', () => {
    const inDegrees = restated({ length: '100 ft', lift: '50 ft' }, 'angle');
    expect(inDegrees).toEqual({ length: '100 ft', angle: '30 deg' });
    expect(restated(inDegrees, 'lift')).toEqual({ length: '100 ft', lift: '50 ft' });
  });

  test('short tons are read, and tph beside US units is asked about', () => {
    expect(stone({ capacity: '360 stph', beltSpeed: '1 m/s' }).loadMass).toBeCloseTo(90.718, 3);
    expect(readNumber('300 tph', 'en', 'lb/h')).toEqual({ error: 'whichTon' });
    expect(readNumber('300 tph', 'en', 't/h').unit).toBe('t/h');
  });
});

describe('the parts of a whole design', () => {
  test('pulleys, gearbox, belt and idlers follow from 30 and 10 kN at the drive', () => {
    // 11 × 30 N/mm calls for EP 400/3; 1000 mm of it bears a light load. 3.2 mm × 108 gives row 400, at 60 %.
    const got = drag({ density: '900 kg/m3', secondaryResistances: 'coefficient' });
    expect(got).toMatchObject({
      beltClass: 'EP 400/3',
      drivePulleyDiameter: 0.315,
      tailPulleyDiameter: 0.25,
      carryIdlerCount: 100,
      returnIdlerCount: 34,
    });
    expect([got.drivePulleyLoad, got.tailPulleyLoad, got.drivePulleyTorque].map(Math.round)).toEqual([
      40_000, 20_000, 3150,
    ]);
    expect(got.gearboxRatio).toBeCloseTo(1480 / (120 / (Math.PI * 0.315)));
    expect(got.beltLength).toBeCloseTo(200 + (Math.PI / 2) * (0.315 + 0.25 + 0.25) + 2 * got.takeUpTravel);
    expect(got.carryRollLoad).toBeCloseTo(0.65 * 60 * G * 1.1);
    expect(got.backstopRating).toBeUndefined();
  });

  test('the list gives shafts in steps of 5 mm, never under the size worked out', () => {
    const { report, results } = calculate('conveyor', STONE);
    const [drive, tail] = report.parts.flatMap(
      ({ params }) => (params.pulley?.params ?? params).shaft?.si ?? [],
    );
    for (const [listed, worked] of [
      [drive, results.driveShaftDiameter.si],
      [tail, results.tailShaftDiameter.si],
    ]) {
      expect(200 * listed).toBeCloseTo(Math.round(200 * listed), 9);
      expect(Math.floor((listed - worked) / 0.005)).toBe(0);
    }
  });

  test('notes say that lagging is left out of the gearbox, and that transitions do not fit', () => {
    expect(stone({}).notes).toContain('no-lagging-thickness');
    const lagged = stone({ laggingThickness: '10 mm' });
    expect(lagged.gearboxRatio / stone({}).gearboxRatio).toBeCloseTo(335 / 315);
    expect(lagged.notes.join()).not.toMatch(/no-lagging-thickness|transitions-too-long/);
    expect(stone({ flights: flights([3, 0]), beltWidth: '1200 mm' }).notes).toContain('transitions-too-long');
  });

  test('a pulley’s weight acts across a level belt’s pull, and too small a pulley fails', () => {
    expect(drag({ drivePulleyMass: `${30_000 / G} kg` }).drivePulleyLoad).toBeCloseTo(50_000);
    expect(drag({}, { drivePulleyDiameter: '200 mm' }).warnings).toEqual(['small-pulley']);
  });

  test('a concave curve is sized for a start with the load just up to it', () => {
    const route = { flights: flights([100, 0], [100, 10]) };
    const running = drag(route);
    // With no friction the belt reaches the curve with the take-up's tension and 10 m of its own weight less.
    const atCurve = running.takeUpTension - 100 * G;
    expect(drag({ ...route, ownCurveRules: false }).concaveRadius).toBeCloseTo((1.5 * atCurve) / (10 * G));
    // 2000 kg of return run and 6000 kg of carry run are accelerated at 0.1 m/s² before it.
    const starting = drag({ ...route, ownCurveRules: false, startTime: '20 s' });
    expect(starting.concaveRadius).toBeCloseTo((1.5 * (atCurve + 800)) / (10 * G));
    expect(drag({ ...route, startTime: '0.2 s' }).warnings).toContain('curve-tension');
  });
});

describe('two drives', () => {
  const APART = { secondDrivePosition: 'return', secondDriveDistance: '60 m' };

  test('apart, the second sets the take-up and each takes half', () => {
    // Each pulls 10 kN and needs 5 kN on its slack side: 25 kN, 15 kN between them, then 5 kN.
    const got = drag(APART);
    expect([got.maxTension, got.takeUpTension, got.tailTension].map(Math.round)).toEqual([
      25_000, 5000, 5000,
    ]);
    expect(got).toMatchObject({ firstMotorRating: 22_000, secondMotorRating: 22_000 });
    // With a tenth on the second, the first needs 9 kN behind it, which leaves 7 kN.
    expect(drag({ ...APART, secondDriveShare: '10 %' }).takeUpTension).toBeCloseTo(7000);
  });

  test('the second slips first at a start', () => {
    // It grips 1.2 × 5 kN / 0.5 = 12 kN, so the two have 4 kN to accelerate 7000 kg to 2 m/s.
    expect(drag({ ...APART, startTime: '3.4 s' }).warnings).toContain('slips-at-start');
    expect(drag({ ...APART, startTime: '3.6 s' }).warnings).not.toContain('slips-at-start');
  });

  const position = fc.constantFrom('head', 'tail', 'return');
  const anyRoute = fc
    .record({
      rows: fc.array(fc.tuple(between(20, 200), between(-0.25, 0.25)), { minLength: 1, maxLength: 4 }),
      at: fc.tuple(between(0, 1), between(0, 1)),
      rest: fc.record({
        drivePosition: position,
        takeUp: fc.constantFrom('automatic', 'manual'),
        secondWrap: fc.constantFrom('180 deg', '205 deg'),
      }),
    })
    .map(({ rows, at, rest }) => {
      const length = rows.reduce((sum, [each]) => sum + each, 0);
      const [driveDistance, secondDriveDistance] = at.map((share) => `${share * length} m`);
      const route = flights(...rows.map(([each, sine]) => [each, each * sine]));
      return { ...STONE, ...rest, flights: route, driveDistance, secondDriveDistance, startTime: '10 s' };
    });

  test('at one place, with a tandem’s shares, they equal the tandem', () => {
    fc.assert(
      fc.property(anyRoute, (inputs) => {
        const tandem = solved('conveyor', inputs);
        const placed = {
          secondDrivePosition: inputs.drivePosition,
          secondDriveDistance: inputs.driveDistance,
          secondDriveShare: tandem.secondDriveShare,
        };
        expect(solved('conveyor', { ...inputs, ...placed })).toEqual(tandem);
      }),
      seeded(20),
    );
  });

  test('in every load case their steps add up to the effective tension, and each one grips', () => {
    fc.assert(
      fc.property(anyRoute, position, between(0.4, 0.9), (inputs, secondDrivePosition, share) => {
        const { route, drives, tensions } = calculate('conveyor', {
          ...inputs,
          secondDrivePosition,
          secondDriveShare: share,
        }).solution;
        const second = route.findIndex(({ past }) => past === 'secondDrive');
        for (const { tensions: round, effectiveTension } of tensions.cases) {
          const sides = [0, second].map((station) => [round.at(station - 1), round[station]]);
          const steps = sides.map(([arriving, leaving]) => arriving - leaving);
          expect(steps[0] + steps[1]).toBeCloseTo(effectiveTension, 5);
          expect(steps[1]).toBeCloseTo(share * effectiveTension, 5);
          sides.forEach((pair, drive) =>
            expect(Math.min(...pair) + 1e-6).toBeGreaterThan(
              drives[drive].wrap.factor * Math.abs(steps[drive]),
            ),
          );
        }
      }),
      seeded(40),
    );
  });
});

test('starting and stopping are worked in every load case, and the check takes the worst', () => {
  // With only the rise loaded, T_e = 60 kN + 50 × 20 g, and its slack side of half that has a fifth to spare.
  const hill = { flights: flights([100, 20], [100, -20]), otherResistance: '60 kN', startTime: '1.2 s' };
  const got = drag(hill);
  expect(got.caseMovingMasses).toEqual([14_000, 4000, 9000, 9000, 14_000, 9000]);
  expect(got.coastTimes[2]).toBeCloseTo(18_000 / (60_000 + 1000 * G));
  expect(got.startSlackTension).toBeLessThan(1.2 * got.slackTension);
  const slips = calculate('conveyor', { ...DRAG, ...hill }).warnings.find(
    ({ code }) => code === 'slips-at-start',
  );
  expect(slips.message.params.loadCase.id).toBe('rising');
});

test('the form offers every material of the table', () => {
  expect(MATERIAL_NAMES).toEqual(Object.keys(materials));
});
