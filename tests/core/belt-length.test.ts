import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SECTIONS } from '../../src/core/calculators/belt-length/sections';
import { STOCK_NAMES } from '../../src/core/calculators/families/sections/names';
import { between } from '../support/arbitraries';
import { calculate, calculators, refused, seeded, solved } from '../support/calculate';

const INCH = 0.0254;
const solve = (inputs, overrides) => solved('belt-length', inputs, overrides);
const refuse = (inputs) => refused('belt-length', inputs);
const answerKeys = (inputs) => calculate('belt-length', inputs).report.answer.map(({ key }) => key);
const pair = (driver, driven) => ({ driverDiameter: `${driver} mm`, drivenDiameter: `${driven} mm` });
const drive = (driver, driven, distance) => ({ ...pair(driver, driven), centreDistance: `${distance} mm` });

const anyDrive = fc
  .tuple(between(40, 600), between(40, 600), between(1.02, 8), fc.constantFrom('open', 'crossed'))
  .map(([driver, driven, room, layout]) => ({
    ...drive(driver, driven, (room * (driver + driven)) / 2),
    layout,
  }));

describe('geometry', () => {
  test('the length, given back, returns the distance, whichever pulley drives', () => {
    fc.assert(
      fc.property(anyDrive, ({ driverDiameter, drivenDiameter, centreDistance, layout }) => {
        const { length } = solve({ driverDiameter, drivenDiameter, centreDistance, layout });
        const swapped = { driverDiameter: drivenDiameter, drivenDiameter: driverDiameter, layout };
        expect(solve({ ...swapped, length: `${length} m` }).centreDistance * 1000).toBeCloseTo(
          parseFloat(centreDistance),
          5,
        );
      }),
      seeded(),
    );
  });

  test('the shop formula is never too long', () => {
    fc.assert(
      fc.property(anyDrive, (inputs) => solve(inputs).approximationError < 1e-12),
      seeded(),
    );
  });

  test('impossible geometry names the least value, and a little more works', () => {
    const overlap = refuse(drive(100, 300, 200));
    expect(overlap).toMatchObject({ code: 'pulleys-overlap', field: 'centreDistance' });
    expect(overlap.message.params.least.si).toBeCloseTo(0.2, 9);
    expect(solve(drive(100, 300, 200.1)).length).toBeGreaterThan(1);

    // Touching equal pulleys: 2d + πd open, and a figure of eight, 2πd, crossed.
    for (const [layout, least] of [
      ['open', 514.16],
      ['crossed', 628.32],
    ]) {
      const short = refuse({ ...pair(100, 100), layout, length: '500 mm' });
      expect(short).toMatchObject({ code: 'belt-too-short', field: 'length' });
      expect(short.message.params.least.si * 1000).toBeCloseTo(least, 2);
      expect(
        solve({ ...pair(100, 100), layout, length: `${least + 0.01} mm` }).centreDistance,
      ).toBeGreaterThan(0.1);
    }
  });

  test('rims meet before datum circles do', () => {
    expect(refuse({ ...drive(100, 100, 95), pitchOffset: '10 mm' }).message.params.least.si).toBeCloseTo(
      0.1,
      9,
    );
    expect(refuse({ ...drive(100, 100, 103), section: 'SPZ' }).message.params.least.si).toBeCloseTo(0.104, 9);
  });

  test.each([
    [{}, 'driverDiameter'],
    [pair(100, 200), 'centreDistance'],
    [{ marking: 'B75', driverDiameter: '100 mm' }, 'drivenDiameter'],
    [{ ...drive(100, 200, 400), length: '1300 mm' }, 'length'],
    [{ ...drive(100, 200, 400), pitchOffset: '50 mm' }, 'pitchOffset'],
    [{ ...drive(200, 3, 400), measured: 'outside' }, 'drivenDiameter'],
    [{ marking: 'B75', section: 'A' }, 'section'],
  ])('%j is refused on %s', (inputs, field) => {
    expect(refuse(inputs)).toMatchObject({ code: 'invalid-input', field });
  });
});

