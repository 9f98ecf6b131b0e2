import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { casesOf } from './support/calculate';

const pack = JSON.parse(readFileSync('package.json', 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'beltwright-'));
const [source, user] = [join(scratch, 'source'), join(scratch, 'user')];
const command = join(user, 'node_modules/.bin/beltwright');
const run = (...args) => execFileSync(command, args, { cwd: user, encoding: 'utf8' });

beforeAll(() => {
  // A copy without its scripts is packed, or `prepare` would rebuild dist under the other tests.
  for (const path of pack.files) cpSync(path, join(source, path), { recursive: true });
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...pack, scripts: {} }));
  mkdirSync(user);
  writeFileSync(join(user, 'package.json'), '{}');
  const npm = (words) => execSync(`npm ${words} --offline --silent`, { cwd: user, encoding: 'utf8' }).trim();
  npm(`install --no-audit --prefix . ./${npm('pack ../source')}`);
}, 120_000);
afterAll(() => rmSync(scratch, { recursive: true }));

test('the installed command calculates, and knows --version, --help and --lang', () => {
  const { design } = casesOf('metric-v-belt').find(({ id }) => id === 'fan');
  writeFileSync(join(user, 'fan.json'), JSON.stringify(design));
  expect(JSON.parse(run('calc', 'fan.json')).results).toMatchObject({ belt: 'SPZ 1700', beltCount: 2 });
  expect(run('--version').trim()).toBe(pack.version);
  expect(run('calc', '--help')).toContain('beltwright calc FILE');
  expect(run('--help', '--lang', 'fa')).toMatch(/\p{Script=Arabic}/u);
});

test('the installed command serves the app and its licences on loopback', async () => {
  const child = spawn(command, ['--port', '0'], { cwd: user });
  try {
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(child.stdout, 'data')));
    const [, script] = /src="(.*?\.js)"/.exec(await (await fetch(url)).text());
    expect((await fetch(new URL(script, url))).headers.get('content-type')).toContain('javascript');
    expect((await fetch(`${url}absent.js`)).status).toBe(404);

    const licences = await (await fetch(`${url}licences.txt`)).text();
    for (const name of ['vazirmatn', '@fontsource/noto-sans-math', 'react', 'recharts', 'workbox-core']) {
      expect(licences).toMatch(new RegExp(`^${name} \\d.*\\n\\n[^=]*Copyright`, 'm'));
    }
    expect(licences).toContain('SIL OPEN FONT LICENSE');
  } finally {
    child.kill();
  }
});

test('engines promises just the Node versions that Vite supports', () => {
  const vite = JSON.parse(readFileSync('node_modules/vite/package.json', 'utf8'));
  expect(pack.engines.node).toBe(vite.engines.node);
});

test('the lock file names no registry, so that it installs from any', () => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  expect(Object.keys(packages).filter((name) => packages[name].resolved)).toEqual([]);
});
