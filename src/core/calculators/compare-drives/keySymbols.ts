import type { KeySymbols } from '../../courses/course';

export default {
  keys: {
    power: 'P',
    driverSpeed: 'n_1',
    drivenSpeed: 'n_2',
    centreDistance: 'C',
  },
} satisfies KeySymbols;
