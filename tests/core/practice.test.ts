import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { coursesFor } from '../../src/core/courses/list';
import { readAnswer } from '../../src/core/practice/answer';
import { kindNamed, KINDS, TOPICS } from '../../src/core/practice/catalogue';
import { compute, symbolsIn } from '../../src/core/practice/compute';
import { hash } from '../../src/core/practice/dice';
import { dataOf } from '../../src/core/practice/exercise';
import { linesOf } from '../../src/core/practice/lines';
import { loadKind } from '../../src/core/practice/load';
import { mark, slipsOf } from '../../src/core/practice/mark';
import { progressOf } from '../../src/core/practice/progress';
import { MOST_VARIANTS, variantSeeds } from '../../src/core/practice/sheets';
import { toSi } from '../../src/core/quantity/units';
import { seeded } from '../support/calculate';
import { expectLineToHold } from '../support/lines';

/** `SEEDS=2000` tries a new kind more widely. */
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 32) }, (_, index) => index + 1);
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { statements, slips: slipTexts } = readJson('locales/en/practice.json');

const first = async (id, course) => (await loadKind(kindNamed(id), course)).exercise(1);
const si = (text) => (typeof text === 'number' ? text : toSi(parseFloat(text), text.split(' ')[1]));
const inSi = (entries) => Object.fromEntries(Object.entries(entries).map(([key, text]) => [key, si(text)]));
const nameOf = ({ is, slip }) => slip ?? is;
const marked = (exercise, entries) => Object.values(mark(exercise, inSi(entries))).map(nameOf);
const apart = (a, b) => Math.abs(a / b - 1);

test('there are at least fifteen kinds, on eight topics, each with its own id', () => {
  expect(new Set(KINDS.map(({ id }) => id)).size).toBe(KINDS.length);
  expect(KINDS.length).toBeGreaterThanOrEqual(15);
  expect(TOPICS).toHaveLength(8);
});

