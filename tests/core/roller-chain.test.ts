import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withPicks } from '../../src/core/design/evaluate';
import { peakSpeedOf, ratingOf } from '../../src/core/calculators/roller-chain/rating';
import { chains } from '../../src/core/tables/roller-chains.json';
import { between } from '../support/arbitraries';
import { calculate, calculateDesign, refused, seeded, solved } from '../support/calculate';

const ID = 'roller-chain';
const HP = 745.7;
const RATED = ['40', '50', '60', '80', '100', '120', '140', '160', '180', '200', '240'];
const BASE = {
  power: '4 kW',
  driverSpeed: '720 rpm',
  driverTeeth: 19,
  drivenTeeth: 45,
  centreDistance: '450 mm',
};
const drive = (changes, overrides) => solved(ID, { ...BASE, ...changes }, overrides);
const teeth = fc.integer({ min: 9, max: 120 });

describe('the table of chains', () => {
  test.each(chains)('$iso can be used, under each of its names', ({ iso, ansi, pitchMm, breakingKn }) => {
    for (const name of ansi ? [iso, ansi] : [iso]) {
      const got = drive({ chain: name.toLowerCase(), strands: 1, centreDistance: `${40 * pitchMm} mm` });
      expect(got.chain).toBe(name);
      // 80 + 32 + (26/2π)²/40 = 112.43 links, whatever the pitch.
      expect(got.links).toBe(114);
      expect(got.length).toBeCloseTo(0.114 * pitchMm, 9);
      expect(got.breakingLoad).toBeCloseTo(1000 * breakingKn);
      expect(got.ratingPerStrand !== undefined).toBe(iso !== '04B');
      expect(got.notes.includes('no-rating')).toBe(iso === '04B');
    }
  });
});

describe('links and centres', () => {
  test('equal sprockets 40 pitches apart take exactly 80 links and one sprocket’s teeth', () => {
    const got = drive({ chain: '80', driverTeeth: 20, drivenTeeth: 20, centreDistance: '40 in' });
    expect(got.links).toBe(100);
    expect(got.centreDistance).toBeCloseTo(1.016, 9);
    expect(got.smallWrap).toBeCloseTo(Math.PI, 9);
  });

  test('the chain is the shortest even one that reaches, and fits its own centre distance', () => {
    fc.assert(
      fc.property(teeth, teeth, between(42, 90), (driverTeeth, drivenTeeth, inches) => {
        const sizes = { chain: '80', driverTeeth, drivenTeeth };
        const got = drive({ ...sizes, centreDistance: `${inches} in` });
        expect(got.links % 2).toBe(0);
        expect(got.centreDistance).toBeGreaterThan(inches * 0.0254 - 1e-8);
        expect(drive({ ...sizes, centreDistance: null, links: got.links - 2 }).centreDistance).toBeLessThan(
          inches * 0.0254,
        );
        const again = drive({ ...sizes, centreDistance: `${got.centreDistance} m` });
        expect(again.linksNeeded).toBeCloseTo(got.links, 7);
        expect(again.links).toBe(got.links);
      }),
      seeded(),
    );
  });

  test('driving from the other end changes neither the chain nor its rating', () => {
    fc.assert(
      fc.property(teeth, teeth, between(50, 1500), (first, second, rpm) => {
        const sizes = { chain: '60', centreDistance: '900 mm' };
        const forward = drive({
          ...sizes,
          driverTeeth: first,
          drivenTeeth: second,
          driverSpeed: `${rpm} rpm`,
        });
        const driverSpeed = `${forward.drivenSpeed * 60} rpm`;
        const back = drive({ ...sizes, driverTeeth: second, drivenTeeth: first, driverSpeed });
        for (const key of ['links', 'centreDistance', 'chainSpeed', 'ratingPerStrand', 'speedVariation'])
          expect(back[key] / forward[key], key).toBeCloseTo(1, 9);
      }),
      seeded(100),
    );
  });

  test('given links set the centres, and an odd number is remarked on', () => {
    const got = drive({ chain: '80', drivenTeeth: 19, links: 99 });
    expect(got.centreDistance).toBeCloseTo(40 * 0.0254, 9);
    expect(got.notes).toEqual(expect.arrayContaining(['odd-links', 'links-given']));
  });

  test('sprockets whose teeth would touch are refused, with a size that works', () => {
    // Pitch circles of 162.4 mm clear at 170 mm, but tips of 178.2 mm do not.
    const equal = { ...BASE, chain: '80', driverTeeth: 20, drivenTeeth: 20 };
    const overlap = refused(ID, { ...equal, centreDistance: '170 mm' });
    expect(overlap).toMatchObject({ code: 'pulleys-overlap', field: 'centreDistance' });
    expect(overlap.message.params.least.si).toBeCloseTo(0.17824, 4);
    const short = refused(ID, { ...equal, links: 34 });
    expect(short).toMatchObject({
      code: 'belt-too-short',
      field: 'links',
      message: { params: { least: 36 } },
    });
    expect(calculate(ID, { ...equal, links: 36 }).solution.drive.layout.shorter).toBeUndefined();
    expect(refused(ID, { ...equal, centreDistance: null }).field).toBe('centreDistance');
  });
});

