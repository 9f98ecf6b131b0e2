import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { soughtResults } from '../src/app/print/handIn/sought';
import { symbolList } from '../src/app/print/handIn/symbolList';
import { LANGUAGES } from '../src/core/quantity/notation';
import { REGISTRY } from '../src/core/registry';
import { line } from '../src/core/worksheet/step';
import { typeset } from '../src/ui/formula/typeset';
import { anyDesign, knownDesigns } from './support/arbitraries';
import { calculators, seeded } from './support/calculate';
import { courseParts, workerFor } from './support/courses';
import { handInWriter, unexplained, UNEXPLAINED } from './support/symbols';

const FAN = { power: '10 kW', driverSpeed: '2920 rpm', drivenSpeed: '1950 rpm', smallDiameter: '160 mm' };
const polish = courseParts.find(({ id }) => id === 'polish-spz');

async function handIn(calculator, design, { course, language, units } = {}) {
  const work = await workerFor(course ?? { calculator, symbols: {} });
  const worked = work(design);
  const source = { calculator, course, solution: worked.outcome.solution };
  const steps = worked.steps.filter(({ beyondCourse }) => !beyondCourse);
  const listed = symbolList(source, steps, await handInWriter(calculator, course, language, units));
  const symbols = listed.map(({ symbol }) => symbol);
  return {
    symbols,
    steps,
    entries: (name) => listed.filter(({ symbol }) => symbol === name),
    sought: soughtResults(source, calculators[calculator], { ...worked.outcome, design }, symbols),
  };
}

describe('the list of symbols', () => {
  test('gives meanings, and units in the reader’s system', async () => {
    const { entries } = await handIn('metric-v-belt', { inputs: FAN }, { units: 'us' });
    expect(['P_d', 'K_θ', 'L_s', 'y_1'].flatMap(entries)).toMatchObject([
      { meaning: 'Design power', units: ['hp'] },
      { meaning: 'Arc-of-contact factor', units: [] },
      { meaning: 'Free span', units: ['in'] },
      { meaning: 'Table values at those entries', units: undefined },
    ]);
  });

  test('follows the course: N_s is the load at rest here, and the running one in the Polish course', async () => {
    const [own, taught] = await Promise.all(
      [undefined, polish].map((course) => handIn('metric-v-belt', { inputs: FAN }, { course })),
    );
    expect(own.entries('N_s')).toMatchObject([{ meaning: 'Shaft load at rest' }]);
    expect(taught.entries('N_s')).toMatchObject([{ meaning: 'Shaft load when running' }]);
    expect(taught.entries('A')).toMatchObject([{ meaning: 'Centre distance', units: ['mm'] }]);
    expect(taught.symbols).not.toContain('C');
  });

  test('has a row for each meaning of a symbol, with the steps that use it so', async () => {
    const { entries, steps } = await handIn('conveyor', calculators.conveyor.examples[0]);
    const stepsOf = (meaning) =>
      entries('E')
        .find((entry) => entry.meaning === meaning)
        .steps.map((number) => steps[number - 1].name.key);
    expect(stepsOf('Young’s modulus of steel')).toEqual(['steps.shaft']);
    expect(stepsOf('Belt modulus')).toContain('steps.trough');
  });

  test('is in the order of the alphabet, Greek last', async () => {
    const inputs = {
      driverDiameter: '200 mm',
      drivenDiameter: '100 mm',
      centreDistance: '500 mm',
    };
    const { symbols } = await handIn('belt-length', { inputs });
    expect(symbols.join(' ')).toBe('C D d L L_h L_s α θ θ_D');
  });

  test.each(courseParts)('explains every symbol of $id on $calculator', async (course) => {
    const designs = [
      ...(course.examples ?? []),
      ...knownDesigns(course.calculator),
      ...fc.sample(anyDesign(course.calculator), seeded(20)),
    ];
    const samples = designs.map(await workerFor(course));
    for (const language of LANGUAGES)
      expect(await unexplained(course.calculator, course, samples, language), UNEXPLAINED).toEqual([]);
  });

  test('the search for unexplained symbols finds one', async () => {
    const steps = [{ name: { key: 'steps.wraps' }, lines: [line('C = 2*ξ', { C: 2, ξ: 1 })] }];
    expect(await unexplained('belt-length', undefined, [{ outcome: {}, steps }], 'pl')).toEqual([
      'ξ in steps.wraps',
    ]);
  });
});

describe('what is sought', () => {
  test('is what was not given', async () => {
    const pulleys = { driverDiameter: '200 mm', drivenDiameter: '100 mm' };
    const length = await handIn('belt-length', { inputs: { ...pulleys, centreDistance: '0.5 m' } });
    expect(length.sought).toContain('length');
    expect(length.sought).not.toContain('centreDistance');
    const distance = await handIn('belt-length', { inputs: { ...pulleys, length: '1500 mm' } });
    expect(distance.sought).toContain('centreDistance');
    expect(distance.sought).not.toContain('length');
  });

  test('has the real centre distance beside a wanted one, and only what the working finds', async () => {
    const inputs = { ...FAN, centreDistance: '540 mm', deflectionTest: 'fixed-force' };
    const { sought } = await handIn('metric-v-belt', { inputs });
    expect(sought).toEqual(expect.arrayContaining(['centreDistance', 'beltCount', 'testDeflection']));
    for (const key of ['smallDiameter', 'capacity', 'fixedDeflection']) expect(sought).not.toContain(key);
  });

  test.each(REGISTRY)('is never nothing in an example of $id', async ({ id }) => {
    for (const example of calculators[id].examples)
      expect((await handIn(id, example)).sought, example.name).not.toEqual([]);
  });
});

test('a long root is cut into pieces for the screen, and keeps its bar on paper', () => {
  const root = line('R = sqrt(a^2 + b^2 + c^2)', { R: 3, a: 1, b: 2, c: 2 });
  const tags = (whole) =>
    typeset(root, { language: 'en' }, 'si', whole)
      .slice(1, 3)
      .flat()
      .map(({ tag }) => tag);
  expect(tags(false)).toEqual(Array(6).fill('mrow'));
  expect(tags(true)).toEqual(['msqrt', 'msqrt']);
});
