import type { Legend } from '../../worksheet/legend';

export default {
  sought: [
    'inputSpeed',
    'outputSpeed',
    'solvedSize',
    'ratio',
    'direction',
    'shaftSpeeds',
    'torques',
    'outputPower',
  ],
  meanings: {
    'n_#': 'meanings.shaftSpeed',
    'P_#': 'meanings.shaftPower',
    'T_#': 'meanings.shaftTorque',
    'd_#': 'meanings.wheelDiameter',
    'D_#': 'meanings.wheelEffective',
    'z_#': 'meanings.wheelTeeth',
    'i_#': 'meanings.stageRatio',
    's_#': 'meanings.stageSlip',
    'η_#': 'meanings.stageEfficiency',
    't_#': 'meanings.stageThickness',
    'c_#': 'meanings.stageDepth',
  },
} satisfies Legend;
