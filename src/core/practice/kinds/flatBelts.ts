import type { Dice } from '../dice';
import type { Data, ProblemKind } from '../kind';
import { beltSpeed, designPower, drawPulleys, MOTOR_SPEEDS, smallWrap, tensionRatioOfPair } from './common';

const shared = {
  topic: 'flatBelts',
  calculator: 'flat-belt',
  figure: 'flat',
  fixed: { material: 'other' },
  keys: {
    d_1: 'driverDiameter',
    d_2: 'drivenDiameter',
    C: 'centreDistance',
    n_1: 'driverSpeed',
    P: 'power',
    K_s: 'serviceFactor',
    t: 'thickness',
    b: 'width',
    σ: 'allowableStress',
    μ: 'friction',
    ρ: 'density',
    v: 'beltSpeed',
    θ: 'smallWrap',
    E: 'tensionRatio',
    P_d: 'designPower',
    ΔF: 'effectivePull',
    b_min: 'requiredWidth',
    F_1: 'tightTension',
    F_c: 'centrifugalTension',
    P_max: 'capacity',
  },
} as const;

/** A leather or rubberised belt on pulleys of at least 40 times its thickness. */
function drawDrive(dice: Dice): Data {
  const [small, large] = drawPulleys(dice, 224, 315);
  return {
    n_1: `${dice.pick(MOTOR_SPEEDS)} rpm`,
    d_1: `${small} mm`,
    d_2: `${large} mm`,
    C: `${dice.times(small + large, 1.6, 2.4, 100)} mm`,
    t: `${dice.pick([4, 4.5, 5])} mm`,
    σ: `${dice.pick([2, 2.2, 2.5, 2.8])} MPa`,
    ρ: `${dice.pick([1000, 1100, 1200])} kg/m3`,
    μ: dice.pick([0.25, 0.3, 0.35, 0.4]),
  };
}

const grip = [beltSpeed('d_1'), smallWrap('d_1', 'd_2'), tensionRatioOfPair];

export const FLAT_BELTS: ProblemKind[] = [
  {
    ...shared,
    id: 'flat-width',
    draw: (dice) => ({
      ...drawDrive(dice),
      P: `${dice.pick([4, 5.5, 7.5])} kW`,
      K_s: dice.between(1.1, 1.4, 0.1),
    }),
    questions: [
      ...grip,
      designPower,
      { symbol: 'ΔF', name: 'effectivePull', formula: 'P_d/v', slips: { 'no-service-factor': 'P/v' } },
      {
        symbol: 'b_min',
        name: 'requiredWidth',
        first: [['σ_c', 'ρ*v^2', 'stress']],
        formula: 'ΔF/(t*(σ - σ_c))*E/(E - 1)',
        slips: { 'no-centrifugal': { σ_c: '0' } },
      },
    ],
  },
  {
    ...shared,
    id: 'flat-power',
    draw(dice) {
      const [width, power] = dice.pick([
        [63, 2.2],
        [80, 3],
        [100, 4],
        [125, 4],
        [140, 5.5],
        [160, 5.5],
      ]);
      return { ...drawDrive(dice), b: `${width} mm`, P: `${power} kW` };
    },
    questions: [
      ...grip,
      { symbol: 'F_1', name: 'allowedTension', formula: 'σ*b*t' },
      {
        symbol: 'F_c',
        name: 'centrifugalTension',
        formula: 'ρ*b*t*v^2',
        slips: { 'speed-not-squared': 'ρ*b*t*v' },
      },
      {
        symbol: 'P_max',
        name: 'greatestPower',
        formula: '(F_1 - F_c)*(1 - 1/E)*v',
        slips: { 'no-centrifugal': { F_c: '0' }, 'tight-side-only': 'F_1*v' },
      },
    ],
  },
];
