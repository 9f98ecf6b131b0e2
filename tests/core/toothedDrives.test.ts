import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SERIES } from '../../src/core/calculators/roller-chain/chains';
import { fitsForFixedCentres } from '../../src/core/calculators/timing-belt/fixedCentres';
import { isRated, PROFILES } from '../../src/core/calculators/timing-belt/profiles';
import { CATALOGUES } from '../../src/core/catalogues';
import { edited } from '../../src/core/search/edit';
import { fixesOf } from '../../src/core/search/fixes';
import { exampleIn } from '../../src/core/worksheet/calculator';
import { calculate, calculateDesign, calculators, refused, seeded, solved } from '../support/calculate';

const DUTY = { power: '4 kW', driverSpeed: '1440 rpm', drivenSpeed: '480 rpm', centreDistance: '500 mm' };
const codes = (findings) => findings.map(({ code }) => code);

describe.each([
  ['timing-belt', {}, 'no-belt-passes', 45],
  ['roller-chain', {}, 'no-chain-passes', 7.5],
  ['roller-chain', { series: 'iso-b' }, 'no-chain-passes', 7.5],
])('%s %j from a duty alone', (id, more, excuse, alwaysUpTo) => {
  test('passes or says why not, and its picks give the same drive', () => {
    for (const kW of [0.1, 1.5, 7.5, 30, 75])
      for (const rpm of [700, 1440, 2900])
        for (const ratio of [1, 1.9, 3, 5]) {
          const inputs = {
            ...more,
            power: `${kW} kW`,
            driverSpeed: `${rpm} rpm`,
            drivenSpeed: `${rpm / ratio} rpm`,
            centreDistance: kW < 5 ? '400 mm' : '900 mm',
          };
          const { verdict, report, results } = calculate(id, inputs);
          const where = JSON.stringify(inputs);
          if (verdict === 'passes') expect(Math.abs(results.ratio / ratio - 1), where).toBeLessThan(0.053);
          else
            expect([verdict, kW > alwaysUpTo, codes(report.notes)[0]], where).toEqual([
              'fails',
              true,
              excuse,
            ]);
          expect(calculate(id, { ...inputs, ...report.picked }).results, where).toEqual(results);
        }
  });

  test('keeps what was given, and can raise the speed', () => {
    expect(solved(id, { ...DUTY, ...more, driverTeeth: 32 })).toMatchObject({
      driverTeeth: 32,
      warnings: [],
    });
    const faster = solved(id, {
      ...DUTY,
      ...more,
      driverSpeed: '480 rpm',
      drivenSpeed: '1440 rpm',
      centreDistance: null,
    });
    expect([faster.ratio, faster.warnings]).toEqual([expect.closeTo(1 / 3, 1), []]);
    expect(solved(id, { ...DUTY, ...more, driverTeeth: 30, drivenTeeth: 60 }).warnings).toEqual([
      'speed-error',
    ]);
    expect(refused(id, { ...DUTY, ...more, drivenSpeed: null }).field).toBe('drivenSpeed');
  });
});

function expectRising(id, designs) {
  const ratings = designs.flatMap((inputs) => solved(id, inputs).ratedPower ?? []);
  expect(ratings).toEqual(ratings.toSorted((a, b) => a - b));
  return ratings.length;
}

test('a rating never falls with width or strands', () => {
  const [teeth, rpm] = [fc.integer({ min: 12, max: 80 }), fc.integer({ min: 5, max: 5000 })];
  const chains = [...SERIES.ansi, ...SERIES['iso-b']];
  let rated = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...PROFILES.filter(isRated)),
      fc.constantFrom(...chains),
      teeth,
      rpm,
      (profile, chain, count, speed) => {
        const wheels = { driverTeeth: count, drivenTeeth: 80, driverSpeed: `${speed} rpm` };
        const widths = profile.widths.flatMap((width) => [width, 1.05 * width]);
        rated += expectRising(
          'timing-belt',
          widths.map((width) => ({ ...wheels, profile: profile.name, beltTeeth: 200, width: `${width} m` })),
        );
        expectRising(
          'roller-chain',
          [1, 2, 3, 4, 5, 6].map((strands) => ({ ...wheels, chain: chain.name, links: 200, strands })),
        );
      },
    ),
    seeded(40),
  );
  expect(rated).toBeGreaterThan(150);
});

