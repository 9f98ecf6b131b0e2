/**
 * Left alone, the bundler makes a file of every small shared module, and on a slow tablet each request costs about
 * 10 ms of the main thread. So modules that load together are kept together. The rules follow the folders and the
 * imports, so a new calculator or page needs no line here.
 */

import { createHash } from 'node:crypto';

/** Where the code of each route starts. The first group of a pattern is the route's name. */
export const ENTRY = /(?:src\/app\/main\.tsx|index\.html)$/;
export const CALCULATOR_VIEW = /src\/features\/([^/]+)\/view\.tsx?$/;
export const SOLVER = /src\/core\/calculators\/([^/]+)\/index\.ts$/;
export const PAGE = /src\/app\/pages\/([^/]+)\/page\.tsx$/;
export const CALCULATOR_PAGE = /src\/app\/calculator\/loadCalculatorPage\.tsx$/;

/** Parts that load together after the form. Each takes with it the imports that no earlier rule has claimed. */
export const LATER_PARTS = {
  figure: [/src\/ui\/figure\/Figure\.tsx$/, /src\/ui\/figure\/TwoPulleys\.tsx$/],
  toolbar: [
    /src\/app\/designs\/Toolbar\.tsx$/,
    /src\/app\/designs\/Notices\.tsx$/,
    /src\/app\/install\/[^/]+\.tsx$/,
  ],
};

/** A language's list of files, and the texts that every page needs. */
const FIRST_TEXTS = /(?:src\/text\/files|locales)\/(\w+)(?:\.ts|\/common\.json)$/;
/** The part of a locale file that loads with the solver (`splitTexts.js`). */
const LATER_TEXTS = /locales\/(\w+)\/([\w-]+)\.json\?rest$/;

/** What this many calculators import is loaded with the calculator page. */
const WIDELY_SHARED = 9;

export const withSlashes = (id) => id.replaceAll('\\', '/');

/** Every module that imports this one, directly or not, and the module itself. Lazy imports do not count. */
function importersOf(id, graph, found = new Set()) {
  found.add(id);
  for (const importer of graph.getModuleInfo(id)?.importers ?? []) {
    if (!found.has(importer)) importersOf(importer, graph, found);
  }
  return found;
}

/** The chunk of a module that some route needs at once: one for each set of routes that share modules. */
function routeChunk(id, graph) {
  const importers = [...importersOf(id, graph)].map(withSlashes);
  const named = (pattern) => importers.flatMap((importer) => pattern.exec(importer)?.[1] ?? []).sort();
  const [calculators, pages] = [named(CALCULATOR_VIEW), named(PAGE)];
  const reachedFrom = (pattern) => importers.some((importer) => pattern.test(importer));
  const common = reachedFrom(CALCULATOR_PAGE) || calculators.length >= WIDELY_SHARED;
  if (reachedFrom(ENTRY) || (common && pages.length > 0)) return 'app';
  if (common) return 'calculator';
  // A solver loads after its form.
  const solvers = named(SOLVER).map((name) => `${name}-solver`);
  if (calculators.length + solvers.length === 0) return null;
  const routes = calculators.length > 0 ? [...calculators, ...pages] : [...solvers, ...pages];
  return routes.length === 1
    ? routes[0]
    : `shared-${createHash('sha1').update(routes.join()).digest('hex').slice(0, 4)}`;
}

function textChunk(id) {
  const [first, later] = [FIRST_TEXTS, LATER_TEXTS].map((pattern) => pattern.exec(withSlashes(id)));
  return first ? `common-${first[1]}` : later && `${later[1]}-${later[2]}-rest`;
}

/** An earlier group claims a module first. */
export const chunkGroups = [
  { name: routeChunk, includeDependenciesRecursively: false },
  { name: textChunk, includeDependenciesRecursively: false },
  ...Object.entries(LATER_PARTS).map(([name, patterns]) => ({
    name,
    test: (id) => patterns.some((pattern) => pattern.test(withSlashes(id))),
  })),
];
