import type { Legend } from '../../worksheet/legend';
import { DUTY, TABLE_READING, TWO_PULLEYS } from '../families/meanings';

export default {
  sought: [
    'designation',
    'driverTeeth',
    'drivenTeeth',
    'beltTeeth',
    'length',
    'centreDistance',
    'teethInMesh',
    'width',
    'ratedPower',
    'staticTension',
  ],
  meanings: {
    ...TABLE_READING,
    ...TWO_PULLEYS,
    ...DUTY,
    Δ: 'steps.offset',
    z: 'meanings.smallTeeth',
    z_e: 'meanings.teethCounted',
    n: 'meanings.smallSpeed',
    F_d: 'meanings.designPull',
    b_r: 'results.widthNeeded',
    s: 'results.span',
    y: 'meanings.fittingTravel',
    b_s: 'meanings.startingWidth',
    f_0: 'meanings.restToothForce',
    b_0: 'steps.referenceWidth',
    T_a: 'steps.allowableTension',
    m_0: 'meanings.referenceMass',
  },
} satisfies Legend;