describe('a belt to buy', () => {
  test('three numbers alone give the plain length and assume no belt', () => {
    const results = solve(drive(100, 100, 400));
    expect(results.length).toBeCloseTo(0.8 + Math.PI * 0.1, 9);
    expect(results.belt).toBeUndefined();
  });

  test('outside diameters lose the depth of the datum line, and the assumed width is owned up to', () => {
    const inputs = { ...drive(100, 100, 450), measured: 'outside' };
    const results = solve(inputs);
    // 900 + π × (100 − 2 × 2.8) = 1196.6 mm; A46 is 47.3 in, 1201.4 mm.
    expect(results.length * 1000).toBeCloseTo(1196.57, 2);
    expect(results.rimLength * 1000).toBeCloseTo(1214.16, 2);
    expect(results.belt).toBe('A46');
    expect(results.beltCentreDistance * 1000).toBeCloseTo(452.43, 2);
    expect(results.notes).toEqual(expect.arrayContaining(['assumed-width', 'measured-outside']));
    expect(answerKeys(inputs)).toContain('answer.ifWide');
    expect(answerKeys({ ...inputs, section: 'A' })).not.toContain('answer.ifWide');
  });

  test('a section alone leaves the diameters as they are, and an entered offset beats the standard one', () => {
    expect(solve({ ...drive(160, 250, 540), section: 'SPZ' })).toMatchObject({ belt: 'SPZ 1700' });
    expect(solve({ ...drive(100, 100, 400), section: 'A' }).length).toBeCloseTo(0.8 + Math.PI * 0.1, 9);
    const own = { ...drive(100, 100, 400), section: 'A', measured: 'outside', pitchOffset: '5 mm' };
    expect(solve(own).length).toBeCloseTo(0.8 + Math.PI * 0.09, 9);
  });

  test('the assumed width suits small pulleys and long drives', () => {
    expect(solve({ ...drive(60, 120, 300), measured: 'outside' }).section).toBe('Z');
    expect(solve({ ...drive(200, 500, 2400), measured: 'outside' }).section).toBe('B');
  });

  test('no belt is named where none is near', () => {
    const inputs = { ...drive(100, 200, 3000), section: 'Z' };
    expect(solve(inputs).belt).toBeUndefined();
    expect(solve(inputs).warnings).toContain('centre-moved');
    expect(answerKeys(inputs)).toContain('answer.noStock');
    expect(solve({ ...drive(900, 900, 3000), section: 'Z' }).notes).toContain('no-stock');
  });

  test('each listed belt has its own length at its listed distance', () => {
    fc.assert(
      fc.property(anyDrive, fc.constantFrom(...STOCK_NAMES), (inputs, section) => {
        const base = { ...inputs, section, measured: 'outside' };
        const { stockLengths = [], stockCentreDistances } = solve(base);
        stockLengths.forEach((length, index) =>
          expect(solve({ ...base, centreDistance: `${stockCentreDistances[index]} m` }).length).toBeCloseTo(
            length,
            8,
          ),
        );
      }),
      seeded(60),
    );
  });

  test('a crossed V-belt is advised against, and a crossed flat one is not', () => {
    const crossed = { ...drive(100, 200, 400), layout: 'crossed' };
    expect(solve({ ...crossed, pitchOffset: '10 mm' }).notes).toContain('crossed-v-belt');
    expect(solve(crossed).notes).toEqual([]);
  });
});

