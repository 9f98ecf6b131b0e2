import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'beltwright-'));
const FAN = {
  format: 1,
  calculator: 'metric-v-belt',
  inputs: { power: '10 kW', driverSpeed: '2920 rpm', drivenSpeed: '1950 rpm', centreDistance: '540 mm' },
};

/** Runs a command on designs, each in a file of its own. */
function run(args, ...designs) {
  const paths = designs.map((_, index) => join(folder, `${index}.json`));
  paths.forEach((path, index) => writeFileSync(path, JSON.stringify(designs[index])));
  const { status, stdout } = spawnSync(process.execPath, ['dist/cli.js', ...args, ...paths], {
    encoding: 'utf8',
  });
  return {
    status,
    lines: stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
  };
}

test('search keeps to the file’s limits, and calc confirms each design that it prints', () => {
  const found = run(['search'], { ...FAN, search: { aim: 'most-compact', sections: ['SPZ'], maxBelts: 2 } });
  const [{ aim, drives }] = found.lines;
  expect([found.status, aim, drives.length > 3]).toEqual([0, 'most-compact', true]);
  const { lines } = run(['calc'], ...drives.map(({ design }) => design));
  drives.forEach(({ results }, index) => {
    const { belt, beltCount, smallDiameter, largeDiameter, faceWidth } = results;
    expect([belt.slice(0, 3), beltCount <= 2]).toEqual(['SPZ', true]);
    expect(lines[index]).toMatchObject({
      warnings: [],
      results: { belt, beltCount, smallDiameter, largeDiameter, faceWidth },
    });
  });
});

test('when nothing fits, search says what to loosen, in the chosen language', () => {
  // Of the SPZ pairs, only 100/150 mm gives 1.5, for 1946.67 rpm: 0.171 % slow.
  const search = { sections: ['SPZ'], maxSpeedError: '0.1 %' };
  const { status, lines } = run(['search', '--lang', 'pl'], { ...FAN, search });
  expect(status).toBe(0);
  expect(lines[0]).toMatchObject({ drives: [], warnings: [{ code: 'nothing-fits' }] });
  expect(lines[0].loosen).toContainEqual({
    message: expect.stringContaining('0,171'),
    search: { maxSpeedError: '0.171 %' },
  });
});

test('search refuses a bad limit by name, and warns of an unknown one', () => {
  const { status, lines } = run(
    ['search'],
    { ...FAN, search: { maxBelts: 1.5 } },
    { ...FAN, search: { maxbelts: 1 } },
  );
  expect(status).toBe(1);
  expect(lines).toMatchObject([
    {
      ok: false,
      problems: [{ field: 'maxBelts', message: 'Maximum number of belts: Enter a whole number.' }],
    },
    { ok: true, warnings: [{ code: 'unknown-input', message: expect.stringContaining('search.maxbelts') }] },
  ]);
});
