import type { Legend } from '../../worksheet/legend';
import { DUTY, FRICTION, TWO_PULLEYS } from '../families/meanings';

export default {
  sought: [
    'smallWrap',
    'beltSpeed',
    'power',
    'tightTension',
    'slackTension',
    'centrifugalTension',
    'initialTension',
    'shaftLoad',
    'width',
    'beltCount',
    'bestSpeed',
    'greatestPower',
  ],
  meanings: {
    ...TWO_PULLEYS,
    ...DUTY,
    ...FRICTION,
  },
} satisfies Legend;
