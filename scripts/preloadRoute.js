import { readFile } from 'node:fs/promises';
import { minify, runnerImport } from 'vite';
import { CALCULATOR_PAGE, CALCULATOR_VIEW, PAGE, withSlashes } from './chunks.js';

const LOCALE = /locales\/([^/]+)\/([^/]+)\.json(\?rest)?$/;

/**
 * Runs in the browser, as a script of its own. It reads the route and the language as the app will, and requests their
 * files. A wrong guess costs only time, since the app still imports what it needs.
 */
function requestFiles({ files, routes, locales }) {
  const route = /^#?\/?([^/?]*)/.exec(location.hash)[1].toLowerCase();
  const wanted = [/[?&]lang=(\w+)/.exec(location.hash)?.[1]];
  try {
    wanted.push(JSON.parse(localStorage.getItem('beltwright.settings')).language);
  } catch {
    // Nothing is stored, or storage is refused.
  }
  const language = [...wanted, ...navigator.languages, 'en']
    .map((tag) => String(tag).split('-')[0].toLowerCase())
    .find((code) => Object.keys(locales).includes(code));
  const [code, texts] = routes[Object.keys(routes).includes(route) ? route : 'home'];
  for (const file of [
    ...code.map((index) => files[index]),
    ...texts.map((name) => locales[language][name]),
  ]) {
    const link = document.createElement('link');
    const kind = file.endsWith('.css') ? { rel: 'preload', as: 'style' } : { rel: 'modulepreload' };
    document.head.append(Object.assign(link, kind, { crossOrigin: '', href: `./assets/${file}` }));
  }
}

/** A chunk's file, its style sheets and those of all that it imports, less what the HTML itself loads. */
function filesOf(chunk, bundle) {
  if (chunk.isEntry) return [];
  const imported = chunk.imports.flatMap((name) => filesOf(bundle[name], bundle));
  return [chunk.fileName, ...chunk.viteMetadata.importedCss, ...imported];
}

async function tableOf(bundle) {
  const { textsOf } = (await runnerImport('./src/core/registry.ts', { configFile: false })).module;
  const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
  const matching = (pattern) =>
    chunks.flatMap((chunk) =>
      chunk.moduleIds.flatMap((id) => {
        const match = pattern.exec(withSlashes(id));
        return match ? [{ id, chunk, names: match.slice(1) }] : [];
      }),
    );
  const short = (file) => file.replace('assets/', '');
  const table = { files: [], routes: {}, locales: {} };

  function addRoute(name, routeChunks, texts) {
    const files = [...new Set(routeChunks.flatMap((chunk) => filesOf(chunk, bundle)))].map(short);
    table.files = [...new Set([...table.files, ...files])];
    table.routes[name] = [files.map((file) => table.files.indexOf(file)), ['common', ...texts]];
  }
  const [calculatorPage] = matching(CALCULATOR_PAGE);
  for (const { chunk, names } of matching(CALCULATOR_VIEW)) {
    addRoute(names[0], [calculatorPage.chunk, chunk], textsOf(names[0]));
  }
  for (const { id, chunk, names } of matching(PAGE)) {
    const listed = /export default \{\s*texts: \[([^\]]*)\]/.exec(await readFile(id, 'utf8'))?.[1] ?? '';
    addRoute(
      names[0],
      [chunk],
      ['common?rest', ...[...listed.matchAll(/'([^']+)'/g)].map(([, name]) => name)],
    );
  }

  const used = Object.values(table.routes).flatMap(([, texts]) => texts);
  for (const { chunk, names } of matching(LOCALE)) {
    const [language, name] = [names[0], names[1] + (names[2] ?? '')];
    if (used.includes(name)) (table.locales[language] ??= {})[name] = short(chunk.fileName);
  }
  return table;
}

/** Adds a small first script that requests the route's code and texts while the app's own script is still on its way. */
export function preloadRoute() {
  return {
    name: 'preload-route',
    apply: 'build',
    generateBundle: {
      // By then Vite has written the HTML, and removed the chunks that held only styles.
      order: 'post',
      async handler(_, bundle) {
        const table = await tableOf(bundle);
        const { code } = await minify('preload.js', `(${requestFiles})(${JSON.stringify(table)})`);
        const file = this.getFileName(this.emitFile({ type: 'asset', name: 'preload.js', source: code }));
        const page = bundle['index.html'];
        page.source = page.source.replace(
          '<script type="module"',
          `<script async src="./${file}"></script>\n    $&`,
        );
      },
    },
  };
}
