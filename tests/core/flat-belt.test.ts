import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { between } from '../support/arbitraries';
import { calculate, refused, seeded, solved } from '../support/calculate';

const solve = (inputs, overrides) => solved('flat-belt', { ...LEATHER, ...inputs }, overrides);
const refuse = (inputs, overrides) => refused('flat-belt', { ...LEATHER, ...inputs }, overrides);

const LEATHER = {
  power: '11 kW',
  driverSpeed: '1450 rpm',
  driverDiameter: '250 mm',
  drivenDiameter: '630 mm',
  centreDistance: '5 m',
  material: 'leather',
};

const anyDrive = fc.record({
  power: between(0.5, 40).map((kW) => `${kW} kW`),
  driverSpeed: between(700, 1200).map((rpm) => `${rpm} rpm`),
  driverDiameter: between(360, 600).map((mm) => `${mm} mm`),
  drivenDiameter: between(360, 1500).map((mm) => `${mm} mm`),
  layout: fc.constantFrom('open', 'crossed'),
  material: fc.constantFrom('leather', 'cotton', 'balata', 'F-2', 'A-3', 'A-5'),
});

test('the least width is at the point of slip, as the tension calculator finds it', () => {
  fc.assert(
    fc.property(anyDrive, (drive) => {
      const { requiredWidth } = solve(drive);
      fc.pre(requiredWidth > 0.002 && requiredWidth < 4);
      const belt = solve({ ...drive, width: `${requiredWidth} m` });
      expect(belt.warnings).not.toContain('overloaded');
      expect(belt.frictionUsed).toBeCloseTo(belt.friction, 7);
      const atSlip = solved('belt-tension', {
        ...LEATHER,
        ...drive,
        friction: belt.friction,
        beltMass: `${belt.beltMass} kg/m`,
      });
      expect(belt.tightTension / atSlip.tightTension).toBeCloseTo(1, 7);
      expect(belt.slackTension / atSlip.slackTension).toBeCloseTo(1, 7);
      expect(solve({ ...drive, width: `${requiredWidth * 0.999} m` }).warnings).toContain('overloaded');
    }),
    seeded(100),
  );
});

test('F₁ − F₂ of the picked belt carries the design power', () => {
  fc.assert(
    fc.property(anyDrive, between(1, 2), (drive, serviceFactor) => {
      const belt = solve({ ...drive, serviceFactor });
      const carried = (belt.tightTension - belt.slackTension) * belt.beltSpeed;
      expect(carried / 1000).toBeCloseTo(parseFloat(drive.power) * serviceFactor, 6);
      expect(belt.width - belt.requiredWidth).toBeGreaterThan(-1e-9);
      expect(belt.width - belt.requiredWidth).toBeLessThan(0.001);
    }),
    seeded(100),
  );
});

