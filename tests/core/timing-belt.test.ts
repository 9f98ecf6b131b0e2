import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withPicks } from '../../src/core/design/evaluate';
import { profiles } from '../../src/core/tables/timing-belts.json';
import { between } from '../support/arbitraries';
import { calculateDesign, refused, seeded, solved } from '../support/calculate';

const ID = 'timing-belt';
const teeth = fc.integer({ min: 6, max: 300 });

/** Any drive whose pulleys clear each other, down to a hair's breadth. */
const anyDrive = fc
  .tuple(fc.constantFrom(...Object.keys(profiles)), teeth, teeth, between(-6, 2))
  .map(([profile, driverTeeth, drivenTeeth, gap]) => {
    const touching = (profiles[profile].pitchMm * (driverTeeth + drivenTeeth)) / (2 * Math.PI);
    return { profile, driverTeeth, drivenTeeth, centreDistance: `${touching * (1 + Math.exp(gap))} mm` };
  });

/** Two tangents and two arcs, from the wrap's own cosine. */
function lengthRound({ driverDiameter, drivenDiameter, centreDistance }) {
  const [r1, r2] = [driverDiameter / 2, drivenDiameter / 2];
  const half = Math.acos((r2 - r1) / centreDistance);
  return 2 * (Math.sqrt(centreDistance ** 2 - (r2 - r1) ** 2) + r1 * half + r2 * (Math.PI - half));
}

test.each(Object.entries(profiles))('profile %s can be used', (profile, sizes) => {
  const got = solved(ID, {
    profile: profile.toLowerCase(),
    driverTeeth: 20,
    drivenTeeth: 20,
    beltTeeth: 100,
  });
  expect(got.centreDistance).toBeCloseTo(0.04 * sizes.pitchMm, 9);
  expect(got.driverDiameter).toBeCloseTo(0.0063662 * sizes.pitchMm, 6);
  expect(got.driverDiameter - got.driverOutsideDiameter).toBeCloseTo(
    sizes.pitchMinusOutsideDiameterMm / 1000,
    9,
  );
  expect(got).toMatchObject({
    teethInMesh: 10,
    meshFactor: 1,
    warnings: [],
  });
  expect(got.notes.includes('no-rating')).toBe(profile.startsWith('GT'));
});

describe('any drive', () => {
  test('never has more than half the small pulley’s teeth in mesh', () => {
    fc.assert(
      fc.property(anyDrive, (inputs) => {
        const got = solved(ID, inputs);
        expect(got.teethInMesh).toBeLessThanOrEqual(Math.min(inputs.driverTeeth, inputs.drivenTeeth) / 2);
        expect(got.warnings).toEqual(got.teethInMesh < 6 ? ['few-teeth-in-mesh'] : []);
      }),
      seeded(500),
    );
  });

  test('is exactly a whole number of teeth round, with its pulleys apart', () => {
    fc.assert(
      fc.property(anyDrive, (inputs) => {
        const got = solved(ID, inputs);
        expect(lengthRound(got) / got.pitch).toBeCloseTo(got.beltTeeth, 6);
        const longer = lengthRound({ ...got, centreDistance: got.longerCentreDistance });
        expect(longer / got.pitch).toBeCloseTo(got.beltTeeth + 1, 6);
        const closest = got.shorterCentreDistance ?? got.centreDistance;
        expect(closest).toBeGreaterThan((got.driverDiameter + got.drivenDiameter) / 2);
        expect(Math.abs(got.beltTeeth - got.teethNeeded)).toBeLessThan(
          got.shorterCentreDistance ? 0.500001 : 1,
        );
      }),
      seeded(),
    );
  });
});

test.each([
  [12, 1],
  [11, 0.8],
  [8, 0.6],
  [6, 0.4],
])('equal pulleys of %d teeth have the mesh factor %d', (count, factor) => {
  const inputs = { profile: 'XL', driverTeeth: count, drivenTeeth: count, beltTeeth: 80 };
  expect(solved(ID, inputs).meshFactor).toBe(factor);
  expect(solved(ID, inputs, { meshFactor: 0.5 }).meshFactor).toBe(0.5);
});

test('with one tooth in mesh there is a warning, and no factor', () => {
  // D − d = 148 mm at 100 mm leaves 85° of wrap: 1.6 of 7 teeth.
  const got = solved(ID, { profile: 'T5', driverTeeth: 7, drivenTeeth: 100, centreDistance: '100 mm' });
  expect(got).toMatchObject({ teethInMesh: 1, warnings: ['few-teeth-in-mesh'] });
  expect(got.meshFactor).toBeUndefined();
});

describe('on equal 5M pulleys of 20 teeth, which touch at 31.83 mm and 32.73 belt teeth', () => {
  const equal = { profile: '5M', driverTeeth: 20, drivenTeeth: 20 };

  test('what does not fit is refused, with a size that does', () => {
    expect(refused(ID, { ...equal, centreDistance: '31.8 mm' }).code).toBe('pulleys-overlap');
    expect(refused(ID, { ...equal, beltTeeth: 32 })).toMatchObject({
      code: 'belt-too-short',
      field: 'beltTeeth',
      message: { params: { least: 33 } },
    });
    expect(solved(ID, { ...equal, beltTeeth: 33 }).centreDistance).toBeCloseTo(0.0325, 9);
    expect(refused(ID, equal).field).toBe('centreDistance');
  });

  test('a belt that is given or recorded sets the centres', () => {
    const design = { format: 1, calculator: ID, inputs: { ...equal, centreDistance: '101 mm' } };
    expect(withPicks(design, calculateDesign(design)).picked).toEqual({ beltTeeth: 60 });
    expect(calculateDesign({ ...design, picked: { beltTeeth: 61 } }).results.beltTeeth).toBe(61);
    const got = solved(ID, { ...design.inputs, beltTeeth: 64 });
    expect(got.centreDistance).toBeCloseTo(0.11, 9);
    expect(got.notes).toContain('teeth-given');
  });

  test('speeds follow the teeth', () => {
    const got = solved(ID, { ...equal, drivenTeeth: 50, beltTeeth: 100, driverSpeed: '1500 rpm' });
    expect(got.drivenSpeed * 60).toBeCloseTo(600);
    expect(got.beltSpeed).toBeCloseTo(2.5);
  });
});
