import type { Legend } from '../../worksheet/legend';
import { V_BELT } from '../families/meanings';
import { shigleyLegend } from './shigley/legend';
import type { Solution } from './solve';

export default {
  sought: [
    'section',
    { result: 'belt', without: 'designation' },
    'beltCount',
    'smallDiameter',
    'largeDiameter',
    'length',
    'centreDistance',
    'smallWrap',
    'ratingPerBelt',
    { result: 'capacity', without: 'power' },
    'staticTension',
    'dynamicShaftLoad',
  ],
  meanings: {
    ...V_BELT,
    h_d: 'steps.aboveDatum',
    a_p: 'steps.abovePitch',
    N: 'fields.designation',
  },
  instead: ({ shigley }) => shigley && shigleyLegend,
} satisfies Legend<Solution>;
