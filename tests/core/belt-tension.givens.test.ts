import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { steps } from '../../src/core/calculators/belt-tension/steps';
import { between } from '../support/arbitraries';
import { calculate, refused, seeded, solved } from '../support/calculate';

const ID = 'belt-tension';
const split = ({ smallWrap, ...inputs }) => [ID, inputs, { smallWrap }];
const solve = (givens) => solved(...split(givens));
const refuse = (givens) => refused(...split(givens));
const expectNear = (got, wanted, share = 1e-6, key = '') =>
  expect(Math.abs(got / wanted - 1), `${key} ${got} for ${wanted}`).toBeLessThan(share);
const keysOf = (messages) => messages.map(({ key }) => key.replace('results.', ''));

const UNITS = {
  driverDiameter: 'm',
  drivenDiameter: 'm',
  driverSpeed: 'rpm',
  drivenSpeed: 'rpm',
  beltSpeed: 'm/s',
  friction: '',
  smallWrap: 'rad',
  tensionRatio: '',
  power: 'W',
  torque: 'N*m',
  effectivePull: 'N',
  tightTension: 'N',
  slackTension: 'N',
  initialTension: 'N',
  restTension: 'N',
  centrifugalTension: 'N',
  beltMass: 'kg/m',
  width: 'm',
  thickness: 'm',
  density: 'kg/m3',
};

/** Every quantity of a drive, in SI, written out forwards from nine free ones. */
function driveOf([d, D, n, μ, θ, pressing, b, t, ρ], { groove, belts, massless }) {
  const v = Math.PI * d * n;
  const E = Math.exp((μ / (groove ? Math.sin(groove / 2) : 1)) * θ);
  const Fc = massless ? 0 : ρ * b * t * v * v;
  const [F1, F2] = [Fc + pressing * E, Fc + pressing];
  const pull = (belts ?? 1) * (F1 - F2);
  return {
    driverDiameter: d,
    drivenDiameter: D,
    driverSpeed: n,
    drivenSpeed: (n * d) / D,
    beltSpeed: v,
    friction: μ,
    smallWrap: θ,
    tensionRatio: E,
    power: pull * v,
    torque: (pull * d) / 2,
    effectivePull: F1 - F2,
    tightTension: F1,
    slackTension: F2,
    initialTension: (F1 + F2) / 2 - Fc,
    restTension: (F1 + F2) / 2,
    ...(!massless && { centrifugalTension: Fc, beltMass: ρ * b * t, width: b, thickness: t, density: ρ }),
  };
}

const entryOf = (key, si) => (UNITS[key] ? `${UNITS[key] === 'rpm' ? si * 60 : si} ${UNITS[key]}` : si);
const anyDrive = fc.tuple(
  fc.tuple(
    between(0.1, 0.5),
    between(0.1, 1),
    between(5, 25),
    between(0.1, 0.25),
    between(2, 4),
    between(50, 900),
    between(0.03, 0.2),
    between(0.004, 0.01),
    between(900, 1400),
  ),
  fc.record({
    groove: fc.option(between(0.55, 0.7), { nil: undefined, freq: 2 }),
    belts: fc.option(fc.integer({ min: 2, max: 8 }), { nil: undefined, freq: 2 }),
    massless: fc.boolean(),
  }),
);
const solveKept = (drive, keys, { groove, belts }) =>
  solve({
    ...Object.fromEntries(keys.map((key) => [key, entryOf(key, drive[key])])),
    grooveAngle: groove && `${groove} rad`,
    beltCount: belts,
  });
const resultOf = (results, key) => results[key === 'torque' ? 'driverTorque' : key];

