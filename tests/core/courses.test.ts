// What must hold for every course. Each text's own problems are in a file of their own.
import fc from 'fast-check';
import { existsSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { calculatorInCourse } from '../../src/core/courses/apply';
import { COURSES, coursesFor, courseTexts, loadCourse } from '../../src/core/courses/list';
import { stepsInCourse, symbolsIn } from '../../src/core/courses/steps';
import { symbolOf } from '../../src/core/courses/symbols';
import { resolve } from '../../src/core/design/fields';
import { readInputs } from '../../src/core/design/readInputs';
import { LANGUAGES } from '../../src/core/quantity/notation';
import { siOf, UNIT_SYSTEMS, unitFor } from '../../src/core/quantity/quantity';
import { fromSi, kindOf, unitsOf } from '../../src/core/quantity/units';
import { REGISTRY, textsOf } from '../../src/core/registry';
import { line } from '../../src/core/worksheet/step';
import { loadTexts } from '../../src/text/i18n';
import { createWriter } from '../../src/text/writer';
import { anyDesign, knownDesigns } from '../support/arbitraries';
import { calculateDesign, calculators, seeded } from '../support/calculate';
import { courseParts, workerFor } from '../support/courses';
import { expectLineToHold } from '../support/lines';
import { distinct } from '../support/samples';
import { coreFormulas, unreached } from '../support/sourceFormulas';

const RANDOM_DESIGNS = Number(process.env.COURSE_DESIGNS ?? 15);

const listed = (name) => {
  const path = `tests/fixtures/reach/${name}.json`;
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : [];
};

async function samplesOf(course) {
  const { id, calculator, examples = [] } = course;
  const designs = [
    ...examples,
    ...knownDesigns(calculator),
    ...listed(calculator),
    ...listed(`course-${id}`).filter((design) => design.calculator === calculator),
    ...fc.sample(anyDesign(calculator), seeded(RANDOM_DESIGNS)),
  ];
  return designs.map(await workerFor(course)).filter(({ outcome }) => outcome.ok);
}

const isAmount = (value) => typeof value === 'number' || typeof value?.si === 'number';
const close = (a, b) => Math.abs(a - b) <= 1e-6 * Math.max(Math.abs(a), Math.abs(b)) + 1e-12;

/** An empirical formula takes a quantity as its bare number, in a set unit. */
function sameAmount(a, b) {
  if (close(siOf(a), siOf(b))) return true;
  const [bare, quantity] = typeof a === 'number' ? [a, b] : [b, a];
  if (typeof bare !== 'number' || typeof quantity === 'number') return false;
  return unitsOf(kindOf(unitFor(quantity.as, 'si'))).some((unit) => close(bare, fromSi(quantity.si, unit)));
}

/** Each symbol beside a field or a result, with that value. */
function keyedValues({ design, outcome }, course) {
  const calculator = calculatorInCourse(calculators[design.calculator], course);
  const source = { calculator: design.calculator, course, solution: outcome.solution };
  // A given that follows from the others need only agree with them, and is replaced.
  const fields = outcome.solution.surplus?.length ? {} : readInputs(design.inputs, calculator.inputs).values;
  const given = Object.entries(fields)
    .filter(([key, si]) => typeof si === 'number' && !(key in (design.overrides ?? {})))
    .map(([key, si]) => {
      const { measure } = resolve(calculator.inputs[key], design.inputs);
      return [key, measure ? { si, as: measure } : si];
    });
  return [
    ...given.map(([key, value]) => ({
      symbol: symbolOf(source, 'field', key),
      value,
      where: `field ${key}`,
    })),
    ...Object.entries(outcome.results).map(([key, value]) => ({
      symbol: symbolOf(source, 'result', key),
      value,
      where: `result ${key}`,
    })),
  ].filter(({ symbol, value }) => symbol && isAmount(value));
}

/** The two points of an interpolation belong to their one line. */
const isTablePoint = ({ formula = '' }, symbol) =>
  /_[12]$/.test(symbol) && /^(\S+)_1 \+ .*\*\(\1_2 - \1_1\)$/.test(formula);

/** Each position of a belt on step pulleys is worked in the same symbols. */
const positionOf = ({ params }) => (params?.step > 1 ? ` at step ${params.step}` : '');

const stepValues = (steps) =>
  steps.flatMap(({ name, lines = [], beyondCourse }) =>
    lines.flatMap((each) =>
      symbolsIn(each)
        .filter((symbol) => symbol === each.symbol || !isTablePoint(each, symbol))
        .map((symbol) => ({
          symbol: symbol + positionOf(name),
          value: each.values[symbol],
          where: name.key,
          beyondCourse,
        })),
    ),
  );

/** The symbols of the course that stand for two values. Steps beyond it may reuse symbols among themselves. */
function clashesIn(uses) {
  const firsts = new Map(uses.filter(({ beyondCourse }) => !beyondCourse).map((use) => [use.symbol, use]));
  return uses
    .filter(({ symbol, value }) => firsts.has(symbol) && !sameAmount(value, firsts.get(symbol).value))
    .map(({ symbol, where }) => `${symbol}: ${where} and ${firsts.get(symbol).where}`);
}

const sourceOf = ({ symbol, formula }) => `${symbol} = ${formula}`;
const FORMULAS = coreFormulas();

describe.each(COURSES)('$id', ({ id }) => {
  const parts = courseParts.filter((part) => part.id === id);
  const samples = {};
  const covered = (course) =>
    samples[course.calculator].filter(({ outcome }) => course.covers?.(outcome.solution) !== false);
  beforeAll(async () => {
    for (const course of parts) samples[course.calculator] = await samplesOf(course);
  }, 120_000);

  describe.each(parts)('$calculator', (course) => {
    const calculator = calculatorInCourse(calculators[course.calculator], course);

    test('its defaults and questions are inputs, and its examples solve', async () => {
      const named = [...Object.keys(course.defaults ?? {}), ...(course.asks ?? [])];
      expect(named.filter((key) => !(key in calculator.inputs))).toEqual([]);
      const work = await workerFor(course);
      expect(calculator.examples.map((example) => work(example).outcome.problems).filter(Boolean)).toEqual(
        [],
      );
    });

    test('each shown line, keyed in, gives its shown result', () => {
      const trials = covered(course).flatMap(({ lines, outcome }, index) =>
        lines.flatMap((each) =>
          [calculator.units?.(outcome.solution) ?? 'si', UNIT_SYSTEMS[index % 3]].map((units) => ({
            each,
            units,
            key: `${sourceOf(each)} ${JSON.stringify(units)} ${index < 3 ? index : ''}`,
          })),
        ),
      );
      expect(trials.length).toBeGreaterThan(0);
      for (const { each, units } of distinct(trials, ({ key }) => key)) expectLineToHold(each, units);
    });

    test('no symbol stands for two things, in its steps, fields and results', () => {
      const clashes = covered(course).flatMap((sample) =>
        clashesIn([...keyedValues(sample, course), ...stepValues(sample.steps)]),
      );
      expect([...new Set(clashes)]).toEqual([]);
    });

    test.each(LANGUAGES)('its steps and examples have their texts (%s)', async (language) => {
      const texts = [courseTexts(id), 'courses', ...textsOf(course.calculator)];
      await loadTexts(language, texts);
      const { show } = createWriter({ notation: { language }, units: 'si', texts, plain: true });
      const messages = [
        ...[`courses.names.${id}`, `courses.about.${id}`].map((key) => ({ key })),
        ...calculator.examples.map(({ name }) => ({ key: name })),
        ...samples[course.calculator].flatMap(({ steps }) =>
          steps.flatMap(({ name, text, course, lookup }) => [name, text, course, ...(lookup?.head ?? [])]),
        ),
      ].filter((message) => message?.key);
      const faulty = (message) => show(message) === message.key || /NaN|undefined|\{\{/.test(show(message));
      expect(distinct(messages, ({ key }) => key).filter(faulty)).toEqual([]);
    });
  });

  test('a symbol is the same kind of quantity in all its calculators', () => {
    const kinds = {};
    for (const { symbol, value, beyondCourse } of parts
      .flatMap(covered)
      .flatMap(({ steps }) => stepValues(steps)))
      if (value.as && !beyondCourse) (kinds[symbol] ??= new Set()).add(kindOf(unitFor(value.as, 'si')));
    expect(Object.entries(kinds).filter(([, found]) => found.size > 1)).toEqual([]);
  });

  test('every formula in its folder is reached', () => {
    const shown = new Set(
      Object.values(samples).flatMap((each) => each.flatMap(({ lines }) => lines.map(sourceOf))),
    );
    const own = FORMULAS.filter(({ file }) => file.startsWith(`src/core/courses/${id}/`));
    expect(
      unreached(own, [...shown]).map(({ file, row, text }) => `${file}:${row}: ${text}`),
      `Add a design that leads to each to tests/fixtures/reach/course-${id}.json, with its "calculator"`,
    ).toEqual([]);
  });
});

test('the search for clashes finds a symbol that a renaming has taken twice', () => {
  const values = { T: 180, N_s: 720, N_d: 530 };
  const steps = ['N_s = 4*T', 'N_d'].map((source) => ({
    name: { key: source },
    lines: [line(source, values)],
  }));
  const clashesWith = (symbols) => clashesIn(stepValues(stepsInCourse({ symbols }, {}, steps)));
  expect(clashesWith({ N_d: 'N_s' })).toEqual(['N_s: N_s = 4*T and N_d']);
  expect(clashesWith({ N_d: 'N_s', N_s: 'N_stat' })).toEqual([]);
});

test.each(REGISTRY)(
  'with no course, the symbol of a key of $id has its value in the steps',
  async ({ id }) => {
    const { steps } = await calculators[id].loadSteps();
    const wrong = knownDesigns(id)
      .filter(({ goal }) => !goal)
      .flatMap((design) => {
        const outcome = calculateDesign(design);
        const shown = stepValues(steps(outcome.solution));
        return keyedValues({ design, outcome }).filter(({ symbol, value }) => {
          const uses = shown.filter((use) => use.symbol === symbol);
          return uses.length > 0 && !uses.some((use) => sameAmount(use.value, value));
        });
      });
    expect([...new Set(wrong.map(({ symbol, where }) => `${where}: ${symbol}`))]).toEqual([]);
  },
);

test('the calculators that keep room for a course are those that have one', () => {
  expect(REGISTRY.filter(({ id, taught }) => !!taught !== coursesFor(id).length > 0)).toEqual([]);
});

test('a course that is unknown, or is for another calculator, loads as none', async () => {
  for (const course of ['later-course', 'polish-spz', '../list', 7, { id: 'polish-spz' }, undefined])
    expect(await loadCourse({ calculator: 'belt-path', course })).toBeUndefined();
});
