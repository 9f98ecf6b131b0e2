import { defineConfig } from 'vitest/config';
import pack from './package.json' with { type: 'json' };
import { compiledCore } from './tests/support/compiledCore.js';

const shared = { define: { APP_VERSION: JSON.stringify(pack.version) }, plugins: [compiledCore()] };
const testTimeout = 120_000;
const CORE_TESTS = 'tests/core/**/*.test.ts';

export default defineConfig({
  test: {
    // The default leaves a core idle, which on two is half of them.
    maxWorkers: '100%',
    projects: [
      // The core holds no state, so its tests share their modules.
      { ...shared, test: { name: 'core', include: [CORE_TESTS], isolate: false, testTimeout } },
      {
        ...shared,
        test: { name: 'app', include: ['tests/**/*.test.ts'], exclude: [CORE_TESTS], testTimeout },
      },
    ],
  },
});
