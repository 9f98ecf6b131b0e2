import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { startServer } from '../support/server.js';

const FIRST_RELEASE = 'f373311';

const viteBuild = (cwd, ...args) =>
  execFileSync(
    process.execPath,
    [resolve('node_modules/vite/bin/vite.js'), 'build', '--logLevel=error', ...args],
    { cwd },
  );

/** The command serves the folder that it stands in. */
function serveFolder(folder) {
  copyFileSync('dist/cli.js', join(folder, 'cli.mjs'));
  return startServer(join(folder, 'cli.mjs'));
}

/** Builds it from git with today's packages. A folder that already holds the build is used as it is. */
function serveFirstRelease(folder) {
  if (!existsSync(join(folder, 'dist/sw.js'))) {
    mkdirSync(folder, { recursive: true });
    const archive = join(folder, 'source.tar');
    execFileSync('git', ['archive', '--output', archive, FIRST_RELEASE]);
    execFileSync('tar', ['-xf', archive, '-C', folder]);
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
    viteBuild(folder);
  }
  return serveFolder(join(folder, 'dist'));
}

function serveBarePage(folder) {
  viteBuild('tests/bench/baseline', '--outDir', folder);
  return serveFolder(folder);
}

/** The address of today's build and of each baseline. A site is built and served when it is first asked for. */
export function openSites() {
  const scratch = mkdtempSync(join(tmpdir(), 'beltwright-bench-'));
  const servers = new Map();
  const site = (start) => async () => {
    if (!servers.has(start)) servers.set(start, await start());
    return servers.get(start).url;
  };
  return {
    app: site(startServer),
    firstRelease: site(() =>
      serveFirstRelease(resolve(process.env.FIRST_RELEASE_DIR ?? join(scratch, 'first'))),
    ),
    bare: site(() => serveBarePage(join(scratch, 'bare'))),
    async close() {
      await Promise.all([...servers.values()].map((server) => server.stop()));
      rmSync(scratch, { recursive: true });
    },
  };
}
