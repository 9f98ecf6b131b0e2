import { CALCULATOR_PAGE, CALCULATOR_VIEW, ENTRY, withSlashes } from './chunks.js';

const isFirst = (id) =>
  [ENTRY, CALCULATOR_PAGE, CALCULATOR_VIEW].some((start) => start.test(withSlashes(id)));

/** Has Chromium compile what a form needs as it downloads, off the main thread, and not function by function. */
export const compileHints = () => ({
  name: 'compile-hints',
  apply: 'build',
  generateBundle: {
    // The hint must be the first line, and Vite puts its own there late.
    order: 'post',
    handler(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.moduleIds?.some(isFirst)) chunk.code = `//# allFunctionsCalledOnLoad\n${chunk.code}`;
      }
    },
  },
});
