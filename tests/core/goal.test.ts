import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { newDesign } from '../../src/core/design/design';
import { applyPatch, exampleDesign } from '../../src/core/design/edit';
import { evaluate, isPending, withPicks } from '../../src/core/design/evaluate';
import { inputsAffecting } from '../../src/core/design/goal/candidates';
import { traceCurve } from '../../src/core/design/goal/curve';
import { evaluateWithGoal } from '../../src/core/design/goal/describe';
import { findRoots, finish, scan } from '../../src/core/design/goal/search';
import { seekGoal } from '../../src/core/design/goal/seek';
import {
  entryOf,
  numericFields,
  resultOf,
  variableOf,
  withEntryAt,
} from '../../src/core/design/goal/variable';
import { isAmount } from '../../src/core/worksheet/message';
import { decodeDesign, encodeDesign } from '../../src/core/design/link';
import { siOf, unitFor, written } from '../../src/core/quantity/quantity';
import { REGISTRY } from '../../src/core/registry';
import { calculators, seeded } from '../support/calculate';

const seek = (design) => evaluateWithGoal(calculators[design.calculator], design, String);
const withGoal = (id, inputs, vary, result, value) => ({
  ...newDesign(id, { inputs }),
  goal: { vary, result, value },
});
const PULLEYS = { driverDiameter: '100 mm', drivenDiameter: '100 mm', centreDistance: '400 mm' };
const belt = (value, inputs) =>
  withGoal('belt-length', { ...PULLEYS, ...inputs }, 'centreDistance', 'length', value);
const MAIZE = calculators['bucket-elevator'].examples[0].inputs;

describe('the centres for a belt', () => {
  // Round equal pulleys L = 2 C + π d, so C = (1500 − 100 π)/2 = 592.9204 mm.
  test.each(['400 mm', '30 in', '50 mm', undefined])('are found from a start of %s', (centreDistance) => {
    const { results, goal, report } = seek(belt('1500 mm', { centreDistance })).evaluation;
    expect(results.length.si).toBeCloseTo(1.5, 9);
    expect(results.centreDistance.si).toBeCloseTo(0.5929204, 7);
    expect([goal.found.exact, goal.others, report.notes[0].code]).toEqual([true, [], 'goal-found']);
    expect(report.answer[0].params.value.si).toBeCloseTo(0.5929, 3);
  });

  test('are out of reach under the belt round touching pulleys, which is named', () => {
    const [{ code, field, message }] = seek(belt('300 mm')).evaluation.problems;
    expect([code, field]).toEqual(['goal-out-of-reach', 'goal']);
    expect(message.params.low.si).toBeCloseTo(0.2 + 0.1 * Math.PI, 5);
  });

  test('are written into the design, which opens the same from a link', () => {
    const { design } = seek(belt('1500 mm'));
    expect(parseFloat(design.inputs.centreDistance)).toBeCloseTo(592.9204, 4);
    expect(seek(decodeDesign(encodeDesign(design)).design).design).toEqual(design);
  });

  test('give no figures until the search has run', () => {
    expect(isPending(evaluate(calculators['belt-length'], belt('1500 mm')))).toBe(true);
  });

  test('stay a goal until that input is set', () => {
    const design = belt('1500 mm');
    expect(applyPatch(design, { inputs: { driverDiameter: '90 mm' } }).goal).toEqual(design.goal);
    expect(applyPatch(design, { inputs: { centreDistance: '500 mm' } }).goal).toBeUndefined();
  });
});

test.each([
  [{ vary: 'layout' }, {}, 'goal', 'goal.problems.vary'],
  [{ vary: '__proto__' }, {}, 'goal', 'goal.problems.vary'],
  [{ result: 'constructor' }, {}, 'goal', 'goal.problems.result'],
  [{ value: '45 kW' }, {}, 'goal', 'goal.problems.value'],
  [{ value: null }, {}, 'goal', 'goal.problems.value'],
  [{ vary: 'jointOverlap' }, {}, 'goal', 'goal.problems.constant'],
  [{}, { centreDistance: 'far' }, 'centreDistance', 'problems.malformed'],
  [{}, { driverDiameter: '100' }, 'driverDiameter', 'problems.needsUnit'],
])('a goal with %j and inputs with %j are refused on %s', (change, inputs, field, key) => {
  const design = belt('1500 mm', inputs);
  const { problems } = seek({ ...design, goal: { ...design.goal, ...change } }).evaluation;
  expect(problems).toMatchObject([{ field, message: { key } }]);
});