describe('load', () => {
  const eighty = { chain: '80', strands: 1, driverTeeth: 17, centreDistance: '40 in' };

  test('link plates govern at low speed, and rollers at high', () => {
    // 0.004 × 21.325 × 63.096, and 17000 × 70.093 / 64000.
    expect(drive({ ...eighty, driverSpeed: '100 rpm' }).ratingPerStrand / HP).toBeCloseTo(5.382, 3);
    expect(drive({ ...eighty, driverSpeed: '1600 rpm' }).ratingPerStrand / HP).toBeCloseTo(18.618, 3);
    const { linkPlates, rollers } = ratingOf(0.0254, 17, peakSpeedOf(0.0254, 17));
    expect(linkPlates / rollers).toBeCloseTo(1, 9);
  });

  test('speed, its variation, pull and safety match a hand calculation', () => {
    const got = drive({ ...eighty, driverTeeth: 20, driverSpeed: '300 rpm', power: '12.7 kW' });
    expect(got.chainSpeed).toBeCloseTo(2.54, 9);
    expect(got.pull).toBeCloseTo(5000, 6);
    expect(got.safetyFactor).toBeCloseTo(11.34, 6);
    // The chain leaves at the pitch radius at its fastest, and at that × cos 9° at its slowest.
    const fastest = Math.PI * got.driverDiameter * 5;
    expect(got.speedVariation).toBeCloseTo((fastest * (1 - 0.987688)) / 2.54, 6);
  });

  test('an overloaded chain is told how many strands would do', () => {
    // 5.382 hp a strand: 2.5 × gives 13.5 hp, and 3.3 × gives 17.8 hp.
    const inputs = { ...BASE, ...eighty, driverSpeed: '100 rpm', power: '10 hp', serviceFactor: 1.5 };
    const overloaded = calculate(ID, inputs).warnings.find(({ code }) => code === 'overloaded');
    expect(overloaded.message.params.remedy.params).toEqual({ strands: 4 });
    expect(solved(ID, { ...inputs, strands: 3 }).warnings).toContain('overloaded');
    expect(solved(ID, { ...inputs, strands: 4 }).warnings).toEqual([]);
  });

  test('an unrated chain is still checked for safety and speed', () => {
    // 04B on 20 teeth at 600 rpm: 1.2 m/s. 3 kN / 9.3 = 322.6 N, less 0.2 N centrifugal, is reached at 387 W.
    const unrated = { chain: '04B', driverTeeth: 20, driverSpeed: '600 rpm' };
    expect(drive({ ...unrated, power: '385 W' }).warnings).toEqual([]);
    expect(drive({ ...unrated, power: '389 W' }).warnings).toEqual(['low-safety']);
    // 20 m/s at 10000 rpm.
    expect(drive({ ...unrated, power: '0.1 kW', driverSpeed: '9990 rpm' }).warnings).toEqual([]);
    expect(drive({ ...unrated, power: '0.1 kW', driverSpeed: '10010 rpm' }).warnings).toEqual([
      'chain-speed',
    ]);
  });

  test('the maker’s rating and strand factor stand in, for a named chain and number of strands', () => {
    const got = drive({ chain: '08B' }, { ratingPerStrand: '2 kW' });
    expect(got).toMatchObject({ strands: 3, ratedPower: 5000, warnings: [] });
    expect(got.notes).not.toContain('no-rating');
    const own = { ratingPerStrand: '2 kW', strandFactor: 1.9 };
    expect(drive({ chain: '08B', strands: 2 }, own)).toMatchObject({
      ratedPower: 3800,
      warnings: ['overloaded'],
    });
    expect(refused(ID, BASE, { ratingPerStrand: '2 kW' }).field).toBe('chain');
    expect(refused(ID, BASE, { strandFactor: 1.9 }).field).toBe('strands');
  });

  test.each([
    [{ driverTeeth: 16 }, 'few-teeth', true],
    [{ driverTeeth: 17 }, 'few-teeth', false],
    [{ drivenTeeth: 16 }, 'few-teeth', true],
    [{ drivenTeeth: 20, links: 78 }, 'centre-range', true],
    [{ drivenTeeth: 20, links: 80 }, 'centre-range', false],
    [{ drivenTeeth: 20, links: 120 }, 'centre-range', false],
    [{ drivenTeeth: 20, links: 122 }, 'centre-range', true],
    [{ drivenTeeth: 120, centreDistance: '320 mm' }, 'little-wrap', true],
    [{ drivenTeeth: 120, centreDistance: '420 mm' }, 'little-wrap', false],
  ])('%o gives the note %s: %s', (changes, code, given) => {
    expect(drive({ chain: '40', driverTeeth: 20, ...changes }).notes.includes(code)).toBe(given);
  });
});

