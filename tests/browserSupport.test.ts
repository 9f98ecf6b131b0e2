import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { Linter } from 'eslint';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { OLDEST } from '../scripts/browsers.js';
import { newerCss, newerScripts } from './support/newerFeatures.js';

const POLYFILLED = ['toSorted', 'toReversed', 'toSpliced', 'with'];

/** Newer features that may be used, since the app works without them. Add one only with its reason. */
const ALLOWED = [
  // src/ui/polyfills.ts
  ...POLYFILLED.map((name) => `Array.${name}`),
  // Offered only where it exists.
  'Navigator.share',
  // Paper keeps the browser's own size, margins and page breaks.
  '@page',
  'size',
  'break-after: avoid',
  'break-before: avoid',
  // The build adds the prefix that Safari needs.
  'text-decoration',
  // The last font of a list.
  'font-family: math',
  // The Tab key follows the markup's order.
  'reading-flow',
  // These change only the look.
  'scrollbar-width',
  'text-size-adjust',
  'text-wrap',
];

const SOURCES = readdirSync('src', { recursive: true })
  .filter((file) => !file.startsWith('cli'))
  .map((file) => join('src', file));
const read = (file) => readFileSync(file, 'utf8');
const refused = (found) =>
  found
    .filter(({ name }) => !ALLOWED.includes(name) && !ALLOWED.includes(name.split(': ')[0]))
    .map(({ name, file, line }) => `${file}:${line} ${name}`);

test('the style sheets use nothing that the oldest browsers lack', () => {
  const found = SOURCES.filter((file) => file.endsWith('.css')).flatMap((file) =>
    newerCss(read(file)).map((use) => ({ ...use, file })),
  );
  expect(refused(found)).toEqual([]);
});

test.each([
  ['a:has(b) {}', ':has'],
  ['a:popover-open {}', ':popover-open'],
  ['a { color: color-mix(in srgb, red, blue) }', 'color-mix()'],
  ['a { color: light-dark(red, blue) }', 'light-dark()'],
  ['a { height: calc(2lh + 1px) }', 'unit lh'],
  ['a { grid-template-columns: subgrid }', 'grid-template-columns: subgrid'],
  ['a { field-sizing: content }', 'field-sizing'],
  ['@starting-style {}', '@starting-style'],
])('%s is found', (source, name) => {
  expect(newerCss(source)).toContainEqual({ name, line: 1 });
});

test('the scripts use nothing that the oldest browsers lack', () => {
  const samples = {
    'HTMLElement.showPopover': `document.querySelector('div')?.showPopover();`,
    '<button popovertarget>': `<button popoverTarget="a" />;`,
    'Object.groupBy': 'Object.groupBy([], String);',
    'Set.union': 'new Set().union(new Set());',
    'Iterator.map': 'new Map().keys().map(String);',
    'URL.canParse': `URL.canParse('');`,
    'Window.requestIdleCallback': 'requestIdleCallback(() => {});',
    CompressionStream: `new CompressionStream('gzip');`,
    lookbehind: '/(?<=a)b/;',
    'media query range': `matchMedia('(width < 40rem)');`,
  };
  // The samples are read along with the sources, as reading the platform's types takes seconds.
  const folder = mkdtempSync(join(tmpdir(), 'beltwright-'));
  const sample = join(folder, 'sample.tsx');
  writeFileSync(sample, Object.values(samples).join('\n'));
  const found = newerScripts([sample, ...SOURCES.filter((file) => /\.tsx?$/.test(file))]);
  rmSync(folder, { recursive: true });

  expect(found.filter(({ file }) => file === sample).map(({ name }) => name)).toEqual(Object.keys(samples));
  expect(refused(found.filter(({ file }) => file !== sample))).toEqual([]);
});

test('the page and every worker load the polyfills first', () => {
  for (const file of SOURCES.filter((name) => /\b(main\.tsx|worker\.ts)$/.test(name))) {
    expect(/^import .*/m.exec(read(file))[0], file).toMatch(/\/polyfills';$/);
  }
});

test('the polyfills do what the built-in methods do', () => {
  const polyfills = runInNewContext(`
    for (const name of ${JSON.stringify(POLYFILLED)}) delete Array.prototype[name];
    ${ts.transpile(read('src/ui/polyfills.ts'), { target: ts.ScriptTarget.ES2022 })}
    Array.prototype`);
  function outcome(method, list, args) {
    try {
      return [...method.apply(Object.freeze([...list]), args)];
    } catch (error) {
      return error.name;
    }
  }
  const integers = (maxLength) => fc.array(fc.integer({ min: -12, max: 12 }), { maxLength });
  fc.assert(
    fc.property(integers(8), integers(4), (list, numbers) => {
      for (const name of POLYFILLED) {
        const args =
          name === 'toSorted' ? numbers.slice(0, 1).map((sign) => (a, b) => sign * (a - b)) : numbers;
        expect(outcome(polyfills[name], list, args)).toEqual(outcome(Array.prototype[name], list, args));
      }
    }),
    { seed: 1 },
  );
  expect(Object.keys(polyfills)).toEqual([]);
});

test('the notice for older browsers parses as ES5', () => {
  const languageOptions = { ecmaVersion: 5, sourceType: 'script' };
  expect(new Linter().verify(read('public/old-browser.js'), { languageOptions })).toEqual([]);
});

test.each(['public/old-browser.js', 'docs/install.md', 'README.md'])(
  '%s names the oldest browsers',
  (file) => {
    for (const [browser, version] of Object.entries(OLDEST)) {
      expect(read(file)).toMatch(new RegExp(`${browser}\\s${version}\\b`, 'i'));
    }
  },
);