describe('from any sufficient set', () => {
  // Each group keeps as many as it has degrees of freedom, and chance adds more. So sufficiency is not the solver's word.
  const pick = (...sets) => fc.constantFrom(...sets.map((set) => set.split(' ')));
  const sufficient = fc.tuple(
    pick('driverDiameter driverSpeed', 'driverDiameter beltSpeed', 'driverSpeed beltSpeed'),
    pick('drivenDiameter', 'drivenSpeed'),
    pick('friction', 'smallWrap'),
    fc
      .shuffledSubarray(
        [
          ['tensionRatio'],
          ['power', 'torque', 'effectivePull'],
          ['tightTension'],
          ['slackTension'],
          ['initialTension', 'restTension'],
        ],
        { minLength: 2, maxLength: 2 },
      )
      .chain((kinds) => fc.tuple(...kinds.map((kind) => fc.constantFrom(...kind)))),
    pick(
      'width thickness density',
      'beltMass width thickness',
      'beltMass width density',
      'centrifugalTension thickness density',
    ),
    fc.subarray(Object.keys(UNITS), { maxLength: 3 }),
  );

  test('the rest come back', () => {
    fc.assert(
      fc.property(anyDrive, sufficient, ([free, kind], sets) => {
        const drive = driveOf(free, kind);
        const kept = sets.flat().filter((key) => key in drive);
        const results = solveKept(drive, kept, kind);
        for (const key of Object.keys(drive).filter((each) => !kept.includes(each)))
          expectNear(resultOf(results, key), drive[key], 1e-6, key);
      }),
      seeded(),
    );
  });

  test('and any set at all gives true values, or asks for more', () => {
    fc.assert(
      fc.property(anyDrive, fc.subarray(Object.keys(UNITS)), ([free, kind], keys) => {
        const drive = driveOf(free, kind);
        // Without a word of its mass, a belt is taken to have none.
        const kept = [...keys, 'beltMass'].filter((key) => key in drive);
        let results;
        try {
          results = solveKept(drive, kept, kind);
        } catch (error) {
          return void expect(error.message).toContain('page.enter');
        }
        for (const key of Object.keys(drive).filter((each) => drive[each] && resultOf(results, each)))
          expectNear(resultOf(results, key), drive[key], 1e-6, key);
      }),
      seeded(150),
    );
  });
});

const GRIP = { friction: 0.3, smallWrap: '180 deg' };

test('the steps come in the order that they follow, each rearranged for its unknown', () => {
  const { solution } = calculate(
    ...split({ tightTension: '900 N', slackTension: '300 N', smallWrap: '160 deg', power: '6 kW' }),
  );
  const lines = steps(solution).flatMap((step) => step.lines.filter(({ formula }) => formula));
  expect(lines.slice(0, 4).map(({ symbol, formula }) => `${symbol} = ${formula}`)).toEqual([
    'ΔF = F_1 - F_2',
    'v = P/ΔF',
    'E = (F_1 - F_c)/(F_2 - F_c)',
    'μ = ln(E)/θ',
  ]);
});

test('Nourizadeh’s forces from a torque: F_i = T/D (E + 1)/(E − 1), and F₁, F₂ = F_i + F_c ± T/D', () => {
  const results = solve({
    torque: '60 N*m',
    driverDiameter: '200 mm',
    tensionRatio: 3,
    beltMass: '1 kg/m',
    driverSpeed: '100 rad/s',
  });
  const byHand = {
    initialTension: 600,
    centrifugalTension: 100,
    tightTension: 1000,
    slackTension: 400,
    power: 6000,
  };
  for (const [key, wanted] of Object.entries(byHand)) expectNear(results[key], wanted);
});

describe('the greatest power', () => {
  const belt = { tensionRatio: 3, beltMass: '1 kg/m' };

  test('at a given rest tension does not move with the speed that was typed', () => {
    // √(1200/3) = 20 m/s, and 4/3 × 1200 × 20 × 2/4 = 16 kW.
    for (const beltSpeed of [undefined, '5 m/s', '30 m/s'])
      expectNear(solve({ ...belt, restTension: '1200 N', beltSpeed }).greatestPower, 16_000);
    expectNear(solve({ ...belt, restTension: '1200 N', beltSpeed: '20 m/s' }).power, 16_000);
  });

  test('is left out at a given initial tension, with a pointer to the rest tension', () => {
    const results = solve({ ...belt, initialTension: '1200 N', beltSpeed: '20 m/s' });
    expect([results.greatestPower, results.bestSpeed]).toEqual([undefined, undefined]);
    expect(results.notes).toContain('no-greatest-power');
  });
});

