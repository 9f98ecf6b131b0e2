import type { Legend } from '../../worksheet/legend';
import { DUTY, FRICTION, TWO_PULLEYS } from '../families/meanings';

export default {
  sought: [
    'length',
    'smallWrap',
    'beltSpeed',
    'requiredWidth',
    'width',
    'capacity',
    'stress',
    'tightTension',
    'slackTension',
    'initialTension',
    'shaftLoad',
  ],
  meanings: {
    ...TWO_PULLEYS,
    ...DUTY,
    ...FRICTION,
    a_0: 'steps.tablePull',
    a_c: 'meanings.centrifugalPerWidth',
    S_min: 'meanings.leastNetTight',
    σ: 'results.allowableStress',
  },
  inStep: {
    'results.stress': { σ: 'results.stress' },
  },
} satisfies Legend;
