import type { Legend } from '../../worksheet/legend';
import { V_BELT } from '../families/meanings';

export default {
  sought: [
    'section',
    'belt',
    'beltCount',
    'smallDiameter',
    'largeDiameter',
    'length',
    'centreDistance',
    'smallWrap',
    { result: 'capacity', without: 'power' },
    'staticTension',
    'testDeflection',
    'fixedDeflection',
    'staticShaftLoad',
    'dynamicShaftLoad',
  ],
  meanings: {
    ...V_BELT,
    P_0: 'steps.tableRating',
    P_1: 'meanings.betweenReading',
    P_2: 'meanings.betweenReading',
    n_0: 'meanings.referenceSpeed',
    n_t: 'meanings.tableSpeed',
    d_t: 'meanings.tableDiameter',
  },
} satisfies Legend;