test('an overloaded belt shows the width needed, and no slack-side tension', () => {
  const inputs = { ...LEATHER, centreDistance: '1800 mm', width: '20 mm' };
  const belt = solve(inputs);
  expect(belt.warnings).toEqual(['overloaded']);
  expect([belt.slackTension, belt.initialTension, belt.frictionUsed]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  const { answer, parts } = calculate('flat-belt', inputs).report;
  expect(answer[0].params.needed.si * 1000).toBeCloseTo(101, 9);
  expect(parts).toBeUndefined();
});

test.each([
  [200, 3.5],
  [201, 4],
  [500, 5],
  [620, 6.2],
])('the guide for a %d mm pulley is %d mm thick', (small, thickness) => {
  expect(solve({ driverDiameter: `${small} mm`, driverSpeed: '500 rpm' }).thickness * 1000).toBeCloseTo(
    thickness,
    9,
  );
});

test('crowns go by diameter and belt width, and end with their table', () => {
  const crown = (drivenDiameter, width) => solve({ drivenDiameter, width }).largeCrown;
  expect([crown('710 mm', '300 mm'), crown('711 mm', '250 mm'), crown('711 mm', '251 mm')]).toEqual([
    0.0012, 0.0012, 0.0015,
  ]);
  expect(crown('2001 mm', '200 mm')).toBeUndefined();
  expect(solve({ drivenDiameter: '2001 mm' }).notes).toContain('no-crown');
});

test('a polyamide belt takes the factor of the smaller pulley, and is refused where there is none', () => {
  expect(solve({ material: 'a-3', drivenDiameter: '4.5 in' }).pulleyFactor).toBe(0.7);
  const unrated = refuse({ material: 'A-3', drivenDiameter: '4.4 in' });
  expect(unrated).toMatchObject({ code: 'small-pulley', field: 'drivenDiameter' });
  expect(unrated.message.params.least.si).toBeCloseTo(0.1143, 9);
  expect(solve({ material: 'A-4', driverDiameter: '9.2 in' }).warnings).toEqual(['small-pulley']);
  expect(solve({ material: 'F-1', thickness: '4 mm' }).notes).toContain('thickness-fixed');
});

test('the rules of thumb: 25 thicknesses and 30 m/s', () => {
  expect(solve({ thickness: '10 mm' }).warnings).toEqual([]);
  expect(solve({ thickness: '10.1 mm' }).warnings).toEqual(['small-pulley']);
  expect(solve({ driverSpeed: '2300 rpm' }).warnings).toEqual(['belt-speed']);
});

test('leather carries nothing from √(σ/ρ) = 54.24 m/s', () => {
  const { code, message } = refuse({ driverSpeed: '4200 rpm' });
  expect(code).toBe('centrifugal-limit');
  expect(message.params.limit.si).toBeCloseTo(54.24, 2);
});

test('any other belt is made from its maker’s figures, and needs them all', () => {
  const rubber = {
    material: 'other',
    thickness: '5 mm',
    driverDiameter: '200 mm',
    drivenDiameter: '200 mm',
    driverSpeed: '100 rad/s',
    power: '4 kW',
  };
  const figures = { allowableStress: '2.1 MPa', density: '1000 kg/m3', friction: Math.log(3) / Math.PI };
  // 400 N × 3/2 over (10 500 − 500) N/m.
  expect(solve(rubber, figures).requiredWidth).toBeCloseTo(0.06, 9);
  expect(solve({ ...rubber, material: 'cotton' }, figures).requiredWidth).toBeCloseTo(0.06, 9);
  for (const key of ['allowableStress', 'friction'])
    expect(refuse(rubber, { ...figures, [key]: null }).field).toBe(key);
});

// 10 m/s and a ratio of 3: a belt 100 mm wide at 9 N/mm has 900 N and 300 N, and carries 6 kW.
const STATED = { driverDiameter: '200 mm', driverSpeed: '100 rad/s', material: 'other' };
const GRIP = { friction: Math.log(3) / Math.PI, smallWrap: '180 deg' };
const uncheckedOf = (inputs, overrides) =>
  calculate('flat-belt', { ...STATED, ...inputs }, { ...GRIP, ...overrides }).report.unchecked.map(
    ({ code, field }) => `${code} ${field}`,
  );

test('without a power, a given belt is rated, and the load is unchecked', () => {
  const [belt, limit] = [{ width: '100 mm', serviceFactor: 1.5 }, { allowablePull: '9 N/mm' }];
  const results = solved('flat-belt', { ...STATED, ...belt }, { ...GRIP, ...limit });
  expect(results.capacity).toBeCloseTo(6000, 6);
  expect(results.allowedPower).toBeCloseTo(4000, 6);
  expect(results.slackTension).toBeCloseTo(300, 6);
  expect([results.designPower, results.requiredWidth]).toEqual([undefined, undefined]);
  expect(results.notes).toContain('no-mass');
  expect(uncheckedOf(belt, limit)).toEqual(['overloaded power', 'small-pulley thickness']);
});

test('without an allowable stress, the stress at slip includes the centrifugal part', () => {
  const belt = { width: '100 mm', thickness: '5 mm', power: '6 kW' };
  // (900 N + 0.5 kg/m × 100 m²/s²) / 500 mm².
  expect(solved('flat-belt', { ...STATED, ...belt }, { ...GRIP, density: '1000 kg/m3' }).stress).toBeCloseTo(
    1.9e6,
    3,
  );
  expect(uncheckedOf(belt)).toEqual(['overloaded allowableStress', 'small-pulley drivenDiameter']);
});

test('too little is asked for, and a pull that contradicts the stress is refused with the one that agrees', () => {
  expect(refuse({ power: null })).toMatchObject({ field: 'power', message: { key: 'page.enter' } });
  expect(refuse({ centreDistance: null })).toMatchObject({
    field: 'centreDistance',
    message: { key: 'page.enter' },
  });
  const { code, message } = refuse(
    { thickness: '5 mm' },
    { allowableStress: '2 MPa', allowablePull: '12 N/mm' },
  );
  expect(code).toBe('contradiction');
  expect(message.params.value.si).toBeCloseTo(10_000, 6);
});

describe('from a duty', () => {
  const DUTY = { power: '11 kW', driverSpeed: '1450 rpm', drivenSpeed: '725 rpm', centreDistance: '1500 mm' };

  test('takes the R20 pulleys nearest to 20 m/s and the narrowest type, by hand', () => {
    // 18.98 m/s gives 579.5 N; e^(0.8 × 2.975) = 10.8, so 638.7 N over A-4's 21.76 N/mm less 1.98: 32.3 mm.
    const { report, results } = calculate('flat-belt', DUTY);
    expect(report.picked).toEqual({
      material: 'A-4',
      driverDiameter: '250 mm',
      drivenDiameter: '500 mm',
      width: '33 mm',
    });
    expect(results.requiredWidth.si).toBeCloseTo(0.0323, 4);
  });

  test('keeps what is given, and says when that misses the speed or is too wide', () => {
    const from = (given) => solved('flat-belt', { ...DUTY, ...given });
    expect(from({ material: 'leather' })).toMatchObject({ material: 'leather', warnings: [] });
    expect(from({ driverDiameter: '200 mm' }).drivenDiameter).toBeCloseTo(0.4);
    expect(from({ drivenDiameter: '630 mm' }).driverDiameter).toBeCloseTo(0.315);
    expect(from({ driverDiameter: '250 mm', drivenDiameter: '630 mm' }).warnings).toEqual(['speed-error']);
    expect(from({ driverDiameter: '80 mm' }).warnings).toEqual(['wide-belt']);
  });

  test.each([
    ['power', 'power'],
    ['centreDistance', 'centreDistance'],
    ['drivenSpeed', 'driverDiameter'],
  ])('without its %s asks for %s', (key, field) => {
    expect(refused('flat-belt', { ...DUTY, [key]: null }).field).toBe(field);
  });
});
