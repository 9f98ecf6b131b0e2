import type { KeySymbols } from '../../courses/course';

export default {
  keys: {
    jointOverlap: 's',
    pitchOffset: 'c',
    length: 'L',
    approximateLength: 'L_h',
    approximationError: 'δ',
    centreDistance: 'C',
    span: 'L_s',
    smallWrap: 'θ',
    largeWrap: 'θ_D',
    insideLength: 'L_i',
    datumLength: 'L_d',
    outsideLength: 'L_a',
    insideToDatum: 'Δ',
    cutLength: 'L_c',
  },
} satisfies KeySymbols;
