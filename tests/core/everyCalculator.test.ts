import { beforeAll, describe, expect, test } from 'vitest';
import { withPicks } from '../../src/core/design/evaluate';
import { LANGUAGES } from '../../src/core/quantity/notation';
import { UNIT_SYSTEMS } from '../../src/core/quantity/quantity';
import { convert, isUnit, kindOf, unitsOf } from '../../src/core/quantity/units';
import { REGISTRY, textsOf } from '../../src/core/registry';
import { loadTexts } from '../../src/text/i18n';
import { createWriter } from '../../src/text/writer';
import { typeset } from '../../src/ui/formula/typeset';
import { calculateDesign, calculators } from '../support/calculate';
import { expectLineToHold } from '../support/lines';
import { distinct, lineKey, samplesOf } from '../support/samples';
import { unexplained, UNEXPLAINED } from '../support/symbols';
import { coreFormulas, formulasIn, unreached } from '../support/sourceFormulas';

const sourceOf = ({ symbol, formula }) => `${symbol} = ${formula}`;

/** A line for each formula that the samples show. */
const eachFormula = (samples) =>
  distinct(
    samples.flatMap(({ lines }) => lines).filter(({ formula }) => formula),
    sourceOf,
  );

/** All that a sample has to say, as messages and values. */
function wordsOf({ outcome, steps }) {
  if (!outcome.ok) return outcome.problems.map(({ message }) => message);
  const { report, results, warnings } = outcome;
  const { checks, unchecked = [], assumptions = [], keyFigures = [], notes, groups } = report;
  const resultKeys = [...Object.keys(results), ...keyFigures, ...checks.flatMap(({ voids = [] }) => voids)];
  return [
    [report.answer, report.parts, Object.values(results), Object.values(report.assumed ?? {})],
    resultKeys.map((key) => ({ key: `results.${key}` })),
    groups.filter(({ hidden }) => !hidden).map(({ title }) => ({ key: title })),
    [...checks, ...unchecked].map(({ code }) => ({ key: `checks.${code}` })),
    checks.map(({ value, limit, advice, headline }) => [value, limit, advice, headline]),
    [...notes, ...warnings, ...unchecked, ...assumptions].map(({ message }) => message),
    steps.map(({ name, text, course, lookup }) => [name, text, course, lookup?.head, lookup?.rows]),
  ];
}

/** Each different message and value once, those within messages too. */
function distinctWords(words) {
  const found = new Map();
  function add(value) {
    if (Array.isArray(value)) return `[${value.map(add)}]`;
    if (value === undefined) return '';
    const params = value.params ? Object.entries(value.params).map(([name, param]) => name + add(param)) : '';
    const key = `${typeof value} ${value.key ?? value.si ?? value} ${value.as} ${value.use} (${params})`;
    found.set(key, value);
    return key;
  }
  words.forEach((each) => each.flat(Infinity).forEach(add));
  return [...found.values()];
}

