import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../src/core/quantity/languages';
import { fromSi } from '../../src/core/quantity/units';
import { textsOf } from '../../src/core/registry';
import { voidedBy } from '../../src/core/worksheet/verdict';
import { loadTexts } from '../../src/text/i18n';
import { createWriter } from '../../src/text/writer';
import { calculate, calculators, seeded, solved } from '../support/calculate';

const IDS = ['metric-v-belt', 'inch-v-belt', 'flat-belt', 'timing-belt', 'roller-chain'];
const startOf = (id) => calculators[id].examples[0].inputs;
const reportOf = (id, inputs, overrides) => calculate(id, { ...startOf(id), ...inputs }, overrides).report;
const codes = (findings = []) => findings.map(({ code, field }) => code ?? field);

async function inWords(id, units = 'si', language = 'en') {
  await loadTexts(language, textsOf(id));
  const writer = createWriter({ notation: { language }, units, texts: textsOf(id) });
  return (value) => writer.show(value).replace(/\s/g, ' ');
}

describe.each(IDS)('%s', (id) => {
  test.each(LANGUAGES)('has a headline for every check, and real key figures (%s)', async (language) => {
    const show = await inWords(id, 'si', language);
    for (const { inputs } of calculators[id].examples) {
      const { report, results } = calculate(id, inputs);
      for (const { headline } of report.checks) expect(show(headline)).not.toMatch(/^failures|\{\{|\.$/);
      expect(report.keyFigures.length).toBeLessThanOrEqual(8);
      expect(Object.keys(results)).toEqual(expect.arrayContaining(report.keyFigures));
    }
  });
});

test('an overload is named first, and voids the tensions but not the geometry', async () => {
  const report = reportOf(
    'metric-v-belt',
    { section: 'A', smallDiameter: '100 mm', largeDiameter: '250 mm', beltCount: 1 },
    { basicRating: '1.3 kW', arcFactor: 1, lengthFactor: 1 },
  );
  const failed = report.checks.filter(({ ok }) => !ok);
  expect(codes(failed)).toEqual(['overloaded', 'speed-error']);
  expect((await inWords('metric-v-belt'))(failed[0].headline)).toBe(
    'Overloaded: 7.5 kW on a belt good for 1.3 kW',
  );
  for (const key of ['staticTension', 'spanFrequency', 'deflectionForce', 'dynamicShaftLoad'])
    expect(voidedBy(report, key)).toBe(failed[0]);
  expect(voidedBy(report, 'centreDistance')).toBeUndefined();
  expect(voidedBy(reportOf('metric-v-belt'), 'staticTension')).toBeUndefined();
});

test.each([
  ['metric-v-belt', {}, {}, ['machine', 'startingTorque', 'hoursPerDay']],
  ['metric-v-belt', { duty: 'light', hoursPerDay: 8 }, {}, ['startingTorque']],
  ['inch-v-belt', { machine: 'fan', startingTorque: 'normal' }, {}, ['hoursPerDay']],
  ['inch-v-belt', {}, { serviceFactor: 1 }, []],
  ['flat-belt', { material: 'cotton' }, {}, ['serviceFactor', 'thickness', 'allowableStress']],
  ['flat-belt', { serviceFactor: 1, thickness: '4 mm' }, {}, []],
  ['roller-chain', {}, {}, ['serviceFactor']],
  ['roller-chain', { serviceFactor: 1 }, {}, []],
])('%s with %o and %o assumes %o', (id, inputs, overrides, fields) => {
  expect(codes(reportOf(id, inputs, overrides).assumptions)).toEqual(fields);
});

test.each([
  [{}, {}, []],
  [{ chain: '04B' }, {}, ['overloaded']],
  [{ chain: '04B', driverTeeth: 19, drivenTeeth: 57 }, { ratingPerStrand: '10 kW' }, []],
  [{ links: 101 }, {}, ['cranked-link']],
])('a chain with %o and %o leaves %o unchecked', (inputs, overrides, unchecked) => {
  expect(codes(reportOf('roller-chain', inputs, overrides).unchecked)).toEqual(unchecked);
});

// Table 2 of the Polish worked example.
test.each([
  [80, 140, 'small pulley 0.2 mm, large pulley 0.3 mm'],
  [90, 150, 'small pulley 0.3 mm, large pulley 0.4 mm'],
  [250, 450, 'small pulley 0.4 mm, large pulley as its maker specifies'],
])('the run-out of pulleys of %d and %d mm', async (small, large, words) => {
  const { notes } = reportOf('metric-v-belt', { smallDiameter: `${small} mm`, largeDiameter: `${large} mm` });
  expect((await inWords('metric-v-belt'))(notes.find(({ code }) => code === 'run-out').message)).toContain(
    words,
  );
});

describe('sizes to order', () => {
  const course = calculators['inch-v-belt'].examples[1].inputs;

  test('a pulley made to the ratio is ordered in a listed size, and keeps its result', async () => {
    // The pitch diameters are 0.25 in over datum: 1.75 × 3.25 − 0.25 = 5.4375 in, and 1400 × 3.25/5.65 = 805 rpm.
    const { report, results } = calculate('inch-v-belt', course);
    expect(fromSi(results.largeDiameter.si, 'in')).toBeCloseTo(5.4375, 9);
    expect((await inWords('inch-v-belt', 'us'))(report.answer)).toContain('3 / 5.4 in');
    expect((await inWords('inch-v-belt', 'si'))(report.parts[2])).toMatch(/diameter 5\.4 in.*805 rpm/);
    const rounded = solved('inch-v-belt', { ...course, largeSize: 'rounded' });
    expect(rounded.largeDiameter).toBeCloseTo(5.4 * 0.0254, 9);
    expect(rounded.centreDistance).toBeCloseTo(results.orderCentreDistance.si, 9);
    expect(rounded.orderLargeDiameter).toBeUndefined();
  });

  test('a pulley that the user owns is listed as it is', () => {
    expect(solved('inch-v-belt', { ...course, largeDiameter: '5.3 in' }).orderLargeDiameter).toBeUndefined();
  });

  test('a rounded large pulley is within half a step of the exact one', () => {
    fc.assert(
      fc.property(fc.integer({ min: 350, max: 1399 }), (rpm) => {
        const [exact, rounded] = ['exact', 'rounded'].map((largeSize) =>
          fromSi(
            solved('inch-v-belt', { ...course, drivenSpeed: `${rpm} rpm`, largeSize }).largeDiameter,
            'in',
          ),
        );
        expect(rounded * 5).toBeCloseTo(Math.round(rounded * 5), 6);
        expect(Math.abs(rounded - exact)).toBeLessThanOrEqual(0.1 + 1e-9);
      }),
      seeded(50),
    );
  });

  test('a metric pulley keeps its millimetres in US units, and one belt is no matched set', async () => {
    const show = await inWords('metric-v-belt', 'us');
    const { parts } = reportOf('metric-v-belt', { power: '1 kW', section: 'SPZ', smallDiameter: '112 mm' });
    expect(show(parts[0])).toMatch(/^Belt: SPZ \d+; sized on standard ratings$/);
    expect(show(parts[1])).toContain('112 mm');
  });
});