test('a `goal` that is something else is carried along, as any unknown key is', () => {
  expect(evaluate(calculators['belt-length'], { ...belt(), goal: 'a quiet drive' }).ok).toBe(true);
});

describe('a result that moves in steps', () => {
  // 3.456 kg/m × g × 2.5 m/s × 1.05 is 88.966 W for each metre of height and of the 12.2 m for digging.
  const heightFor = (watts) => watts / (3.456 * 9.80665 * 2.5 * 1.05) - 12.2;
  const motor = (value) => seek(withGoal('bucket-elevator', MAIZE, 'height', 'motorRating', value));

  test('gives both ends of the range that meets it, and takes the nearer', () => {
    const { found, others } = motor('5.5 kW').evaluation.goal;
    expect(found.value.si).toBeCloseTo(Math.ceil(heightFor(4000) * 100) / 100, 9);
    expect(others.map(({ value }) => value.si)).toEqual([Math.floor(heightFor(5500) * 100) / 100]);
  });

  test('gives the values either side of a value that it skips, and says so', () => {
    const { goal, report, results } = motor('5 kW').evaluation;
    expect([goal.found.exact, report.notes[0].code]).toEqual([false, 'goal-not-exact']);
    expect([results.motorRating.si, goal.others[0].reached.si]).toEqual([5500, 4000]);
    const other = withGoal(
      'bucket-elevator',
      { ...MAIZE, height: goal.others[0].entry },
      'height',
      'motorRating',
      '5 kW',
    );
    expect(seek(other).evaluation.results.motorRating.si).toBe(4000);
  });
});

test('the curve marks the stretch in which a check fails', () => {
  // Spaced buckets on a 500 mm pulley need √(g r) = 1.566 m/s.
  const design = withGoal('bucket-elevator', MAIZE, 'beltSpeed', 'capacity', '25 t/h');
  const { lines, failing } = finish(
    traceCurve(finish(seekGoal(calculators['bucket-elevator'], design)).search),
  );
  for (const [speed, capacity] of lines[0]) expect(capacity).toBeCloseTo(3.456 * speed, 9);
  expect(failing).toEqual([[lines[0][0][0], expect.closeTo(1.566, 2)]]);
});

test('picks are held while the input moves, and are saved with the design', () => {
  const calculator = calculators['metric-v-belt'];
  const inputs = {
    power: '10 kW',
    driverSpeed: '2920 rpm',
    drivenSpeed: '1950 rpm',
    centreDistance: '540 mm',
  };
  const start = exampleDesign('metric-v-belt', { inputs });
  const before = evaluate(calculator, start);
  const value = written(8 * before.results.designPower.si, 'kW');
  const { design, evaluation } = seek({ ...start, goal: { vary: 'power', result: 'designPower', value } });
  expect(design.inputs.power).toBe('80 kW');
  expect(design.fromExample).not.toContain('power');
  expect(withPicks(design, evaluation).picked).toEqual(before.report.picked);
  expect(evaluation.report.notes.map(({ code }) => code)).toContain('goal-held-picks');
});

test('an empty input that stands for a value outside its limits is not offered', () => {
  // A belt with no mass has no centrifugal tension, and that field takes no zero.
  const inputs = { friction: 0.3, slackTension: '200 N' };
  const design = newDesign('belt-tension', { inputs, overrides: { smallWrap: '180 deg' } });
  const paths = finish(inputsAffecting(calculators['belt-tension'], design, 'initialTension'));
  expect(paths).toContain('friction');
  expect(paths).not.toContain('centrifugalTension');
});