describe('a timing belt', () => {
  const belt = (inputs, overrides) => solved('timing-belt', inputs, overrides);
  const EIGHT = { profile: '8M', driverTeeth: 36, drivenTeeth: 56, driverSpeed: '1450 rpm', beltTeeth: 150 };

  test('of HTD is rated between the cells of its table, and not beyond them', () => {
    // 42 teeth: 6925 W at 1450 rpm and 7535 W at 1600 rpm; 1600 mm long (1.1) and 30 mm wide (1.58).
    const between = { ...EIGHT, driverTeeth: 42, driverSpeed: '1525 rpm', beltTeeth: 200, width: '30 mm' };
    expect(belt(between).ratedPower).toBeCloseTo(7230 * 1.1 * 1.58, 6);
    expect(belt({ ...EIGHT, driverSpeed: '5 rpm' }).basicRating).toBeCloseTo(23, 9);
    const beyond = calculate('timing-belt', { ...EIGHT, power: '1 kW', driverSpeed: '5500 rpm' });
    expect([beyond.verdict, beyond.results.ratedPower]).toEqual(['incomplete', undefined]);
  });

  test('with the user’s own rating is still fully checked where the table covers its speed', () => {
    expect(calculate('timing-belt', { ...EIGHT, power: '9 kW' }, { basicRating: '10 kW' }).verdict).toBe(
      'passes',
    );
  });

  test('takes the narrowest width that carries the design power', () => {
    // 5.47 kW at 20 mm, and 1.58 times that at 30 mm.
    const widths = ['5.47 kW', '5.48 kW', '8.64 kW', '8.65 kW'].map(
      (power) => belt({ ...EIGHT, power }).width,
    );
    expect(widths.map((width) => Math.round(1000 * width))).toEqual([20, 30, 30, 50]);
    expect(belt({ ...EIGHT, power: '26 kW' })).toMatchObject({
      designation: '1200-8M-85',
      warnings: ['overloaded'],
    });
  });

  test('of a trapezoidal profile carries the design power at exactly the width needed', () => {
    const inputs = {
      profile: 'H',
      driverTeeth: 30,
      drivenTeeth: 60,
      driverSpeed: '2900 rpm',
      power: '14 kW',
      beltTeeth: 84,
    };
    const { widthNeeded, designation } = belt(inputs);
    expect(belt({ ...inputs, width: `${widthNeeded} m` }).ratedPower).toBeCloseTo(14_000, 3);
    expect(designation).toBe('420 H 150');
  });

  test.each([
    [{ profile: 'H', driverTeeth: 18, driverSpeed: '1790 rpm' }, []],
    [{ profile: 'H', driverTeeth: 18, driverSpeed: '1800 rpm' }, ['small-pulley']],
    // 48 teeth of 12.7 mm make 30 m/s at 2953 rpm, and 35 m/s at 3445 rpm.
    [{ profile: 'H', driverTeeth: 48, driverSpeed: '2960 rpm' }, ['cast-iron']],
    [{ profile: 'H', driverTeeth: 48, driverSpeed: '3450 rpm' }, ['belt-speed', 'cast-iron']],
    [{ driverTeeth: 32, width: '85 mm' }, ['wide-belt']],
    // T5, 6 mm, on 47.7 mm: the teeth bear 24 × 12 × 0.6 = 172.8 N at rest, and the cords 180 N.
    [{ profile: 'T5', driverTeeth: 30, width: '6 mm', startingTorque: '4.2 N*m' }, ['starting-load']],
    [
      { profile: 'T5', driverTeeth: 30, width: '6 mm', startingTorque: '4.4 N*m' },
      ['starting-load', 'cord-limit'],
    ],
  ])('with %j fails %j', (changes, warnings) => {
    expect(belt({ ...EIGHT, ...changes }).warnings).toEqual(warnings);
  });

  test('is a stock one only when there is a duty, and the centres move little', () => {
    // Equal pulleys: 40 + 2C/14 teeth. The stock belts have 150 and 165, and at most 327.
    const equal = { profile: '14M', driverTeeth: 40, drivenTeeth: 40, centreDistance: '798 mm' };
    expect([belt(equal).beltTeeth, belt({ ...equal, power: '5 kW' }).beltTeeth]).toEqual([154, 150]);
    const far = belt({ ...equal, power: '5 kW', centreDistance: '2520 mm' });
    expect([far.beltTeeth, far.notes.includes('belt-not-stock')]).toEqual([400, true]);
  });

  test('of GT2 has a tension by its width, and only the user’s rating', () => {
    const printer = { profile: '2GT', driverTeeth: 20, drivenTeeth: 20, length: '340 mm', width: '6 mm' };
    // 15.8 N on 7.8 g/m, over 150 mm.
    expect(belt(printer).spanFrequency).toBeCloseTo(150.02, 1);
    const loaded = { ...printer, power: '20 W', driverSpeed: '600 rpm' };
    expect(belt(loaded).ratedPower).toBeUndefined();
    expect(belt(loaded).notes).toContain('over-working-tension');
    expect(belt(loaded, { basicRating: '15 W' }).warnings).toEqual(['overloaded']);
  });

  test('is known by its length, its pitch or another name', () => {
    const equal = { driverTeeth: 20, drivenTeeth: 20, length: '300 mm' };
    for (const name of [{ profile: 'GT3' }, { profile: 'at3' }, { profile: 'HTD 3M' }, { pitch: '3 mm' }])
      expect(belt({ ...equal, ...name }).centreDistance).toBeCloseTo(0.12, 9);
    expect(refused('timing-belt', { ...equal, profile: '8M' }).field).toBe('length');
    expect(refused('timing-belt', { ...equal, profile: '3M', beltTeeth: 90 }).code).toBe('contradiction');
  });

  test('for fixed centres lists the stock pairs that come nearest', () => {
    // Equal T5 pulleys of z teeth are 200 mm apart on a belt of z + 80 teeth; these are both in stock.
    const { solution } = calculate('timing-belt', {
      profile: 'T5',
      driverTeeth: 19,
      drivenTeeth: 19,
      centreDistance: '200 mm',
    });
    const fits = fitsForFixedCentres(solution);
    expect(fits.map(({ drive }) => [drive.driverTeeth, drive.beltTeeth]).join(' ')).toBe(
      '16,96 20,100 22,102 25,105 30,110 32,112',
    );
    expect(Math.max(...fits.map(({ offset }) => Math.abs(offset)))).toBeLessThan(1e-9);
  });
});

