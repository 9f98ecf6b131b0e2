import type { KeySymbols } from '../../courses/course';
import type { Solution } from './solve';

export default {
  keys: {
    inputSpeed: 'n_1',
    outputSpeed: ({ stages }) => `n_${stages.length + 1}`,
    power: 'P_1',
    ratio: 'i',
    fewerTeeth: 'z_a',
    speedWithFewer: 'n_a',
    moreTeeth: 'z_b',
    speedWithMore: 'n_b',
  },
} satisfies KeySymbols<Solution>;
