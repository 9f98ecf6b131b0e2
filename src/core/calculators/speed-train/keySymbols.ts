import type { KeySymbols } from '../../courses/course';

export default {
  keys: {
    inputSpeed: 'n_1',
    power: 'P_1',
    ratio: 'i',
    fewerTeeth: 'z_a',
    speedWithFewer: 'n_a',
    moreTeeth: 'z_b',
    speedWithMore: 'n_b',
  },
} satisfies KeySymbols;
