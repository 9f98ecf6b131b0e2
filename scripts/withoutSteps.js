import { SOLVER, withSlashes } from './chunks.js';

const EMPTY = '\0no-steps';

/** A worker is bundled whole, lazy imports too. The search shows no working, so its copy of a calculator has none. */
export const withoutSteps = () => ({
  name: 'without-steps',
  enforce: 'pre',
  resolveId: (_, importer = '', { kind }) =>
    kind === 'dynamic-import' && SOLVER.test(withSlashes(importer)) ? EMPTY : null,
  load: (id) => (id === EMPTY ? 'export {}' : null),
});
