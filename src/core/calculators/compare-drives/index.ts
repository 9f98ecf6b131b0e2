import { defineCalculator, type Composite } from '../../worksheet/calculator';
import form from './form';
import { KINDS } from './kinds';
import { report } from './report';
import { compare } from './solve';

export default {
  uses: [...new Set(KINDS.map(({ calculator }) => calculator))],
  define: (others) =>
    defineCalculator({
      ...form,
      deferred: true,
      solve: (inputs) => compare(others, inputs),
      report,
      loadSteps: () => import('./steps'),
    }),
} satisfies Composite;
