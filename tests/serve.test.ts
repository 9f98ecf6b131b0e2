import fc from 'fast-check';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, posix, win32 } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fileAt, serve } from '../src/cli/serve';
import { seeded } from './support/calculate';

describe.each([
  ['POSIX', posix, '/srv/app/dist'],
  ['Windows', win32, 'C:\\srv\\app\\dist'],
])('with %s paths', (_, path, folder) => {
  test.each([
    ['/', 'index.html'],
    ['/assets/app-B_x.1.js', 'assets/app-B_x.1.js'],
    ['/assets/conveyor%2Da.js', 'assets/conveyor-a.js'],
  ])('%s is %s', (pathname, file) => {
    expect(fileAt(folder, pathname, path)).toBe(`${folder}/${file}`.replaceAll('/', path.sep));
  });

  test.each([
    '/%2F..%2F..%2Fx',
    '/%2e%2e/x',
    '/..%5Cx',
    '/..%20/x',
    '/D:/x',
    '/%5C%5Cshare%5Cx',
    '/index.html::$DATA',
    '/index.html%00.png',
    '/NUL',
    '/assets/com1.js',
    '/%c0%ae%c0%ae/x',
  ])('%s is refused', (pathname) => {
    expect(fileAt(folder, pathname, path)).toBeUndefined();
  });

  test('no path leads out of the folder', () => {
    const unit = fc.constantFrom(...'/ / %2F \\ %5C .. .. . %2e %252e %20 C: ? x x x'.split(' '));
    const files = fc
      .sample(fc.string({ unit }), seeded(5000))
      .flatMap((rest) => fileAt(folder, `/${rest}`, path) ?? []);
    expect(files.length).toBeGreaterThan(500);
    expect(files.filter((file) => !path.resolve(file).startsWith(folder + path.sep))).toEqual([]);
  });
});

describe('the server', () => {
  const scratch = mkdtempSync(join(tmpdir(), 'beltwright-'));
  let server;
  beforeAll(async () => {
    mkdirSync(join(scratch, 'dist'));
    writeFileSync(join(scratch, 'dist/index.html'), 'app');
    writeFileSync(join(scratch, 'outside.txt'), 'outside');
    server = await serve(join(scratch, 'dist'), 0);
  });
  afterAll(() => {
    server.close();
    rmSync(scratch, { recursive: true });
  });

  /** The request always goes to the test's own server; only its header names `host`. */
  const statusOf = (path, host) =>
    new Promise((resolve, reject) => {
      const options = {
        host: '127.0.0.1',
        port: server.address().port,
        path,
        headers: { host },
        agent: false,
      };
      get(options, (response) => resolve(response.resume().statusCode)).on('error', reject);
    });

  test.each([
    ['127.0.0.1:4780', 200],
    ['LocalHost:8080', 200],
    ['localhost', 200],
    ['foreign.example:4780', 403],
    ['127.0.0.1.foreign.example', 403],
    ['localhost.foreign.example', 403],
    ['notlocalhost', 403],
  ])('answers the Host %s with %i', async (host, status) => {
    expect(await statusOf('/', host)).toBe(status);
  });

  test.each(['/../outside.txt', '/..%2Foutside.txt', '/%2F..%2Foutside.txt', '/%'])(
    'has nothing at %s',
    async (path) => expect(await statusOf(path, 'localhost')).toBe(404),
  );
});
