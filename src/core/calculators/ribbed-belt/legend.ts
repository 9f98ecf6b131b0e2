import type { Legend } from '../../worksheet/legend';
import { DUTY, TABLE_READING, TWO_PULLEYS } from '../families/meanings';

export default {
  sought: [
    'belt',
    'ribs',
    'driverDiameter',
    'drivenDiameter',
    'length',
    'centreDistance',
    'ratedPower',
    'staticTension',
    'shaftLoad',
  ],
  meanings: {
    ...TABLE_READING,
    ...TWO_PULLEYS,
    ...DUTY,
    d_p1: 'meanings.driverPitch',
    d_p2: 'meanings.drivenPitch',
    h: 'steps.offset',
    d: ['meanings.smallDiameter', 'mm'],
    d_a: ['meanings.ratingDiameter', 'mm'],
    a: ['meanings.diameterAddition', 'mm'],
    x: 'meanings.auxiliary',
    n: ['meanings.smallSpeed', 'rpm'],
    'c_#': 'meanings.ratingConstant',
    k: 'steps.ninths',
    s: 'meanings.lengthSlope',
    L_f: 'meanings.factorLength',
    L_r: 'meanings.referenceLength',
    p: 'steps.ribPitch',
    m_r: 'meanings.ribMass',
    μ: 'meanings.grooveFriction',
  },
  inStep: {
    'steps.widths': { g: 'meanings.ribEdge' },
  },
} satisfies Legend;