describe('the pick', () => {
  test('is the smallest pitch that passes, with the fewest strands up to three', () => {
    const seen = new Set();
    fc.assert(
      fc.property(
        between(0, 6),
        between(30, 2500),
        between(400, 2500),
        teeth,
        (size, rpm, mm, driverTeeth) => {
          const duty = {
            power: `${Math.exp(size)} kW`,
            driverSpeed: `${rpm} rpm`,
            centreDistance: `${mm} mm`,
          };
          const inputs = { ...BASE, ...duty, driverTeeth };
          const first = RATED.flatMap((chain) => [1, 2, 3].map((strands) => ({ chain, strands }))).find(
            (each) => {
              const outcome = calculate(ID, { ...inputs, ...each });
              return outcome.ok && outcome.warnings.length === 0;
            },
          );
          const got = solved(ID, inputs);
          if (first) expect(got).toMatchObject({ ...first, warnings: [] });
          expect(got.notes.includes('no-chain-passes')).toBe(!first);
          seen.add(first?.chain);
        },
      ),
      seeded(120),
    );
    expect(seen.size).toBeGreaterThan(5);
    expect(seen).toContain(undefined);
  });

  test('keeps to the strands given', () => {
    // One strand of 40 carries 3.4 kW here.
    expect(drive({})).toMatchObject({ chain: '40', strands: 2 });
    expect(drive({ strands: 1 })).toMatchObject({ chain: '50', strands: 1 });
  });

  test('is recorded, and an older record holds', () => {
    const design = { format: 1, calculator: ID, inputs: BASE };
    expect(withPicks(design, calculateDesign(design)).picked).toEqual({
      chain: '40',
      strands: 2,
      links: 104,
    });
    const picked = { chain: '50', strands: 1, links: 90 };
    expect(calculateDesign({ ...design, picked }).results).toMatchObject(picked);
  });
});