describe.each(KINDS)('$id', async (kind) => {
  const plain = await loadKind(kind);
  const inCourses = await Promise.all(coursesFor(kind.calculator).map(({ id }) => loadKind(kind, id)));
  let solved;
  /** Every seed with no course, and a quarter of them in each course. */
  const exercises = () =>
    (solved ??= [
      ...SEEDS.map(plain.exercise),
      ...inCourses.flatMap(({ exercise }) => SEEDS.slice(0, SEEDS.length / 4).map(exercise)),
    ]);
  const label = ({ seed, design }, symbol = '') => `seed ${seed} ${design.course ?? ''} ${symbol}`;

  test('is solved by its calculator, and passes every check', () => {
    expect(exercises().flatMap((each) => (each.verdict === 'passes' ? [] : label(each)))).toEqual([]);
  });

  test('states all its data, and they are enough to work every step by hand', () => {
    const told = [...statements[kind.id].matchAll(/\{\{(.+?)\}\}/g)].map(([, symbol]) => symbol);
    const faults = exercises().flatMap((exercise) => {
      const { given, numbers, readings } = exercise;
      const known = Object.fromEntries(told.map((symbol) => [symbol, numbers[symbol]]));
      return kind.questions.flatMap(({ symbol, formula, first: sides = [] }) => {
        for (const [side, source] of sides) known[side] = compute(source, known);
        const { extract, range } = readings[symbol] ?? {};
        // A table must show the answer, or the entries either side of it. Lengths are listed in mm.
        const cells = extract?.rows.flatMap((row) => row.cells);
        const listed = (value) =>
          cells.some((cell) => [cell, cell / 1000].some((x) => apart(x, value) < 1e-9));
        const read = extract && (range ?? [numbers[symbol]]).every(listed) ? numbers[symbol] : NaN;
        known[symbol] = formula ? compute(formula, known) : read;
        return apart(known[symbol], numbers[symbol]) < 0.001 && !(symbol in given)
          ? []
          : label(exercise, symbol);
      });
    });
    expect(faults).toEqual([]);
    expect(told.toSorted()).toEqual(Object.keys(exercises()[0].given).sort());
  });

  test('has round data', () => {
    const numbers = exercises().flatMap(({ data }) =>
      Object.values(data).map(parseFloat).filter(Number.isFinite),
    );
    expect(numbers.filter((value) => Number(value.toPrecision(3)) !== value)).toEqual([]);
  });

  test('marks the right answers right, also 0.9 % off', () => {
    const faults = exercises().flatMap((exercise) =>
      [0, 0.009, -0.009].flatMap((error) => {
        const entered = kind.questions.map(({ symbol, exact }) => [
          symbol,
          exercise.numbers[symbol] * (exact ? 1 : 1 + error),
        ]);
        const marks = Object.values(mark(exercise, Object.fromEntries(entered)));
        return marks.filter(({ is }) => is === 'right').length === entered.length ? [] : label(exercise);
      }),
    );
    expect(faults).toEqual([]);
  });

  test('names each slip, unless it happens to give the answer', () => {
    for (const question of kind.questions) {
      const { symbol, exact } = question;
      const named = new Map(Object.keys(question.slips ?? {}).map((slip) => [slip, 0]));
      const missed = exercises().flatMap((exercise) =>
        slipsOf(exercise, question).flatMap(([slip, value]) => {
          if (apart(value, exercise.numbers[symbol]) <= (exact ? 0 : 0.0101)) return [];
          if (named.has(slip)) named.set(slip, named.get(slip) + 1);
          const got = nameOf(mark(exercise, { [symbol]: Number(value.toPrecision(5)) })[symbol]);
          return got === slip ? [] : `${label(exercise, symbol)}: ${slip} is marked ${got}`;
        }),
      );
      expect(missed).toEqual([]);
      expect([...named].filter(([, times]) => times < 0.75 * exercises().length)).toEqual([]);
    }
  });

  test('takes a random wrong value for wrong, and hardly ever for a slip', () => {
    const factors = fc.sample(fc.noBias(fc.integer({ min: 1060, max: 4000 })), seeded(8));
    const marks = exercises().flatMap((exercise) =>
      kind.questions.flatMap(({ symbol }) =>
        factors.map((thousandths, turn) => {
          const factor = (thousandths / 1000) * (1 + (hash(`${exercise.seed} ${symbol}`) % 100) / 1000);
          return mark(exercise, { [symbol]: exercise.numbers[symbol] * factor ** (turn % 2 ? 1 : -1) })[
            symbol
          ].is;
        }),
      ),
    );
    expect(marks.filter((is) => is === 'right' || is === 'follows')).toEqual([]);
    // Each slip claims a band 2 % wide, which a random value may hit.
    expect(marks.filter((is) => is === 'slip').length / marks.length).toBeLessThan(0.03);
  });

  test('follows a wrong value into the steps that use it', () => {
    const faults = exercises().flatMap((exercise) =>
      kind.questions.flatMap(({ symbol: later, formula = '', first: sides = [] }) =>
        kind.questions
          .filter(({ symbol }) => symbolsIn(formula).includes(symbol))
          .flatMap(({ symbol: earlier }) => {
            // The other steps are entered rightly.
            const own = { ...exercise.numbers, [earlier]: 1.3 * exercise.numbers[earlier] };
            for (const [side, source] of sides) own[side] = compute(source, own);
            own[later] = compute(formula, own);
            const marks = mark(exercise, own);
            const wanted = apart(own[later], exercise.numbers[later]) <= 0.01 ? 'right' : 'follows';
            return marks[later].is === wanted && marks[earlier].is !== 'right' ? [] : label(exercise, later);
          }),
      ),
    );
    expect(faults).toEqual([]);
  });

  test('gives hints that can be keyed in, with no symbol for two things', () => {
    for (const exercise of [plain, ...inCourses].map((loaded) => loaded.exercise(1))) {
      const shown = Object.keys(exercise.amounts).map((symbol) => exercise.symbols[symbol] ?? symbol);
      expect(new Set(shown).size).toBe(shown.length);
      for (const question of kind.questions) {
        const { first: sides, own } = linesOf(exercise, question);
        for (const line of [...sides, own]) expectLineToHold(line, exercise.units);
      }
    }
  });

  test('has a different variant for each of a large class', () => {
    const seeds = variantSeeds(kind, 7, MOST_VARIANTS);
    expect(new Set(seeds.map((seed) => JSON.stringify(dataOf(kind, seed)))).size).toBe(MOST_VARIANTS);
    expect(variantSeeds(kind, 7, 30)).toEqual(seeds.slice(0, 30));
  });
});

describe('released seeds', () => {
  // A record of what was released, not of what is right. A new kind adds an entry; no entry may change.
  const pinned = readJson('tests/fixtures/practice-seeds.json');
  const digest = (problems) => hash(JSON.stringify(problems)).toString(16);
  const hundred = Array.from({ length: 100 }, (_, index) => index + 1);
  const recordOf = (kind) => ({
    first: dataOf(kind, 1),
    hundred: digest(hundred.map((seed) => dataOf(kind, seed))),
    converted: digest(
      ['us', 'technical'].map((units) => hundred.slice(0, 20).map((seed) => dataOf(kind, seed, units))),
    ),
    set2026: digest(variantSeeds(kind, 2026, 30).map((seed) => dataOf(kind, seed))),
  });

  test('give the same problems as when they were released', () => {
    expect(Object.fromEntries(KINDS.map((kind) => [kind.id, recordOf(kind)]))).toEqual(pinned);
  });

  test('also under a course, whose units restate the data', async () => {
    const underCourses = readJson('tests/fixtures/practice-course-seeds.json');
    const now = {};
    for (const name of Object.keys(underCourses)) {
      const [id, course] = name.split(' ');
      const { kind, units } = await loadKind(kindNamed(id), course);
      now[name] = digest(hundred.slice(0, 20).map((seed) => dataOf(kind, seed, units)));
    }
    expect(now).toEqual(underCourses);
  });

  test('hash as FNV-1a does, by its published test vectors', () => {
    expect(['', 'a', 'foobar'].map(hash)).toEqual([0x811c9dc5, 0xe40c292c, 0xbf9cf968]);
  });
});

