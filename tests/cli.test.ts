import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { LIMITS } from '../src/core/design/design';
import { casesOf } from './support/calculate';

const folder = mkdtempSync(join(tmpdir(), 'beltwright-'));
afterAll(() => rmSync(folder, { recursive: true }));
const run = (...args) => spawnSync(process.execPath, ['dist/cli.js', ...args], { encoding: 'utf8' });
const linesOf = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const designOf = (name) => casesOf('metric-v-belt').find(({ id }) => id === name).design;

function fileOf(name, content = JSON.stringify(designOf(name))) {
  const path = join(folder, `${name}.json`);
  writeFileSync(path, content);
  return path;
}

test('calc takes a course’s defaults, and notes a course that it does not have', () => {
  const { inputs } = designOf('fan');
  const files = ['polish-spz', 'later-course'].map((course) =>
    fileOf(course, JSON.stringify({ format: 1, calculator: 'metric-v-belt', course, inputs })),
  );
  const [known, unknown] = linesOf(run('calc', ...files));
  // The Polish example prints 0.98. Its table gives 0.976 at 90/526.
  expect([known, unknown].map(({ results }) => results.arcFactor)).toEqual([0.98, expect.closeTo(0.976, 3)]);
  expect([known, unknown].map(({ notes }) => notes[0].code === 'unknown-course')).toEqual([false, true]);
});

test('calc prints a line per file, in order, and exits 1 if any was refused', () => {
  const output = run('calc', fileOf('fan'), fileOf('belt-too-short'), join(folder, 'absent.json'));
  expect(output.status).toBe(1);
  expect(linesOf(output)).toMatchObject([
    {
      ok: true,
      results: {
        belt: 'SPZ 1700',
        beltCount: 2,
        centreDistance: { value: expect.closeTo(526.061, 3), unit: 'mm' },
      },
      warnings: [],
    },
    {
      ok: false,
      problems: [
        { code: 'belt-too-short', field: 'length', message: expect.stringContaining('longer than') },
      ],
    },
    { ok: false, problems: [{ code: 'invalid-input', field: 'file' }] },
  ]);
});

test('a warning is no refusal, and comes in the chosen language and units', () => {
  const output = run('calc', '--lang', 'pl', '--units', 'us', fileOf('check-existing'));
  const [{ warnings, results }] = linesOf(output);
  expect(output.status).toBe(0);
  expect(warnings).toEqual([{ code: 'overloaded', message: expect.stringContaining('przeciążone') }]);
  expect(results.length).toEqual({ value: expect.closeTo(1600 / 25.4, 9), unit: 'in' });
});

test('calc gives the verdict, the unmade checks, the unsafe defaults and the voided results', () => {
  const inputs = { profile: '8M', driverTeeth: 24, drivenTeeth: 48, centreDistance: '255 mm' };
  const timing = fileOf('timing', JSON.stringify({ format: 1, calculator: 'timing-belt', inputs }));
  const output = run('calc', fileOf('fan'), fileOf('check-existing'), timing);
  const [sound, overloaded, unrated] = linesOf(output);
  expect(output.status).toBe(0);
  expect(sound).toMatchObject({ verdict: 'passes', unchecked: [], assumptions: [], voided: [] });

  expect(overloaded.verdict).toBe('fails');
  expect(overloaded.voided).toContain('staticTension');
  expect(overloaded.voided).not.toContain('centreDistance');
  expect(Object.keys(overloaded.results)).toEqual(expect.arrayContaining(overloaded.voided));
  // Its file gives the duty, but not the hours.
  expect(overloaded.assumptions).toContainEqual({
    field: 'hoursPerDay',
    message: expect.stringContaining('hours'),
  });

  expect(unrated).toMatchObject({ verdict: 'incomplete', warnings: [] });
  expect(unrated.unchecked).toContainEqual({ code: 'overloaded', message: expect.stringContaining('power') });
});

test('a file is read up to the size limit, and not a byte past it', () => {
  const padded = (size) => fileOf(`padded-${size}`, JSON.stringify(designOf('fan')).padEnd(size));
  expect(linesOf(run('calc', padded(LIMITS.fileBytes), padded(LIMITS.fileBytes + 1)))).toMatchObject([
    { ok: true },
    { ok: false, problems: [{ code: 'too-large', field: 'file' }] },
  ]);
});

test.skipIf(process.platform === 'win32')(
  'a stream that never ends is refused at the size limit',
  async () => {
    const path = join(folder, 'pipe');
    execFileSync('mkfifo', [path]);
    const child = spawn(process.execPath, ['dist/cli.js', 'calc', path], { timeout: 60_000 });
    // The pipe is never closed, and it breaks when the command stops reading.
    const pipe = createWriteStream(path).on('error', () => {});
    pipe.write(' '.repeat(2 * LIMITS.fileBytes));
    const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
    pipe.destroy();
    expect(status).toBe(1);
    expect(linesOf({ stdout })).toMatchObject([{ problems: [{ code: 'too-large', field: 'file' }] }]);
  },
);

test('fromExample changes nothing that the command prints', () => {
  const marked = fileOf('marked', JSON.stringify({ ...designOf('fan'), fromExample: ['power', 'gone'] }));
  const [plain, withMarks] = linesOf(run('calc', fileOf('fan'), marked));
  expect(plain.ok).toBe(true);
  expect(withMarks).toEqual(plain);
});

test.each([[['calc']], [['frobnicate', 'x']], [['--lang', 'de']], [['--colour']], [['--port', 'x']]])(
  '%j gets the usage and exit code 2',
  (args) => {
    expect(run(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Usage') });
  },
);

test('calc meets a goal, and says what it found', () => {
  const { design } = casesOf('belt-length').find(({ id }) => id === 'goal');
  const [{ goal, results, notes }] = linesOf(run('calc', fileOf('goal', JSON.stringify(design))));
  expect(results.length.value).toBeCloseTo(1500, 6);
  expect(goal).toMatchObject({
    exact: true,
    found: { input: { value: expect.closeTo(592.9204, 3), unit: 'mm' } },
  });
  expect(notes[0].message).toContain('found by search');
});
