import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { between } from '../support/arbitraries';
import { calculate, refused, seeded, solved } from '../support/calculate';

const solve = (inputs, overrides) => solved('replace-belt', inputs, overrides);
const uncheckedOf = (inputs) => calculate('replace-belt', inputs).report.unchecked.map(({ code }) => code);
const pair = (driver, driven) => ({ driverDiameter: `${driver} mm`, drivenDiameter: `${driven} mm` });
const listed = (driver, driven) => ({ ...pair(driver, driven), measured: 'as-entered' });

describe('which belt', () => {
  test.each([
    [{ topWidth: '12 mm', height: '8 mm' }, 'A'],
    [{ topWidth: '12.5 mm', height: '10 mm' }, 'SPA'],
    [{ topWidth: '9.5 mm', height: '8 mm' }, 'SPZ'],
    [{ topWidth: '15.5 mm', height: '10.5 mm' }, 'B'],
    [{ topWidth: '21 mm', height: '14 mm' }, 'C'],
  ])('a worn belt of %j is %s', (sizes, section) => {
    expect(solve({ ...sizes, outsideLength: '2300 mm' }).section).toBe(section);
  });

  test('a width alone asks between the sections that share it', () => {
    // Outside 1067 mm: A40 is 1016 + 50, and SPA 1057 is 1075.
    expect(solve({ topWidth: '13 mm', outsideLength: '1067 mm' })).toMatchObject({
      readings: ['A40', expect.stringMatching(/^SPA 10[56]/)],
      warnings: [],
    });
  });

  test('bare pulleys are measured across the rims', () => {
    // 900 + π × (100 − 2 × 2.8) = 1196.6 mm; A46 is 1201.4 mm, so the motor goes out by half the difference.
    const results = solve({ ...pair(100, 100), centreDistance: '450 mm', section: 'A' });
    expect(results).toMatchObject({ belt: 'A46', datumLength: expect.closeTo(1.1966, 4) });
    expect(results.stockShifts[results.stockBelts.indexOf('A46')]).toBeCloseTo(0.00243, 5);
  });

  test('an equivalent gives the motor’s move, and is warned of from 2 %', () => {
    // A49 is 1244.6 mm inside; B 2000 Ld is 49 mm, or 2.5 %, longer than B75.
    const close = solve({ marking: '13x1250 Li', ...pair(100, 100) });
    expect(close.equivalentShift).toBeCloseTo(-0.0027, 5);
    expect(close.notes).not.toContain('far-equivalent');
    expect(solve({ marking: 'B75' }).notes).toContain('far-equivalent');
  });

  test('the width decides an ambiguous letter, and contradicts a wrong one', () => {
    expect(solve({ marking: 'В-2240', topWidth: '17 mm' }).readings).toEqual(['B 2240 Ld']);
    expect(refused('replace-belt', { marking: 'A49', topWidth: '22 mm' }).field).toBe('topWidth');
  });

  test.each([
    [{ marking: 'A26', ...pair(200, 300) }, 'belt-too-short'],
    [{ section: 'A', outsideLength: '700 mm', ...pair(200, 300) }, 'belt-too-short'],
    [{ marking: 'A49', ...pair(100, 100), centreDistance: '700 mm' }, 'wrong-length'],
    [{ marking: 'B75', ...pair(80, 200) }, 'small-pulley'],
    [{ section: 'SPC', outsideLength: '1200 mm' }, 'no-stock'],
  ])('%j fails %s', (inputs, code) => expect(solve(inputs).warnings).toEqual([code]));

  test.each([
    [{}, 'marking'],
    [{ outsideLength: '1000 mm' }, 'topWidth'],
    [{ topWidth: '13 mm', height: '30 mm' }, 'height'],
    [{ marking: 'B75', section: 'A' }, 'section'],
  ])('%j is refused on %s', (inputs, field) => expect(refused('replace-belt', inputs).field).toBe(field));
});

describe('how tight', () => {
  test('one belt under two names takes two tables, and both give the range', () => {
    const [metric, inch] = ['13x1250', 'A49'].map((marking) => solve({ marking, ...listed(100, 250) }));
    expect(metric).toMatchObject({
      tensionTable: 'optibelt',
      newBeltTension: 200,
      newBeltTensionRange: [200, 469],
    });
    expect(inch).toMatchObject({
      tensionTable: 'label',
      newBeltTension: 469,
      newBeltTensionRange: [200, 469],
    });
    expect(solve({ marking: 'A49', ...listed(100, 250), tensionTable: 'optibelt' }).newBeltTension).toBe(200);
  });

  test('the tests, worked by hand', () => {
    // The span is (1700 − 100π)/2 = 692.9 mm; (350 + 12)/16 = 22.6 N; √(350/0.08)/1.3858 = 47.7 Hz.
    expect(solve({ marking: 'SPZ 1700', ...listed(100, 100) })).toMatchObject({
      fixedDeflection: expect.closeTo(0.01083, 5),
      newBeltDeflectionForce: 22.625,
      newBeltFrequency: expect.closeTo(47.73, 2),
    });
  });

  test('the small pulley’s speed chooses the label’s row, whichever pulley drives', () => {
    const drive = { marking: 'A49', driverSpeed: '1450 rpm' };
    expect(solve({ ...drive, ...listed(100, 200) }).newBeltTension).toBe(469);
    expect(solve({ ...drive, ...listed(200, 100) }).newBeltTension).toBe(391);
  });

  test('a 3V sheave is looked up by its outside diameter', () => {
    expect(
      solve({ marking: '3V500', driverDiameter: '2.65 in', drivenDiameter: '6 in' }).newBeltTension,
    ).toBe(343);
  });

  // The tables span 150 to 469 N, so 135 to 516 N pass. T = 4 × 0.1 × 0.5² × f² = f²/10.
  test.each([
    [36, ['too-slack']],
    [37, []],
    [71, []],
    [72, ['too-tight']],
  ])('%d Hz warns of %j', (hertz, warnings) => {
    const inputs = {
      marking: '13x1250 Li',
      ...listed(100, 100),
      centreDistance: '500 mm',
      measuredFrequency: `${hertz} Hz`,
    };
    expect(solve(inputs, { beltMass: '0.1 kg/m' }).warnings).toEqual(warnings);
  });

  test('the target frequency, given back, is the table’s tension', () => {
    fc.assert(
      fc.property(
        between(80, 130),
        between(130, 400),
        fc.constantFrom('A75', 'SPZ 2000', '4L800'),
        (d, D, marking) => {
          const inputs = { marking, ...pair(d, D) };
          const { spanFrequency, staticTension } = solve(inputs);
          const read = solve({ ...inputs, measuredFrequency: `${spanFrequency} Hz` });
          expect(read.measuredTension).toBeCloseTo(staticTension, 6);
          expect(read.warnings).toEqual([]);
        },
      ),
      seeded(40),
    );
  });

  test.each([
    [{ marking: 'A49' }, ['tension']],
    [{ marking: 'Z40', ...pair(150, 200) }, ['no-table']],
    [{ section: 'A', ...pair(100, 200) }, ['length']],
    [{ marking: '3/B75', ...pair(150, 200), measuredFrequency: '50 Hz' }, ['reading']],
    [{ marking: '6PK1200' }, ['other-drive']],
  ])('%j leaves %j unchecked', (inputs, codes) => expect(uncheckedOf(inputs)).toEqual(codes));
});