describe('markings', () => {
  test.each([
    ['B75', 'B', 75 * INCH, 76.8 * INCH, 'B 2000 Ld'],
    ['bx 75', 'B', 75 * INCH, 76.8 * INCH, 'BX 2000 Ld'],
    ['B-۷۵', 'B', 75 * INCH, 76.8 * INCH, 'B 2000 Ld'],
    ['B75 17x1900 Li', 'B', 75 * INCH, 76.8 * INCH, 'B 2000 Ld'],
    ['A47 1/2', 'A', 47.5 * INCH, 48.8 * INCH, 'A 1250 Ld'],
    ['E180', 'E', 180 * INCH, 184.5 * INCH, 'E 4750 Ld'],
    ['B240', 'B', 238.5 * INCH, 240.3 * INCH, 'B 5000 Ld'],
    ['13x1250 Li', 'A', 1.25, 1.28302, 'A49'],
    ['13 × 8 × 1250', 'A', 1.25, 1.28302, 'A49'],
    ['17x1473', 'B', 1.473, 1.51872, 'B58'],
    ['4L460', '4L', 1.1184, 1.1484, 'A44'],
    ['13x1250 Ld', 'A', 1.21698, 1.25, 'A48'],
    ['A 1250 Lw', 'A', 1.21698, 1.25, 'A48'],
    ['A 1250 13x1220', 'A', 1.21698, 1.25, 'A48'],
  ])('%s', (marking, section, inside, datum, equivalent) => {
    const results = solve({ marking });
    expect(results).toMatchObject({ section, equivalent, warnings: [] });
    expect(results.insideLength).toBeCloseTo(inside, 6);
    expect(results.datumLength).toBeCloseTo(datum, 6);
  });

  test.each(['SPZ1700', 'XPZ 1700', 'spz 1700 Lw'])(
    '%s has its other lengths from the makers’ conversions',
    (marking) => {
      expect(solve({ marking })).toMatchObject({
        section: 'SPZ',
        datumLength: 1.7,
        insideLength: expect.closeTo(1.662, 6),
        outsideLength: expect.closeTo(1.713, 6),
      });
    },
  );

  test('an entered allowance replaces the table’s', () => {
    expect(solve({ marking: '10x800' }).datumLength).toBeCloseTo(0.822, 9);
    expect(solve({ marking: '10x800' }, { insideToDatum: '24 mm' }).datumLength).toBeCloseTo(0.824, 9);
    expect(solve({ marking: '13x1250 La' })).toMatchObject({ section: 'A', outsideLength: 1.25 });
  });

  test('the page opens on plain geometry: the woodworking book’s first exercise gives 178.7 cm and no belt', () => {
    const results = solve({ ...calculators['belt-length'].examples[0].inputs, ...drive(120, 250, 600) });
    expect(Math.abs(results.length - 1.787)).toBeLessThan(0.002);
    expect(results.belt).toBeUndefined();
  });

  test.each([
    ['A 1250', ['A 1250 Ld', 'A 1250 Li']],
    ['HB1400', ['B 1400 Ld', 'B 1400 Li']],
    ['B500', ['B500 in', 'B 500 Ld', 'B 500 Li']],
    ['B75 13x1250', ['B75', '13x1250 Li']],
  ])('%s is called ambiguous, and each reading offered is not', (marking, readings) => {
    const results = solve({ marking, ...pair(100, 100) });
    expect(results).toMatchObject({ readings, warnings: ['ambiguous-marking'] });
    expect([results.datumLength, results.centreDistance]).toEqual([undefined, undefined]);
    for (const reading of readings) expect(solve({ marking: reading }).readings).toEqual([reading]);
  });

  test.each([
    '1250',
    'B',
    'B7',
    'B75000',
    'SPZ 67',
    '6PK1200',
    '12x1250',
    '22x18x2000',
    'B 13x1250',
    '<b>B75</b>',
  ])('%s is refused, not guessed at', (marking) =>
    expect(refuse({ marking })).toMatchObject({ code: 'invalid-input', field: 'marking' }),
  );

  test('the name of every stock belt reads back as that belt', () => {
    for (const { name: section, belts } of Object.values(SECTIONS)) {
      for (const { name, length, system } of belts) {
        const results = solve({ marking: system === 'inch' ? `${name} in` : name });
        expect(results.section).toBe(section);
        expect(results.datumLength).toBeCloseTo(length, 9);
      }
    }
  });

  test('a marked belt is placed on the pulleys, or said not to fit', () => {
    expect(solve({ marking: 'SPZ 1700', ...pair(160, 250) }).centreDistance * 1000).toBeCloseTo(526.06, 2);
    expect(solve({ marking: 'A26', ...pair(200, 300) })).toMatchObject({
      section: 'A',
      warnings: ['belt-too-short'],
    });
  });

  test('measurements confirm a marked belt that the tables lack, or contradict it', () => {
    // A49 is 50.3 in, 1277.6 mm.
    expect(solve({ marking: 'A49', ...drive(100, 100, 482) }).belt).toBe('A49');
    expect(solve({ marking: 'A49', ...drive(100, 100, 700) }).notes).toContain('marking-differs');
  });
});

test('the shop formula’s error is worked out only where it is 0.1 % or more', async () => {
  const { steps } = await calculators['belt-length'].loadSteps();
  const symbolsIn = (inputs) =>
    steps(calculate('belt-length', inputs).solution).flatMap(({ lines = [] }) =>
      lines.map(({ symbol }) => symbol),
    );
  // The first term left out is (D − d)⁴/(192 C³): 0.0005 mm of 1536 mm here, and 8.4 mm of about 2400 mm below.
  expect(symbolsIn({ ...pair(200, 140), centreDistance: '500 mm' })).not.toContain('δ');
  expect(symbolsIn({ ...pair(100, 720), centreDistance: '450 mm' })).toContain('δ');
});
