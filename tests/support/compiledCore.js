import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build, normalizePath } from 'vite';

const CORE = normalizePath(resolve(import.meta.dirname, '../../src/core'));
const PREFIX = 'beltwright-core-';

/** Compiles each module of the core to a file of its own, in a folder that lasts as long as this process. */
async function compile() {
  const outDir = normalizePath(realpathSync(mkdtempSync(join(tmpdir(), PREFIX))));
  process.once('exit', () => rmSync(outDir, { recursive: true, force: true }));
  const modules = readdirSync(CORE, { recursive: true }).filter((file) => /(?<!\.d)\.ts$/.test(file));
  await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    ssr: { noExternal: true },
    build: {
      ssr: true,
      outDir,
      sourcemap: 'inline',
      rolldownOptions: {
        input: Object.fromEntries(
          modules.map((file) => [normalizePath(file).slice(0, -3), join(CORE, file)]),
        ),
        preserveEntrySignatures: 'strict',
        output: { preserveModules: true, preserveModulesRoot: CORE, entryFileNames: '[name].mjs' },
      },
    },
  });
  return outDir;
}

/**
 * Has Node load `src/core` itself, compiled afresh for each run. Vitest's own loader reads every imported name
 * through a getter, which makes the searches several times slower. A core module cannot be mocked as a result.
 * Watch mode keeps Vitest's loader, so that it sees edits.
 */
export function compiledCore() {
  let folder;
  let watching = false;
  return {
    name: 'compiled-core',
    enforce: 'pre',
    config: () => ({ test: { server: { deps: { external: [new RegExp(`/${PREFIX}`)] } } } }),
    configureVitest: ({ vitest }) => void (watching = vitest.config.watch),
    async resolveId(source, importer) {
      if (watching || !source.includes('/core/')) return;
      const { id = '' } = (await this.resolve(source, importer)) ?? {};
      if (!id.startsWith(`${CORE}/`) || !id.endsWith('.ts')) return;
      return `${await (folder ??= compile())}${id.slice(CORE.length, -3)}.mjs`;
    },
  };
}
