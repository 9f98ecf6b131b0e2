import type { KeySymbols } from '../../courses/course';

export default {
  keys: {
    driverSpeed: 'n_1',
    length: 'L',
    beltSpeed: 'v',
    moveDirection: 'β',
    travel: 't',
  },
} satisfies KeySymbols;
