import type { Legend } from '../../worksheet/legend';
import { MARKINGS, TWO_PULLEYS } from '../families/meanings';

export default {
  sought: [
    'belt',
    'datumLength',
    'centreDistance',
    'newBeltTension',
    'staticTension',
    'fixedDeflection',
    'deflectionForce',
    'spanFrequency',
    'measuredTension',
  ],
  meanings: {
    ...TWO_PULLEYS,
    ...MARKINGS,
    Y: 'meanings.stiffness',
  },
} satisfies Legend;