// Worked by hand from the statement of each kind's first problem, whose data are in practice-seeds.json.
test.each([
  ['open-length', { θ: '170.99 deg', L_s: '697.84 mm', L: '2016.9 mm' }],
  ['crossed-length', { θ: '200.16 deg', L_s: '1575.3 mm', L: '4128.8 mm' }],
  ['two-stages', { n_2: '647.32 rpm', n_3: '225.58 rpm', i: 6.428, P_3: '1.9835 kW', T_3: '83.97 N*m' }],
  [
    'cone-pulleys',
    { d_2: '443.08 mm', d_3: '239.64 mm', d_4: '383.43 mm', d_5: '334.11 mm', d_6: '288.96 mm' },
  ],
  ['point-of-slip', { E: 2.0311, F_2: '482.8 N', P: '2489 W' }],
  ['groove-grip', { v: '4.2223 m/s', μ_e: 0.43, E: 3.2005, F_2: '124.98 N', P: '1161.2 W' }],
  [
    'flat-width',
    { v: '16.163 m/s', θ: '172.61 deg', E: 2.8702, P_d: '8.25 kW', ΔF: '510.4 N', b_min: '78.67 mm' },
  ],
  [
    'v-belt-layout',
    { i: 2, n_2: '735 rpm', L_0: '1967.3 mm', L: '2000 mm', C: '666.46 mm', θ: '167.94 deg' },
  ],
  ['v-belt-count', { K_s: 1.2, P_d: '6.6 kW', K_θ: 0.96625, P_r: '2.4505 kW', z_0: 2.693, z: 3 }],
  ['chain-links', { d_1: '101.33 mm', X_0: 102.49, X: 104, C: '459.62 mm' }],
  [
    'conveyor-power',
    { W_m: '57.778 kg/m', F_c: '3699.4 N', F_r: '264.78 N', F_H: '5666.1 N', P_b: '12.788 kW' },
  ],
  ['conveyor-tensions', { T_e: '22095 N', C_w: 0.38, T_2: '8396 N', T_1: '30491 N', m: '1712.3 kg' }],
])('%s agrees with a hand calculation', async (id, byHand) => {
  const { numbers } = await first(id);
  for (const [symbol, value] of Object.entries(inSi(byHand)))
    expect(apart(numbers[symbol], value), symbol).toBeLessThan(3e-4);
});

// Each is the mistake made by hand on the same problems.
test.each([
  ['degrees-for-radians', 'point-of-slip', { E: Math.exp(0.28 * 145) }],
  ['degrees-for-radians', 'open-length', { θ: '2.984 deg' }],
  ['radius-for-diameter', 'groove-grip', { v: '2.11 m/s' }],
  ['ratio-upside-down', 'two-stages', { n_2: '3248 rpm' }],
  ['rpm-not-divided', 'groove-grip', { v: '253.3 m/s' }],
  ['wrong-wrap', 'open-length', { θ: '189 deg' }],
  ['wrong-wrap', 'flat-width', { E: 3.142 }],
  ['full-groove-angle', 'groove-grip', { μ_e: 0.227 }],
  ['kgf-for-newtons', 'point-of-slip', { F_2: '49.2 N' }],
  ['kgf-for-newtons', 'point-of-slip', { P: '254 W' }],
  ['belts-rounded-down', 'v-belt-count', { z: 2 }],
  ['odd-links', 'chain-links', { X: 103 }],
  ['thousand', 'point-of-slip', { P: '2489 kW' }],
  ['tonnes-an-hour', 'conveyor-power', { W_m: '208 kg/m' }],
])('%s is named in %s', async (slip, id, entered) => {
  expect(marked(await first(id), entered)).toEqual([slip]);
});

test('every slip that has a text can be made', async () => {
  const exercises = await Promise.all(KINDS.map(({ id }) => first(id)));
  const made = exercises.flatMap((each) =>
    each.kind.questions.flatMap((question) => slipsOf(each, question)),
  );
  expect(new Set(made.map(([slip]) => slip))).toEqual(new Set(Object.keys(slipTexts)));
});

