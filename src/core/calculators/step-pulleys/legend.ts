import type { Legend } from '../../worksheet/legend';
import { DUTY, TWO_PULLEYS } from '../families/meanings';

export default {
  sought: ['drivenSpeeds', 'driverDiameters', 'drivenDiameters', 'length', 'lengths', 'beltSpeeds'],
  meanings: {
    ...TWO_PULLEYS,
    ...DUTY,
    d_1: 'meanings.driverStep',
    d_2: 'meanings.drivenStep',
    D_1: 'meanings.driverRim',
    D_2: 'meanings.drivenRim',
    c: 'meanings.datumDepth',
    S: 'meanings.diameterSum',
    L_max: 'meanings.longestBelt',
    L_min: 'meanings.shortestBelt',
  },
} satisfies Legend;
