import type { Legend } from '../../worksheet/legend';
import { HANDLING } from '../families/meanings';

export default {
  sought: [
    'capacity',
    'beltSpeed',
    'bucketVolume',
    'bucketPitch',
    'effectiveTension',
    'maxTension',
    'requiredStrength',
    'runningPower',
    'motorRating',
    'discharge',
  ],
  meanings: {
    ...HANDLING,
    Q: 'results.capacity',
    G: 'meanings.strandWeight',
    T_h: 'meanings.hangingTension',
    r: 'meanings.headRadius',
    v_min: 'meanings.throwingSpeed',
  },
} satisfies Legend;
