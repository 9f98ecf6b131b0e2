import type { Legend } from '../../worksheet/legend';
import { MARKINGS, TWO_PULLEYS } from '../families/meanings';

export default {
  sought: [
    'length',
    'approximateLength',
    'cutLength',
    'centreDistance',
    'smallWrap',
    'largeWrap',
    'belt',
    'insideLength',
    'datumLength',
    'outsideLength',
  ],
  meanings: {
    ...TWO_PULLEYS,
    ...MARKINGS,
  },
} satisfies Legend;
