// Problems of the Persian course texts, typed in their own digits and units, with only what they give.
import { describe, expect, test } from 'vitest';
import { solved } from '../support/calculate';

const fa = (typed, unit) => ({ typed, language: 'fa', unit });
const rpm = (typed) => fa(typed, 'rpm');
const near = (value, digits = 6) => expect.closeTo(value, digits);
const train = (inputs, ...stages) => solved('speed-train', { ...inputs, stages });

describe('the woodworking textbook', () => {
  test('a sander’s speed, a planer’s pulley and a gear’s teeth', () => {
    const sander = train({ inputSpeed: rpm('۲۴۰۰') }, { driver: fa('۵۰', 'mm'), driven: fa('۱۰۰', 'mm') });
    expect(sander.outputSpeed * 60).toEqual(near(1200));
    const planer = train({ inputSpeed: rpm('۱۵۰۰'), outputSpeed: rpm('۲۰۰۰') }, { driven: fa('۱۲۰', 'mm') });
    expect(planer.solvedSize).toEqual(near(0.16));
    const gear = train(
      { inputSpeed: rpm('۹۰۰'), outputSpeed: rpm('۲۲۵') },
      { kind: 'gear', driver: fa('۱۵') },
    );
    expect(gear.solvedSize).toBe(60);
  });

  test('given i = 3 and nothing else, the drive is a reduction; with a speed, the other follows', () => {
    expect(train({}, { ratio: fa('۳') })).toMatchObject({ ratio: 3, effect: 'reducing' });
    expect(train({ inputSpeed: rpm('۱۴۴۰') }, { ratio: fa('۳') }).outputSpeed * 60).toEqual(near(480));
  });

  test('the lathe’s mirrored steps, with no centre distance', () => {
    const cone = ['۸۰', '۱۲۰', '۱۶۰'].map((size) => fa(size, 'mm'));
    const inputs = { driverSpeed: rpm('۲۰۰'), driverDiameters: cone, drivenDiameters: cone.toReversed() };
    expect(solved('step-pulleys', inputs).drivenSpeeds.map((speed) => speed * 60)).toEqual(
      [100, 200, 400].map((n) => near(n)),
    );
  });

  test('the section S = T/σ, and the pulley D = 60 V/(π N)', () => {
    const section = solved('belt-tension', {
      tightTension: fa('۱۲۰', 'kgf'),
      allowableStress: fa('۳۰', 'kgf/cm2'),
    });
    expect(section.requiredArea * 1e4).toEqual(near(4));
    const pulley = solved('belt-tension', { beltSpeed: fa('۲۰', 'm/s'), driverSpeed: rpm('۱۲۰۰') });
    expect(pulley.driverDiameter).toEqual(near(1 / Math.PI));
  });

  test('the wrap and length of exercise 1, which has no speed and no force', () => {
    const inputs = {
      driverDiameter: fa('۱۲', 'cm'),
      drivenDiameter: fa('۲۵', 'cm'),
      centreDistance: fa('۶۰', 'cm'),
    };
    const { smallWrap, length } = solved('belt-tension', inputs);
    // It prints α = 6.2° and L = 178.7 cm, with π as 3.14.
    expect([(smallWrap * 180) / Math.PI, length]).toEqual([near(180 - 2 * 6.2, 1), near(1.787, 2)]);
  });
});

test('the friction notes: F₁/F₂ = e^(μθ), and T = r (F₁ − F₂)', () => {
  const wrap = { smallWrap: fa('۲', 'rad') };
  expect(solved('belt-tension', { friction: fa('۰/۵') }, wrap).tensionRatio).toEqual(near(Math.E));
  const inputs = { friction: fa('۰/۵'), slackTension: fa('۱۰۰', 'N'), driverDiameter: fa('۲۰', 'cm') };
  expect(solved('belt-tension', inputs, wrap)).toMatchObject({
    tightTension: near(100 * Math.E),
    driverTorque: near(10 * (Math.E - 1)),
  });
});