describe('several belts', () => {
  // One belt at 900 N carries 600 N × 10 m/s = 6 kW.
  const drive = { tensionRatio: 3, beltSpeed: '10 m/s', power: '20 kW' };
  const section = { width: '60 mm', thickness: '5 mm', allowableStress: '3 MPa' };

  test.each([{ tightTension: '900 N' }, section])('are counted from a limit for one: %j', (limit) => {
    const results = solve({ ...drive, ...limit });
    expectNear(results.beltsNeeded, 10 / 3);
    expect(results).toMatchObject({ beltCount: 4, power: 20_000, warnings: [] });
  });

  test('share the power, and too few are overstressed', () => {
    expectNear(solve({ ...drive, beltCount: 4 }).tightTension, 750);
    expect(solve({ ...drive, ...section, beltCount: 4 }).warnings).toEqual([]);
    expect(solve({ ...drive, ...section, beltCount: 3 }).warnings).toEqual(['overstressed']);
  });
});

test('a width follows although the mass depends on it: Khurmi and Gupta, example 11.8', () => {
  const results = solve({
    driverDiameter: '1.2 m',
    driverSpeed: '250 rpm',
    power: '7.5 kW',
    friction: 0.3,
    smallWrap: '165 deg',
    thickness: '10 mm',
    allowableStress: '1.5 MPa',
    density: '1000 kg/m3',
  });
  expectNear(results.width, 0.0659, 0.005);
});

describe('what is said', () => {
  test('of too few givens: which would make a start, and which would give the rest', () => {
    expect(refuse({}).message.params.fields.key).toBe('givens.toStart');
    expect(refuse({ friction: 0.3 })).toMatchObject({ field: 'smallWrap', message: { key: 'page.enter' } });
    const { gaps } = calculate(...split({ ...GRIP, slackTension: '200 N' })).solution;
    expect(gaps).toContainEqual({ wanted: ['P'], needs: ['v'], anyOne: true });
    expect(gaps).toContainEqual({ wanted: ['v'], needs: ['d_1', 'n_1'], anyOne: false });
    expect(gaps).toContainEqual({ wanted: ['T_1'], needs: ['d_1'], anyOne: true });
  });

  test('of a surplus given: accepted within 1 %, else the others and the value that agrees', () => {
    const pulley = { driverDiameter: '200 mm', driverSpeed: '100 rad/s' };
    expect(solve({ ...pulley, beltSpeed: '10.09 m/s' }).notes).toContain('surplus-agrees');
    const { code, field, message } = refuse({ ...pulley, beltSpeed: '10.11 m/s' });
    expect([code, field]).toEqual(['contradiction', 'beltSpeed']);
    expect(keysOf(message.params.others)).toEqual(['driverDiameter', 'driverSpeed']);
    expectNear(message.params.value.si, 10);
  });

  test.each([
    [{ tightTension: '300 N', slackTension: '900 N' }, 'slackTension', 'mustBeLess', 300],
    [{ tightTension: '300 N', power: '5 kW', beltSpeed: '10 m/s' }, 'beltSpeed', 'mustBeMore', 5000 / 300],
    [{ initialTension: '100 N', effectivePull: '500 N' }, 'effectivePull', 'mustBeLess', 200],
    [
      { ...GRIP, restTension: '100 N', beltMass: '1 kg/m', beltSpeed: '20 m/s' },
      'beltSpeed',
      'mustBeLess',
      10,
    ],
  ])('of impossible givens: the bound that works, %j', (givens, field, key, limit) => {
    const refusal = refuse(givens);
    expect(refusal).toMatchObject({ field, message: { key: `problems.${key}` } });
    expectNear(refusal.message.params.limit.si, limit);
  });
});