describe('the search', () => {
  function roots(f, target, options) {
    const at = (x) => ({ x, y: f(x), fails: false });
    const domain = { min: 0.1, max: 1000, whole: false, start: 20, at, ...options };
    const found = finish(findRoots(domain, finish(scan(domain)), target));
    return found.map(({ kind, low, high }) => [kind, low.x, high.x]);
  }

  test('finds two solutions close beside a peak, the nearer first', () => {
    expect(roots((x) => 1 - (x - 300) ** 2, 0.75)).toEqual([
      ['exact', 299.5, 299.5],
      ['exact', 300.5, 300.5],
    ]);
  });

  test('gives the whole numbers either side', () => {
    expect(roots((x) => 1000 / x, 7, { min: 1, whole: true })).toEqual([['between', 142, 143]]);
  });

  test('finds a solution at the edge of a gap, and none within it', () => {
    const f = (x) => (x > 50 && x < 80 ? NaN : x);
    expect([roots(f, 80.01), roots(f, 60)]).toEqual([[['exact', 80.01, 80.01]], []]);
  });

  test('crosses zero', () => {
    expect(roots((x) => x + 7, 0, { min: -100 })).toEqual([['exact', -7, -7]]);
  });
});

describe('one figure of a list', () => {
  const inputs = {
    driverSpeed: '1400 rpm',
    driverDiameters: ['80 mm', '120 mm'],
    drivenDiameters: ['160 mm', '120 mm'],
  };
  const seekFor = (result) =>
    seek({
      ...newDesign('step-pulleys', { inputs }),
      goal: { vary: 'drivenDiameters.1', result, value: '2100 rpm' },
    });

  test('is a goal by its path', () => {
    // 1400 × 120/2100.
    expect(seekFor('drivenSpeeds.1').design.inputs.drivenDiameters).toEqual(['160 mm', '80 mm']);
  });

  test.each(['drivenSpeeds', 'drivenSpeeds.2', 'drivenSpeeds.length', 'drivenSpeeds.1.si'])(
    'is not %s',
    (result) => {
      expect(seekFor(result).evaluation.problems).toMatchObject([{ code: 'invalid-input', field: 'goal' }]);
    },
  );
});

test.each(REGISTRY)('$id: a result of an example comes back from a disturbed input', ({ id }) => {
  const calculator = calculators[id];
  const factors = fc.constantFrom(0.8, 0.93, 1.06, 1.25);
  fc.assert(
    fc.property(
      fc.constantFrom(...calculator.examples),
      fc.nat(),
      fc.nat(),
      factors,
      (example, i, j, factor) => {
        const design = newDesign(id, example);
        const present = evaluate(calculator, design);
        const { kinds } = present.results;
        const results = Object.entries(present.results)
          .flatMap(([key, value]) =>
            kinds ? value.map((item, at) => [`${key}.${kinds[at].id}`, item]) : [[key, value]],
          )
          .filter(([, value]) => isAmount(value));
        fc.pre(results.length > 0);
        const [result, wanted] = results[i % results.length];
        const fields = numericFields(calculator.inputs, design.inputs);
        const paths = finish(inputsAffecting(calculator, design, result));
        fc.pre(paths.length > 0);
        const vary = paths[j % paths.length];
        const variable = variableOf(vary, fields.get(vary), design.inputs, present);
        const x = Math.min(variable.max, Math.max(variable.min, variable.start * factor));
        const inputs = withEntryAt(
          design.inputs,
          vary,
          entryOf(variable, variable.whole ? Math.round(x) : x),
        );
        const value = typeof wanted === 'number' ? wanted : written(wanted.si, unitFor(wanted.as, 'si'));
        const { evaluation } = seek({ ...design, inputs, goal: { vary, result, value } });
        const where = `${example.name}: ${result} by ${vary} × ${factor}`;
        expect(evaluation.problems, where).toBeUndefined();
        expect(Math.abs(siOf(resultOf(evaluation, result)) - siOf(wanted)), where).toBeLessThanOrEqual(
          1e-8 * Math.abs(siOf(wanted)) + 1e-9,
        );
      },
    ),
    { ...seeded(calculator.deferred ? 1 : 3), endOnFailure: true },
  );
});