describe('marking', () => {
  test('1 % is the limit, and a count has none', async () => {
    const chain = await first('chain-links');
    expect(marked(chain, { d_1: '102.3 mm' })).toEqual(['right']);
    expect(marked(chain, { d_1: '102.4 mm' })).toEqual(['wrong']);
    expect(marked(chain, { X: 105 })).toEqual(['wrong']);
  });

  test('a wrong value is followed through a step that was skipped', async () => {
    // With E = 2.5: F₂ = 392.3 N, P = (980.7 − 392.3) · 5 = 2942 W.
    expect(marked(await first('point-of-slip'), { E: 2.5, P: '2942 W' })).toEqual(['wrong', 'follows']);
  });

  test('a slip is named on top of an earlier wrong value', async () => {
    expect(marked(await first('point-of-slip'), { E: 2.5, F_2: '40 N' })).toEqual([
      'wrong',
      'kgf-for-newtons',
    ]);
  });

  test('a stock length follows the student’s own calculated one', async () => {
    const layout = await first('v-belt-layout');
    expect(marked(layout, { L_0: '1820 mm', L: '1800 mm' })).toEqual(['wrong', 'follows']);
    expect(marked(layout, { L_0: '1967 mm', L: '1900 mm' })).toEqual(['right', 'wrong']);
  });

  test('either neighbour in a table is a right reading, and what is worked from it is right', async () => {
    // (13 − 5.6)/31.07 = 0.238, between 0.97 and 0.96. P_r = 5.424 hp · 0.97 · 1.
    const inch = await first('inch-belt-count');
    expect(marked(inch, { K_θ: 0.97, P_r: '5.261 hp' })).toEqual(['right', 'right']);
    expect(marked(inch, { K_θ: 0.94 })).toEqual(['wrong']);
  });

  test('errors within the tolerance may add up', async () => {
    // T_e is 0.9 % high, and T₂ another 0.9 % above what follows from it.
    expect(marked(await first('conveyor-tensions'), { T_e: '22294 N', T_2: '8548 N' })).toEqual([
      'right',
      'right',
    ]);
  });

  test.each([
    ['2489', 'en', 'W'],
    ['2,49', 'pl', undefined],
    ['۲٫۴۹', 'fa', 'kW'],
    ['۲/۴۹', 'fa', 'kW'],
    ['3,38 KM', 'pl', 'kW'],
    ['3.34 hp', 'en', 'W'],
  ])('%s is read in %s beside %s, and is right', async (typed, language, unit) => {
    const work = { P: { answer: { typed, language, unit }, checked: true } };
    expect(progressOf(await first('point-of-slip'), work).marks).toEqual({ P: { is: 'right' } });
  });

  test('text that is not a power is refused, not marked', async () => {
    const exercise = await first('point-of-slip');
    const refusal = (typed) => readAnswer(exercise, 'P', { typed, language: 'en' }).refused.key;
    expect(['2.49 mm', 'x', '2,489'].map(refusal)).toEqual([
      'problems.wrongUnit',
      'problems.malformed',
      'problems.ambiguous',
    ]);
  });

  test('a problem is finished when each step is checked right or shown', async () => {
    const exercise = await first('point-of-slip');
    const step = (typed, checked = true) => ({ answer: { typed, language: 'en' }, checked });
    const work = { E: step('2.03'), F_2: { ...step('1'), shown: true }, P: step('2.49', false) };
    expect(progressOf(exercise, work)).toMatchObject({ done: 2, finished: false });
    expect(progressOf(exercise, { ...work, P: step('2.49') })).toMatchObject({ done: 3, finished: true });
  });
});

describe('under a course', () => {
  test('symbols are the course’s, and the design opens in it', async () => {
    const exercise = await first('v-belt-count', 'polish-spz');
    const { own } = linesOf(exercise, exercise.kind.questions[1]);
    expect([own.symbol, own.formula, exercise.design.course]).toEqual(['P_o', 'k_T*P', 'polish-spz']);
  });

  test('a course in kgf has no g in its formulas', async () => {
    const lift = async (course) => {
      const exercise = await first('conveyor-power', course);
      return linesOf(exercise, exercise.kind.questions[3]).own.formula;
    };
    expect([await lift(), await lift('conveyor-handbook')]).toEqual(['H*g*W_m', 'H*W_m']);
  });

  test('a course that does not cover the calculator changes nothing', async () => {
    expect(await first('chain-pull', 'polish-spz')).toEqual(await first('chain-pull'));
  });

  test('data are restated as round figures of the course’s units', () => {
    // 140, 250 and 700 mm are 5.51, 9.84 and 27.6 in.
    const kind = kindNamed('open-length');
    expect(dataOf(kind, 1, 'us')).toEqual({ d: '5.5 in', D: '9.8 in', C: '28 in' });
    expect(dataOf(kindNamed('centre-distance'), 1, { base: 'si', length: 'cm' }).d).toBe('22.4 cm');
  });
});
