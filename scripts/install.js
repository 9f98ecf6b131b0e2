// Installs what a fresh clone lacks: the packages and, with --browser, a Chromium for the tests.
// --engines adds Firefox and WebKit, from Debian's packages.
// With --if-absent, packages that are there are taken as they are: npm itself may be installing them.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { findChromium } from './chromium.js';
import { findEnginePrograms } from './programs.js';

const run = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

const aptInstall = (packages) =>
  process.getuid?.() === 0 &&
  existsSync('/usr/bin/apt-get') &&
  run(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${packages}`);

function fail(message) {
  console.error(message);
  process.exit(1);
}

const stamp = 'node_modules/.package-lock.json';
const current = process.argv.includes('--if-absent')
  ? existsSync('node_modules/vite')
  : existsSync(stamp) && statSync(stamp).mtimeMs >= statSync('package-lock.json').mtimeMs;
// A global install from git hands its --global down to this script, and leaves the clone without build tools.
if (!current && !run('npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund')) {
  fail('The packages could not be installed.');
}

if (process.argv.includes('--browser') && !findChromium()) {
  const { chromium } = await import('@playwright/test');
  const installed =
    existsSync(chromium.executablePath()) || aptInstall('chromium') || run('npx playwright install chromium');
  if (!installed) fail('No Chromium was found. Install one, or set CHROMIUM_PATH to its program.');
}

if (process.argv.includes('--engines')) {
  const missing = Object.values(findEnginePrograms())
    .filter(({ path }) => !path)
    .map(({ packages }) => packages)
    .join(' ');
  if (missing && !aptInstall(missing)) {
    fail(`The tests in Firefox and WebKit need more programs. On Debian: sudo apt-get install ${missing}`);
  }
}