describe('a chain', () => {
  const chain = (inputs) => solved('roller-chain', inputs);
  // 2.413 m/s and 2000 N, at 40 pitches and ratio 3.
  const TWELVE = {
    chain: '12B',
    strands: 1,
    driverTeeth: 19,
    drivenTeeth: 57,
    driverSpeed: '400 rpm',
    power: '4826 W',
    centreDistance: '762 mm',
  };

  test('matches a hand calculation of safety, wear, galling, lubrication and shaft load', () => {
    const got = chain({ ...TWELVE, serviceFactor: 1.25 });
    // 1.15 kg/m adds 6.7 N.
    expect(got.dynamicSafetyFactor).toBeCloseTo(29_000 / 2006.7 / 1.25, 3);
    expect(got.leastSafetyFactor).toBeCloseTo(9.3, 9);
    expect(got.jointPressure / 1e6).toBeCloseTo(2006.7 / 89, 2);
    // 22.136 MPa between 2 and 2.5 m/s; 120 links make 40.55 pitches, so the friction factor is 1.0026.
    expect(got.allowablePressure / 1e6).toBeCloseTo((22.136 * 1.0026) / 1.25, 1);
    // 82.5 / (4.7345 × 1.6837 × 1.1341) = 9.126, to the power 1/1.6743.
    expect(got.gallingSpeed * 60).toBeCloseTo(3746, -1);
    expect(got).toMatchObject({ lubrication: 'bath', shaftLoad: expect.closeTo(3000, 6), warnings: [] });
    expect(got.notes).toEqual(
      expect.arrayContaining(['joint-pressure', 'estimated-rating', 'cautious-rating']),
    );
  });

  test.each([
    ['150 rpm', 'drip', false],
    ['1500 rpm', 'stream', false],
    ['4100 rpm', 'stream', true],
  ])('at %s is oiled by %s; galls: %s', (driverSpeed, lubrication, galls) => {
    const got = chain({ ...TWELVE, power: '0.5 kW', driverSpeed });
    expect([got.lubrication, got.warnings.includes('galling')]).toEqual([lubrication, galls]);
  });

  test('of series B is picked by its cautious rating, and labelled an estimate', () => {
    // One strand is rated 7.4 kW here, and cautiously 4.4 kW.
    const { report, results } = calculate('roller-chain', { ...TWELVE, strands: null });
    expect([results.strands, report.estimates]).toEqual([2, ['ratingPerStrand', 'ratedPower']]);
  });

  test('of several strands breaks at the listed load, and may have them in its name', () => {
    const got = chain({ chain: '08b-2', driverTeeth: 19, drivenTeeth: 19, links: 80 });
    expect(got).toMatchObject({ chain: '08B', strands: 2, breakingLoad: 31_100 });
    // Chiaravalli: 21 mm over both rows.
    expect(got.widthOverTeeth).toBeCloseTo(0.021, 4);
    expect(refused('roller-chain', { ...TWELVE, chain: '08B-2' }).code).toBe('contradiction');
  });

  test.each([
    [{ chain: '25H' }, 6.35],
    [{ chain: '428' }, 12.7],
    [{ chain: '#219' }, 7.774],
    [{ chain: 't8f' }, 8],
    [{ pitch: '10 mm' }, 10],
  ])('given as %j has its geometry, and no verdict', (name, pitch) => {
    const { results, verdict } = calculate('roller-chain', {
      ...name,
      driverTeeth: 20,
      drivenTeeth: 20,
      links: 120,
    });
    expect([results.centreDistance.si, verdict]).toEqual([expect.closeTo(0.05 * pitch, 9), 'incomplete']);
  });

  test('starts on series B in Persian and Polish', () => {
    const [start] = calculators['roller-chain'].examples;
    const names = ['en', 'fa', 'pl'].map((language) => chain(exampleIn(start, language).inputs).chain);
    expect(names.map((name) => name.endsWith('B'))).toEqual([false, true, true]);
  });
});

test.each([
  ['timing-belt', { profile: '8M', driverTeeth: 24, drivenTeeth: 72, width: '20 mm' }],
  ['roller-chain', { chain: '06B', strands: 1, driverTeeth: 19, drivenTeeth: 57 }],
])('an overloaded %s is offered a fix that passes', (calculator, parts) => {
  const design = { format: 1, calculator, inputs: { ...DUTY, ...parts } };
  expect(codes(calculateDesign(design).warnings)).toContain('overloaded');
  const fix = fixesOf(CATALOGUES.get(calculator), design).overloaded;
  expect(calculateDesign(edited(design, fix.edit)).verdict).toBe('passes');
});
