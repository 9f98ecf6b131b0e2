// The check before a commit: lint, formatting, types and unit tests, side by side and from caches.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

/** Left to `npm test`: they enumerate every drive, type-check the source again, or pack the app. */
const SLOW = ['alternatives', 'fixes', 'browserSupport', 'package'];

const COMMANDS = {
  // Some of them run the built command.
  'Unit tests': `npm run build && vitest run ${SLOW.map((name) => `--exclude "**/${name}.test.ts"`).join(' ')}`,
  Types: 'tsc --incremental --tsBuildInfoFile .cache/types.tsbuildinfo',
  Lint: 'eslint . --cache --cache-strategy content --cache-location .cache/eslint',
  Formatting: 'prettier --check . --cache --cache-strategy content --cache-location .cache/prettier',
};

/** Prints a command's output only if it fails, and in one piece. */
async function run([name, command]) {
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const [[status], ...output] = await Promise.all([
    once(child, 'close'),
    text(child.stdout),
    text(child.stderr),
  ]);
  console.log(status === 0 ? `${name}: passed` : `${output.join('')}\n${name}: FAILED`);
  if (status !== 0) process.exitCode = 1;
}

await Promise.all(Object.entries(COMMANDS).map(run));