/** What is wrong with a message or value as it is shown, if anything is. */
function faultIn(value, writer) {
  const shown = writer.show(value);
  if (shown === value.key) return `no text for ${value.key}`;
  if (typeof value === 'string' && /^\w+\.[a-z]/.test(value) && writer.find(value)) return `raw key ${value}`;
  return /NaN|Infinity|undefined|\[object|\{\{/.test(shown) ? `${value.key ?? ''}: ${shown}` : undefined;
}

/** The same design with every quantity in another unit of its kind. */
function inOtherUnits(data, turn) {
  if (Array.isArray(data)) return data.map((item) => inOtherUnits(item, turn + 1));
  if (data && typeof data === 'object') {
    return Object.fromEntries(
      Object.entries(data).map(([key, item], index) => [key, inOtherUnits(item, turn + index)]),
    );
  }
  const [number, unit] = String(data).split(' ');
  if (!unit || !isUnit(unit) || Number.isNaN(Number(number))) return data;
  const units = unitsOf(kindOf(unit));
  const other = units[turn % units.length];
  return `${convert(Number(number), unit, other)} ${other}`;
}

function expectSame(got, wanted, key) {
  if (Array.isArray(wanted)) return wanted.forEach((item, index) => expectSame(got[index], item, key));
  const [a, b] = [got, wanted].map((value) => value?.si ?? value?.key ?? value);
  if (typeof b === 'number') expect(Math.abs(a - b), key).toBeLessThanOrEqual(1e-8 * Math.abs(b) + 1e-9);
  else expect(a, key).toBe(b);
}

function expectSameOutcome(got, wanted) {
  expect(got.problems).toBeUndefined();
  for (const [key, value] of Object.entries(wanted.results)) expectSame(got.results[key], value, key);
  expect(got.warnings.map(({ code }) => code)).toEqual(wanted.warnings.map(({ code }) => code));
}

// A course's own formulas are reached in courses.test.ts.
const FORMULAS = coreFormulas().filter(({ file }) => !file.startsWith('src/core/courses/'));
const ownerOf = ({ file }) => REGISTRY.find(({ id }) => file.startsWith(`src/core/calculators/${id}/`))?.id;

function expectReached(formulas, lines, id) {
  expect(
    unreached(formulas, lines.map(sourceOf)).map(({ file, row, text }) => `${file}:${row}: ${text}`),
    `No design leads to these formulas, so nothing checks them. Add one that does to the list in ` +
      `tests/fixtures/reach/${id}.json, as { "reaches": "what it shows", "inputs": {…}, "overrides": {…} }`,
  ).toEqual([]);
}

/** By calculator, for the test of the shared formulas. */
const formulaLines = {};

describe.each(REGISTRY)('$id', ({ id }) => {
  let known, reach, random, all, words, lines;
  beforeAll(async () => {
    ({ known, reach, random, all } = await samplesOf(id));
    formulaLines[id] = eachFormula(all);
    words = distinctWords(all.map(wordsOf));
    lines = distinct(
      all.flatMap((sample) => sample.lines),
      lineKey,
    );
    return () => ([known, reach, random, all, words, lines] = []);
  }, 120_000);

  test('each shown line gives its shown result, as bare numbers and as quantities', () => {
    for (const { outcome, lines } of [...known, ...reach]) {
      expect(outcome.problems).toBeUndefined();
      expect(lines.some(({ formula }) => formula)).toBe(true);
    }
    const solved = random.slice(0, 40).filter(({ outcome }) => outcome.ok);
    expect(solved).not.toEqual([]);
    const trials = [...known, ...solved, ...reach].flatMap(({ lines }, index) =>
      (index < 2 ? UNIT_SYSTEMS : [UNIT_SYSTEMS[index % 3]]).flatMap((units) =>
        lines.map((line) => ({ line, units })),
      ),
    );
    const tried = new Set(trials.map(({ line }) => sourceOf(line)));
    const rare = formulaLines[id].filter((line) => !tried.has(sourceOf(line)));
    trials.push(...rare.flatMap((line) => UNIT_SYSTEMS.map((units) => ({ line, units }))));
    for (const { line, units } of distinct(trials, ({ line, units }) => units + lineKey(line)))
      expectLineToHold(line, units);
  });

  test('every formula in its folder is reached', () => {
    expectReached(
      FORMULAS.filter((formula) => ownerOf(formula) === id),
      formulaLines[id],
      id,
    );
  });

  test('any input gives finite results or a named problem', () => {
    const isUnnamed = ({ code, field, message }) => !code || !field || message.key === 'problems.notFinite';
    expect(
      all.filter(({ outcome }) => outcome.problems?.some(isUnnamed)).map(({ design }) => design),
    ).toEqual([]);
  });

  test('assumptions and unmade checks point to real fields, and there are at most eight key figures', () => {
    const reports = all.flatMap(({ outcome }) => outcome.report ?? []);
    const fields = reports.flatMap(({ assumptions = [], unchecked = [] }) =>
      [...assumptions, ...unchecked.filter(({ field }) => field)].map(
        ({ field }) => String(field).split('.')[0],
      ),
    );
    const { inputs, overrides } = calculators[id];
    expect([...new Set(fields)].filter((key) => !(key in inputs || key in overrides))).toEqual([]);
    expect(reports.find(({ keyFigures }) => keyFigures?.length > 8)?.keyFigures).toBeUndefined();
  });

  test.each(LANGUAGES)('all that it says has its text, with every place filled (%s)', async (language) => {
    const texts = [...textsOf(id), 'goal'];
    await loadTexts(language, texts);
    const writer = createWriter({ notation: { language }, units: 'si', texts, plain: true });
    expect([...new Set(words.flatMap((value) => faultIn(value, writer) ?? []))]).toEqual([]);
    const isBroken = ({ content }) =>
      Array.isArray(content) ? content.some(isBroken) : /NaN|Infinity/.test(content);
    expect(
      lines.filter((line) => typeset(line, { language }, 'si').flat().some(isBroken)).map(sourceOf),
    ).toEqual([]);
  });

  test.each(LANGUAGES)('the hand-in explains every symbol of its steps (%s)', async (language) => {
    expect(await unexplained(id, undefined, all, language), UNEXPLAINED).toEqual([]);
  });

  test('the same design in other units gives the same answer', () => {
    for (const { design, outcome } of known) {
      for (let turn = 0; turn < 5; turn++)
        expectSameOutcome(calculateDesign(inOtherUnits(design, turn)), outcome);
    }
  });

  test('recorded picks, given back as inputs, make the same design', () => {
    for (const { design, outcome } of known) {
      const { picked } = withPicks(design, outcome);
      expectSameOutcome(calculateDesign({ ...design, inputs: { ...design.inputs, ...picked } }), outcome);
    }
  });
});

test('every formula that calculators share is reached by one of them', async () => {
  for (const { id } of REGISTRY) formulaLines[id] ??= eachFormula((await samplesOf(id)).all);
  const shared = FORMULAS.filter((formula) => !ownerOf(formula));
  expect(shared.length).toBeGreaterThan(20);
  expectReached(shared, Object.values(formulaLines).flat(), '<calculator>');
});

test('the search for unreached formulas sees strings, tables, templates and each arm of a choice', () => {
  const formulas = formulasIn(`
    const WAYS = { a: ['F = P/v'], b: ['F = T/r'] };
    const gap = open ? '(D - d)' : '(D + d)';
    lines('v = π*d*n', 'v', say('steps.speed'), \`α = asin(\${gap}/C)\`, \`n_\${k} = n_1/i\`, 'L = 2*C' + rest);
    const other = (gap) => line(\`s = \${gap}/2\`);
  `);
  const reached = ['F = P/v', 'v = π*d*n*2', 'α = asin((D - d)/C)', 'n_3 = n_1/i', 'L = 2*C + e', 's = x/2'];
  expect(unreached(formulas, reached)).toEqual([
    { row: 2, text: 'F = T/r' },
    { row: 4, text: 'v = π*d*n' },
    { row: 4, text: 'α = asin((D + d)/C)' },
  ]);
});

test('the search for faulty words finds a missing text, an unfilled place and a raw key', async () => {
  await loadTexts('en', []);
  const writer = createWriter({ notation: { language: 'en' }, units: 'si', texts: [] });
  const atMost = (limit) => ({ key: 'page.atMost', params: { limit } });
  const faultsIn = (message) => distinctWords([[message]]).flatMap((value) => faultIn(value, writer) ?? []);
  expect([5, { key: 'failures.absent' }, undefined, 'page.checks'].map(atMost).map(faultsIn)).toEqual([
    [],
    ['no text for failures.absent'],
    [expect.stringContaining('{{limit}}')],
    ['raw key page.checks'],
  ]);
});
