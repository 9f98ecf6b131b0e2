import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of src may import. */
const LAYERS = {
  core: [],
  text: ['core'],
  store: ['core'],
  ui: ['core', 'text'],
  features: ['core', 'text', 'ui', 'store'],
  app: ['core', 'text', 'ui', 'store', 'features'],
  cli: ['core', 'text'],
};
const HEADLESS = ['core', 'text', 'cli'];

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const banned = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${banned.join('|')})/`, message: 'Imports run one way.' }];
  if (HEADLESS.includes(layer)) patterns.push({ regex: '^(react|zustand|recharts)', message: 'No UI here.' });
  if (layer === 'core') {
    patterns.push({ regex: '^(i18next|node:)|/locales/', allowTypeImports: true, message: 'Core is pure.' });
  }
  const browser = HEADLESS.includes(layer) ? ['window', 'document', 'localStorage', 'indexedDB'] : [];
  return {
    files: [`src/${layer}/**`],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...browser],
    },
  };
});

const CALCULATORS = readdirSync('src/core/calculators').filter((name) => name !== 'families');

/** What two calculators share belongs in `families`. */
const calculatorRules = [...CALCULATORS, 'families'].map((folder) => {
  const others = CALCULATORS.filter((name) => name !== folder).join('|');
  const patterns = [{ regex: `\\.\\./(${others})(/|$)`, message: 'Move it to calculators/families.' }];
  return {
    files: [`src/core/calculators/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  { ignores: ['dist', 'test-results', '**/*.{css,svg,json}'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': hooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  layerRules,
  calculatorRules,
);
