import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  CALCULATOR_PAGE,
  CALCULATOR_VIEW,
  ENTRY,
  LATER_PARTS,
  PAGE,
  SOLVER,
  withSlashes,
} from '../scripts/chunks.js';
import { REGISTRY } from '../src/core/registry';

const files = readdirSync('src', { recursive: true }).map((path) => withSlashes(`src/${path}`));

test.each([ENTRY, CALCULATOR_PAGE, CALCULATOR_VIEW, SOLVER, PAGE, ...Object.values(LATER_PARTS).flat()])(
  'the chunk rule %s matches a file',
  (pattern) => expect(files.filter((file) => pattern.test(file))).not.toEqual([]),
);

test('every calculator has a view that the chunk rules find', () => {
  const found = files.flatMap((file) => CALCULATOR_VIEW.exec(file)?.[1] ?? []);
  expect(found.sort()).toEqual(REGISTRY.map(({ id }) => id).sort());
});
