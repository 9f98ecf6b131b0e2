import type { KeySymbols } from '../../courses/course';

export default {
  keys: {
    driverSpeed: 'n_1',
    centreDistance: 'C',
    pitchOffset: 'c',
    lengthDifference: 'ΔL',
    length: 'L',
  },
} satisfies KeySymbols;
